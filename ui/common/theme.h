#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QPalette>

#include <array>

namespace slotwise::ui {

enum class Theme { System, Light, Dark };

void applyTheme(Theme theme);

/// Blue against orange, and steps of lightness, so that no meaning rests on telling red from green.
struct Colours {
    /// From no penalty to the most.
    std::array<QColor, 4> penalty;
    QColor better;
    QColor neutral;
    QColor worse;
    QColor blocked;
    QColor broken;
    QColor moved;
    QColor gridLine;
    QColor cardEdge;
    QColor breakTime;
    QColor notice;
    /// For chart lines: blue, orange, green, purple, grey.
    std::array<QColor, 5> series;
};

/// Those that suit the application's palette.
const Colours& colours();
const Colours& coloursFor(const QPalette& palette);
/// For paper, whatever the theme.
QPalette lightPalette();
/// For a course, a kind or a teacher. Grey for none.
QColor indexColour(int index);
/// With that share of the second.
QColor blended(const QColor& first, const QColor& second, double share);
/// Black or white, whichever reads better on the colour.
QColor inkOn(const QColor& background);
/// An icon from the resources, drawn in the colour of text whatever the theme.
QIcon themedIcon(const QString& name);
QFont scaledFont(QFont font, double factor, bool bold = false);

} // namespace slotwise::ui
