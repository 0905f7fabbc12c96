#include "core/io/import/report.h"

#include "core/text/text.h"

namespace slotwise {
namespace {

constexpr int mostRowsListed = 8;
constexpr int mostColumnsListed = 20;

QString quotedList(const QStringList& names) {
    QStringList quoted;
    for (const QString& name : names.mid(0, mostColumnsListed))
        quoted << filled(Text::tr("“%1”"), excerpt(name));
    const int more = static_cast<int>(names.size() - quoted.size());
    return more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), quoted.join(", "))
                    : quoted.join(", ");
}

void addRemark(TableReport& report, const QString& sentence, const QString& item, bool warns) {
    auto remark = std::find_if(report.remarks.begin(), report.remarks.end(),
                               [&](const auto& other) { return other.sentence == sentence; });
    if (remark == report.remarks.end())
        remark = report.remarks.insert(remark, {sentence, warns});
    if (!item.isEmpty())
        remark->items << item;
}

QStringList sentencesOf(const TableReport& report, bool warnings) {
    QStringList sentences;
    for (const TableReport::LeftOut& group : report.leftOut) {
        QStringList numbers;
        for (const int row : group.rows)
            numbers << toText(row);
        if (group.count > group.rows.size())
            numbers << QStringLiteral("…");
        if (group.loses == warnings)
            sentences << filled(Text::tr("Left out %n row(s): %1 (at %2).", nullptr, group.count),
                                group.reason, numbers.join(", "));
    }
    for (const TableReport::Remark& remark : report.remarks)
        if (remark.warns == warnings)
            sentences << (remark.items.isEmpty() ? remark.sentence
                                                 : filled(remark.sentence, someOf(remark.items)));
    return sentences;
}

} // namespace

QString someOf(const QStringList& names) {
    constexpr int most = 6;
    QStringList different = names;
    different.removeDuplicates();
    const int more = static_cast<int>(different.size()) - most;
    return more > 0 ? filled(Text::tr("%1 and %n more", nullptr, more), different.first(most).join("; "))
                    : different.join("; ");
}

void TableReport::leaveOut(int row, const QString& reason, bool loses) {
    auto group = std::find_if(leftOut.begin(), leftOut.end(),
                              [&](const auto& other) { return other.reason == reason; });
    if (group == leftOut.end())
        group = leftOut.insert(group, {reason, loses});
    if (++group->count <= mostRowsListed)
        group->rows << row;
}

void TableReport::ignore(const QString& heading) {
    if (usedColumns.removeOne(heading))
        ignoredColumns << heading;
}

void TableReport::note(const QString& sentence, const QString& item) {
    addRemark(*this, sentence, item, false);
}

void TableReport::warn(const QString& sentence, const QString& item) {
    addRemark(*this, sentence, item, true);
}

QStringList TableReport::warnings() const {
    QStringList sentences = sentencesOf(*this, true);
    if (!ignoredColumns.isEmpty())
        sentences << filled(Text::tr("Ignored columns: %1."), quotedList(ignoredColumns));
    return sentences;
}

QStringList TableReport::notes() const {
    return QStringList(filled(Text::tr("Used %n row(s), from the columns %1.", nullptr, rowsUsed),
                              quotedList(usedColumns))) +
           sentencesOf(*this, false);
}

} // namespace slotwise
