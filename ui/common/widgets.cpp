#include "ui/common/widgets.h"

#include <QCompleter>
#include <QListView>

namespace slotwise::ui {
namespace {

QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<LayoutItem> items, int margin) {
    auto* box = new QBoxLayout(direction);
    box->setContentsMargins(margin, margin, margin, margin);
    for (const auto& [item, stretch] : items) {
        if (auto* const* widget = std::get_if<QWidget*>(&item))
            box->addWidget(*widget, stretch);
        else if (auto* const* layout = std::get_if<QLayout*>(&item))
            box->addLayout(*layout, stretch);
        else
            box->addStretch(stretch);
    }
    return box;
}

} // namespace

QBoxLayout* inRow(std::initializer_list<LayoutItem> items, int margin) {
    return boxOf(QBoxLayout::LeftToRight, items, margin);
}

QBoxLayout* inColumn(std::initializer_list<LayoutItem> items, int margin) {
    return boxOf(QBoxLayout::TopToBottom, items, margin);
}

QWidget* widgetWith(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

QPushButton* button(const QString& text, QObject* context, const std::function<void()>& pressed) {
    auto* created = new QPushButton(text);
    created->setAutoDefault(false);
    QObject::connect(created, &QPushButton::clicked, context, pressed);
    return created;
}

QSpinBox* spinBox(int lowest, int highest, int value) {
    auto* box = new QSpinBox;
    box->setRange(lowest, highest);
    box->setValue(value);
    box->setKeyboardTracking(false);
    return box;
}

QComboBox* comboBox(const QStringList& items, const QString& accessibleName) {
    auto* box = new QComboBox;
    box->addItems(items);
    box->setAccessibleName(accessibleName);
    return box;
}

QComboBox* searchableBox(QAbstractItemModel* names, const QString& accessibleName) {
    QComboBox* box = comboBox({}, accessibleName);
    // Neither the box nor its lists may measure every name.
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(16);
    box->setEditable(true);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setModel(names);
    box->completer()->setCompletionMode(QCompleter::PopupCompletion);
    box->completer()->setFilterMode(Qt::MatchContains);
    for (QAbstractItemView* view : {box->view(), box->completer()->popup()})
        if (auto* list = qobject_cast<QListView*>(view)) {
            list->setUniformItemSizes(true);
            list->setLayoutMode(QListView::Batched);
        }
    return box;
}

} // namespace slotwise::ui
