#include "ui/editors/check_list.h"

#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QLineEdit>

#include <numeric>

namespace slotwise::ui {

CheckList::CheckList(const QString& accessibleName, std::function<QString(int)> nameAt,
                     std::function<bool(int)> isTicked, const std::function<void(int, bool)>& tick)
    : nameAt_(std::move(nameAt)), isTicked_(std::move(isTicked)), filter_(filterBox(tr("Type to filter"))) {
    const auto set = [this, tick](int row, const QVariant& ticked) {
        tick(shown_[row], ticked.toBool());
        touch();
    };
    rows_ = new RowsModel({{.value = [this](int row) { return nameAt_(shown_[row]); },
                            .set = set,
                            .checked = [this](int row) { return isTicked_(shown_[row]); }}},
                          this);
    view_ = new RowsView(rows_, accessibleName, 0);
    view_->setObjectName("ticks");
    view_->horizontalHeader()->hide();
    setLayout(inColumn({filter_, {view_, 1}}, 6));
    setFocusProxy(filter_);
    connect(filter_, &QLineEdit::textChanged, this, &CheckList::applyFilter);
}

void CheckList::setCount(int count) {
    // Items that come or go give the others new numbers.
    if (count != std::ssize(order_))
        view_->listItems({});
    order_.resize(count);
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_partition(order_.begin(), order_.end(), isTicked_);
    applyFilter();
}

void CheckList::applyFilter() {
    const QString text = filter_->text();
    shown_ = order_;
    if (!text.isEmpty())
        std::erase_if(shown_, [&](int index) { return !nameAt_(index).contains(text, Qt::CaseInsensitive); });
    view_->listItems(shown_);
}

} // namespace slotwise::ui
