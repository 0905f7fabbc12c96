#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

#include <functional>
#include <initializer_list>
#include <variant>

/// Shorthands for putting forms together.
namespace slotwise::ui {

/// Spare room in a layout.
struct Stretch {};

struct LayoutItem {
    LayoutItem(QWidget* widget, int stretch = 0) : item(widget), stretch(stretch) {}
    LayoutItem(QLayout* layout, int stretch = 0) : item(layout), stretch(stretch) {}
    LayoutItem(Stretch spare) : item(spare), stretch(1) {}

    std::variant<QWidget*, QLayout*, Stretch> item;
    int stretch;
};

QBoxLayout* inRow(std::initializer_list<LayoutItem> items, int margin = 0);
QBoxLayout* inColumn(std::initializer_list<LayoutItem> items, int margin = 0);
QWidget* widgetWith(QLayout* layout);

QPushButton* button(const QString& text, QObject* context, const std::function<void()>& pressed);
/// Signals a typed number only when it is complete.
QSpinBox* spinBox(int lowest, int highest, int value);
QComboBox* comboBox(const QStringList& items, const QString& accessibleName);
QLineEdit* filterBox(const QString& hint);

/// A box for choosing among many names by typing any part of one.
QComboBox* searchableBox(QAbstractItemModel* names, const QString& accessibleName);

} // namespace slotwise::ui
