#pragma once

#include "core/model/instance.h"

#include <QFontMetrics>
#include <QStringList>

namespace slotwise::ui {

/// The names on the cards, in one font: a course's code, or else the event's name. A label is broken between
/// words and cut with "…", but never so early that it could be another's.
class CardLabels {
public:
    CardLabels(const Instance& instance, const QFont& font);

    [[nodiscard]] const QFont& font() const { return font_; }
    [[nodiscard]] int lineHeight() const { return metrics_.height() - 1; }
    /// Whether more than one line is of any use.
    [[nodiscard]] bool wraps() const { return wraps_; }
    [[nodiscard]] int leastWidth(EventId event, int lines) const {
        return labels_[labelOf_[event]].leastWidths[std::clamp(lines, 1, mostLines) - 1];
    }
    /// Empty where there is less than leastWidth().
    [[nodiscard]] QStringList fitted(EventId event, int width, int lines) const;

    static constexpr int mostLines = 3;

private:
    struct Label {
        QString text;
        /// Its last word, where that is kept after the cut, as in "Programming… lab".
        QString tail;
        /// The first characters, which tell it from all others with that tail.
        qsizetype telling = 0;
        std::array<int, mostLines> leastWidths{};

        /// With the text up to `length`, and marked as cut if there is more.
        [[nodiscard]] QStringList words(qsizetype length) const;
    };

    void chooseCuts();
    void measure(Label& label);

    QFont font_;
    QFontMetrics metrics_;
    std::vector<Label> labels_;
    std::vector<int> labelOf_;
    bool wraps_ = false;
};

} // namespace slotwise::ui
