#pragma once

#include "core/model/step.h"

#include <QObject>

namespace slotwise::ui {

/// What the grid marks of one step of the search.
struct StepMarks {
    /// Already made in the timetable on show, latest last.
    std::vector<Move> made;
    /// The move into the hole, which is not made yet. Of no event if there is none.
    Move coming;
    /// The events that could take the hole.
    std::vector<EventId> wanting;
    /// Whether the moves were made together, and not one after another.
    bool together = false;

    [[nodiscard]] bool empty() const { return made.empty() && !coming.event.valid(); }
    /// The move that the step is about. There is one unless empty().
    [[nodiscard]] const Move& main() const { return coming.event.valid() ? coming : made.back(); }
};

StepMarks marksOf(const SearchStep& step);

/// A recorded ejection chain, and how far it has been played.
class Playback : public QObject {
    Q_OBJECT

public:
    /// The chain must still have its recording.
    void open(EjectionChain chain);
    void close();
    /// To where so many steps are made.
    void seek(int position);

    [[nodiscard]] bool isOpen() const { return chain_.recording != nullptr; }
    [[nodiscard]] const EjectionChain& chain() const { return chain_; }
    [[nodiscard]] int length() const { return static_cast<int>(chain_.moves.size()); }
    [[nodiscard]] int position() const { return position_; }
    /// The step to be made next. Null at the end.
    [[nodiscard]] const MoveChoice* coming() const;
    [[nodiscard]] Penalty penaltyAt(int position) const;
    [[nodiscard]] Timetable timetable() const;
    [[nodiscard]] StepMarks marks() const;

Q_SIGNALS:
    /// It has opened or closed, or has another chain.
    void chainChanged();
    /// After that too.
    void moved();

private:
    EjectionChain chain_;
    int position_ = 0;
};

} // namespace slotwise::ui
