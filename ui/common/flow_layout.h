#pragma once

#include <QLayout>

#include <memory>
#include <vector>

namespace slotwise::ui {

/// Sets widgets like the words of a paragraph.
class FlowLayout : public QLayout {
public:
    FlowLayout();

    void addItem(QLayoutItem* item) override { items_.emplace_back(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override {
        return index >= 0 && index < count() ? items_[index].get() : nullptr;
    }
    QLayoutItem* takeAt(int index) override;

    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override { return flow({0, 0, width, 0}, false); }
    [[nodiscard]] QSize sizeHint() const override { return {0, lineHeight()}; }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    void setGeometry(const QRect& rect) override;

private:
    [[nodiscard]] int lineHeight() const;
    /// Returns the height that it takes.
    int flow(const QRect& area, bool placing) const;

    std::vector<std::unique_ptr<QLayoutItem>> items_;
};

} // namespace slotwise::ui
