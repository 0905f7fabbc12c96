#include "ui/grid/card_labels.h"

#include "core/text/text.h"

#include <map>

namespace slotwise::ui {
namespace {

constexpr qsizetype longestLabel = 200;
/// A label up to this long is always whole.
constexpr qsizetype leastShown = 10;
constexpr qsizetype longestTail = 8;

/// The narrowest that the words can be set in so many lines.
int narrowest(const QStringList& words, int lines, const QFontMetrics& metrics) {
    int best = metrics.horizontalAdvance(words.join(' '));
    for (qsizetype first = 1; lines > 1 && first < words.size(); ++first) {
        const int head = metrics.horizontalAdvance(words.first(first).join(' '));
        if (head >= best)
            break;
        best = std::min(best, std::max(head, narrowest(words.sliced(first), lines - 1, metrics)));
    }
    return best;
}

qsizetype sharedStart(const QString& a, const QString& b) {
    return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

} // namespace

CardLabels::CardLabels(const Instance& instance, const QFont& font) : font_(font), metrics_(font) {
    std::map<QString, std::vector<EventId>> eventsByText;
    for (const EventId id : instance.eventIds()) {
        const Event& event = instance.event(id);
        eventsByText[toText(event.course.valid() ? instance.course(event.course).name : event.name)
                         .simplified()
                         .left(longestLabel)]
            .push_back(id);
    }
    labelOf_.resize(instance.eventCount());
    for (const auto& [text, events] : eventsByText) {
        for (const EventId event : events)
            labelOf_[event] = static_cast<int>(labels_.size());
        labels_.push_back({.text = text, .telling = leastShown});
    }
    chooseCuts();
    for (Label& label : labels_)
        measure(label);
}

/// In sorted order, a text shares its longest start with a neighbour.
void CardLabels::chooseCuts() {
    for (std::size_t index = 1; index < labels_.size(); ++index)
        if (sharedStart(labels_[index - 1].text, labels_[index].text) > leastShown)
            for (Label* label : {&labels_[index - 1], &labels_[index]})
                if (const QString last = label->text.section(' ', -1);
                    last.size() <= longestTail && label->text.size() - last.size() > leastShown)
                    label->tail = last;
    std::map<QString, Label*> previousByTail;
    for (Label& label : labels_)
        if (Label* previous = std::exchange(previousByTail[label.tail], &label))
            for (Label* each : {previous, &label})
                each->telling = std::max(each->telling, sharedStart(previous->text, label.text) + 1);
}

QStringList CardLabels::Label::words(qsizetype length) const {
    if (length < text.size() && text[length].isLowSurrogate())
        ++length;
    if (length + 1 >= text.size() - (tail.isEmpty() ? 0 : tail.size() + 1))
        return text.split(' ');
    return (text.left(length) + QStringLiteral("… ") + tail).split(' ', Qt::SkipEmptyParts);
}

void CardLabels::measure(Label& label) {
    const QStringList words = label.words(label.telling);
    wraps_ = wraps_ || label.text.contains(' ');
    for (int lines = 1; lines <= mostLines; ++lines)
        label.leastWidths[lines - 1] =
            lines > words.size() ? label.leastWidths[lines - 2] : narrowest(words, lines, metrics_);
}

QStringList CardLabels::fitted(EventId event, int width, int lines) const {
    if (lines < 1 || width < leastWidth(event, lines))
        return {};
    const Label& label = labels_[labelOf_[event]];
    const auto set = [&](qsizetype length) {
        QStringList result;
        for (const QString& word : label.words(length)) {
            if (!result.isEmpty() && metrics_.horizontalAdvance(result.last() + ' ' + word) <= width)
                result.last() += ' ' + word;
            else if (result.size() < lines && metrics_.horizontalAdvance(word) <= width)
                result << word;
            else
                return QStringList();
        }
        return result;
    };
    if (QStringList whole = set(label.text.size()); !whole.isEmpty())
        return whole;
    qsizetype fits = label.telling;
    for (qsizetype tooLong = label.text.size(); tooLong - fits > 1;) {
        const qsizetype middle = (fits + tooLong) / 2;
        (set(middle).isEmpty() ? tooLong : fits) = middle;
    }
    return set(fits);
}

} // namespace slotwise::ui
