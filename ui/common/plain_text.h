#pragma once

#include <QLabel>
#include <QMessageBox>

/// Qt guesses at markup in labels, tooltips and menus. Users' text goes through these, and stays text.
namespace slotwise::ui {

QLabel* plainLabel(const QString& text = {});
/// Wrapped and dimmed, for a sentence that explains.
QLabel* hintLabel(const QString& text = {});
/// One line that ends in "…" where it does not fit, and then has all of it as its tooltip.
class ElidedLabel : public QLabel {
public:
    ElidedLabel();

    [[nodiscard]] QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Empty for empty text.
QString plainToolTip(const QString& text);
QString plainMenuText(QString text);

QMessageBox* plainMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                          const QString& details = {});
void showError(QWidget* parent, const QString& text);

/// With "…" if it had more than so many characters.
QString shortened(const QString& text, int most);

} // namespace slotwise::ui
