#include "ui/common/theme.h"

#include "core/io/export/course_colours.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QStyle>
#include <QSvgRenderer>

namespace slotwise::ui {
namespace {

struct Shades {
    QRgb window;
    QRgb base;
    QRgb alternate;
    QRgb text;
    QRgb dim;
    QRgb disabled;
    QRgb accent;
};

QPalette paletteOf(const Shades& shades) {
    QPalette palette(QColor(shades.window), QColor(shades.window));
    palette.setColor(QPalette::Base, shades.base);
    palette.setColor(QPalette::AlternateBase, shades.alternate);
    palette.setColor(QPalette::PlaceholderText, shades.dim);
    palette.setColor(QPalette::Highlight, shades.accent);
    palette.setColor(QPalette::HighlightedText, inkOn(shades.accent));
    palette.setColor(QPalette::Link, shades.accent);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, shades.text);
        palette.setColor(QPalette::Disabled, role, shades.disabled);
    }
    return palette;
}

bool isDark(const QPalette& palette) {
    return palette.window().color().lightness() < 128;
}

class TintedIcon : public QIconEngine {
public:
    explicit TintedIcon(QString path) : path_(std::move(path)) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(path_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        QSvgRenderer(path_).render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), QApplication::palette().color(
                                           mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                           QPalette::ButtonText));
        return image;
    }

private:
    QString path_;
};

} // namespace

void applyTheme(Theme theme) {
    static const bool systemIsDark = isDark(QApplication::palette());
    if (QApplication::style()->name() != "fusion")
        QApplication::setStyle("fusion");
    const bool dark = theme == Theme::Dark || (theme == Theme::System && systemIsDark);
    QApplication::setPalette(
        dark ? paletteOf({0x2b2f36, 0x1e2127, 0x262a31, 0xe8eaee, 0xa5adb9, 0x6f7782, 0x5aa9ee})
             : lightPalette());
}

QPalette lightPalette() {
    return paletteOf({0xf3f4f6, 0xffffff, 0xf5f7f9, 0x1c2430, 0x566070, 0xa3aab4, 0x1668b8});
}

const Colours& colours() {
    return coloursFor(QApplication::palette());
}

const Colours& coloursFor(const QPalette& palette) {
    static const Colours light{{0xd5e5f3, 0xfde9a6, 0xf6b25a, 0xb8500f},
                               0x2b7cc9,
                               0xcfe3f5,
                               0xf9c784,
                               0xe6e8ec,
                               0xb3002d,
                               0x7b2fbe,
                               0xdde1e7,
                               0x8d97a5,
                               0xb9c0ca,
                               0xfff3cd,
                               {0x0a6cb8, 0xdd8000, 0x008f68, 0xb0509a, 0x6b7480}};
    static const Colours dark{{0x33495e, 0x77682c, 0xc4822f, 0xffc48a},
                              0x63b3f7,
                              0x3d5a75,
                              0x9a6420,
                              0x2a2d33,
                              0xff6b81,
                              0xd5a3ff,
                              0x353a43,
                              0x14161a,
                              0x4b525d,
                              0x4d4220,
                              {0x63b3f7, 0xf0a63c, 0x3cc79d, 0xe08fcb, 0xa5adb9}};
    return isDark(palette) ? dark : light;
}

QColor indexColour(int index) {
    if (index < 0)
        return colours().gridLine;
    return isDark(QApplication::palette()) ? deepColour(index) : paleColour(index);
}

QColor blended(const QColor& first, const QColor& second, double share) {
    const auto mix = [=](int a, int b) { return qRound(a + (b - a) * share); };
    return {mix(first.red(), second.red()), mix(first.green(), second.green()),
            mix(first.blue(), second.blue())};
}

QColor inkOn(const QColor& background) {
    return qGray(background.rgb()) > 135 ? QColor(0x10151c) : QColor(Qt::white);
}

QIcon themedIcon(const QString& name) {
    return QIcon(new TintedIcon(":/icons/" + name + ".svg"));
}

QFont scaledFont(QFont font, double factor, bool bold) {
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

} // namespace slotwise::ui
