#include "ui/common/widgets.h"

#include <QCompleter>
#include <QFocusEvent>
#include <QLineEdit>
#include <QListView>
#include <QTimer>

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

/// Typing then replaces the name, and Enter takes the first match.
class TypeToChoose : public QObject {
public:
    explicit TypeToChoose(QComboBox* box) : QObject(box), box_(box) {
        box->installEventFilter(this);
        connect(
            box->lineEdit(), &QLineEdit::textEdited, this, [this] { pointAtFirstMatch(); },
            Qt::QueuedConnection);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusIn &&
            static_cast<QFocusEvent*>(event)->reason() == Qt::MouseFocusReason)
            QTimer::singleShot(0, box_->lineEdit(), &QLineEdit::selectAll);
        return false;
    }

private:
    void pointAtFirstMatch() {
        QAbstractItemView* popup = box_->completer()->popup();
        // Quietly, or the match would replace what is being typed.
        const QSignalBlocker quiet(box_->completer());
        popup->setCurrentIndex(popup->model()->index(0, 0));
    }

    QComboBox* box_;
};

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

QLineEdit* filterBox(const QString& hint) {
    auto* box = new QLineEdit;
    box->setPlaceholderText(hint);
    box->setAccessibleName(hint);
    box->setClearButtonEnabled(true);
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
    box->completer()->setWrapAround(false);
    new TypeToChoose(box);
    for (QAbstractItemView* view : {box->view(), box->completer()->popup()})
        if (auto* list = qobject_cast<QListView*>(view)) {
            list->setUniformItemSizes(true);
            list->setLayoutMode(QListView::Batched);
        }
    return box;
}

} // namespace slotwise::ui
