#include "ui/common/plain_text.h"

#include <QApplication>
#include <QPainter>

namespace slotwise::ui {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

ElidedLabel::ElidedLabel() {
    setTextFormat(Qt::PlainText);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    const QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, width() + 1);
    setToolTip(shown == text() ? QString() : plainToolTip(text()));
    QPainter(this).drawText(rect(), Qt::AlignVCenter | Qt::AlignLeft | Qt::AlignAbsolute, shown);
}

QString plainToolTip(const QString& text) {
    constexpr int longestUnwrapped = 70;
    const QStringList lines = text.split('\n');
    const bool wrap = std::any_of(lines.begin(), lines.end(),
                                  [](const QString& line) { return line.size() > longestUnwrapped; });
    return text.isEmpty() ? text
                          : QStringLiteral("<p style='white-space:%1'>%2</p>")
                                .arg(wrap ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&").simplified();
}

QMessageBox* plainMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                          const QString& details) {
    // The box's informative text would be taken for markup whatever its format, so all goes in the main text.
    auto* box =
        new QMessageBox(icon, QApplication::applicationDisplayName(), {}, QMessageBox::NoButton, parent);
    box->setTextFormat(Qt::PlainText);
    box->setText(details.isEmpty() ? text : text + "\n\n" + details);
    return box;
}

void showError(QWidget* parent, const QString& text) {
    const std::unique_ptr<QMessageBox> box(plainMessage(parent, QMessageBox::Warning, text));
    box->exec();
}

QString shortened(const QString& text, int most) {
    return text.size() > most ? text.left(most - 1) + u'…' : text;
}

} // namespace slotwise::ui
