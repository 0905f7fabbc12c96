#pragma once

#include "core/analysis/drop_map.h"

#include <QColor>
#include <QRect>

#include <array>

class QPainter;

/// How a cell looks. The grid and its legend share these, so they cannot drift apart.
namespace slotwise::ui {

/// The highest penalty of each shade but the last. They grow with the size of the events and the weights.
std::array<Penalty, 3> penaltySteps(const Instance& instance);
QColor penaltyColour(Penalty penalty, const std::array<Penalty, 3>& steps);
QColor outcomeColour(const DropOutcome& outcome);

/// Hatched and framed, so that it shows without colour.
void paintBroken(QPainter& painter, const QRect& cell);
/// A filled corner for each pin: top right for the time, bottom left for the room.
void paintPin(QPainter& painter, const QRect& cell, Pin pin, const QColor& ink);
void paintMoved(QPainter& painter, const QRect& cell);
/// A dashed frame for a swap, and a dotted one where rooms can be rearranged.
void paintOutcomeMark(QPainter& painter, const QRect& cell, const DropOutcome& outcome);
void paintBest(QPainter& painter, const QRect& cell);
void paintDisliked(QPainter& painter, const QRect& cell);
void paintClosed(QPainter& painter, const QRect& cell);
void paintFrame(QPainter& painter, const QRect& cell, const QColor& colour, int width,
                Qt::PenStyle style = Qt::SolidLine);

} // namespace slotwise::ui
