#include "ui/common/flow_layout.h"

namespace slotwise::ui {
namespace {

constexpr int wordGap = 4;

} // namespace

FlowLayout::FlowLayout() {
    setContentsMargins(0, 0, 0, 0);
}

QLayoutItem* FlowLayout::takeAt(int index) {
    if (index < 0 || index >= count())
        return nullptr;
    QLayoutItem* item = items_[index].release();
    items_.erase(items_.begin() + index);
    return item;
}

int FlowLayout::lineHeight() const {
    int height = 0;
    for (const std::unique_ptr<QLayoutItem>& item : items_)
        height = std::max(height, item->sizeHint().height());
    return height;
}

void FlowLayout::setGeometry(const QRect& rect) {
    QLayout::setGeometry(rect);
    flow(rect, true);
}

int FlowLayout::flow(const QRect& area, bool placing) const {
    const int line = lineHeight();
    QPoint at(0, 0);
    for (const std::unique_ptr<QLayoutItem>& item : items_) {
        const int width = std::min(item->sizeHint().width(), area.width());
        if (at.x() + width > area.width())
            at = {0, at.y() + line + wordGap};
        if (placing)
            item->setGeometry({area.topLeft() + at, QSize(width, line)});
        at.rx() += width + wordGap;
    }
    return at.y() + line;
}

} // namespace slotwise::ui
