#include "app/cli/console.h"

#include "core/io/files.h"
#include "core/rules/catalogue.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cstdio>
#include <unistd.h>

namespace slotwise::cli {
namespace {

constexpr const char* clearLine = "\r\033[K";

/// A name from a file must not be able to steer the terminal.
QByteArray printableLine(QString text) {
    for (QChar& character : text)
        if (character.category() == QChar::Other_Control)
            character = ' ';
    return text.toUtf8() + '\n';
}

} // namespace

void printNote(const QString& text) {
    std::fputs(printableLine(text).constData(), stderr);
}

void printFailure(const FileError& error) {
    printNote("slotwise-cli: " + error.message() +
              (error.remedy.isEmpty() ? QString() : " (" + error.remedy + ")"));
}

Summary::Summary(const Instance& instance, bool json)
    : instance_(instance), json_(json), object_{{"events", instance.eventCount()},
                                                {"rooms", instance.roomCount()},
                                                {"students", instance.people().headCount()},
                                                {"enrolments", qint64{instance.enrolmentCount()}},
                                                {"teachers", instance.teacherCount()},
                                                {"groups", instance.groupCount()}},
      lines_{describeSize(instance)} {}

void Summary::add(const Score& score) {
    const auto number = [](std::int64_t value) { return QJsonValue(qint64{value}); };
    QJsonObject hard{{"student_clashes", number(score.hard.studentClashes)},
                     {"room_clashes", number(score.hard.roomClashes)},
                     {"unsuitable_rooms", number(score.hard.unsuitableRooms)},
                     {"unavailable_slots", number(score.hard.unavailableSlots)},
                     {"order_violations", number(score.hard.orderViolations)},
                     {"rule_violations", number(score.hard.ruleViolations)}};
    if (instance_.teacherCount() > 0)
        hard["teacher_clashes"] = number(score.hard.teacherClashes);
    add("feasible", score.feasible());
    add("unplaced", score.unplaced);
    add("distance_to_feasibility", number(score.distance));
    add("penalty", number(score.penalty));
    add("hard", hard);
    QJsonObject soft;
    for (const RuleKind* kind : {&kinds::lastSlot, &kinds::serial, &kinds::singleDay})
        soft[kind->key] = number(score.deviationOf(*kind, instance_));
    add("soft", soft);
    say(describeState(score) + '.');
    say(filled(Text::tr("Penalty %1."), score.penalty));
    addRules(score.rules);
}

void Summary::addRules(std::vector<RuleScore> broken) {
    constexpr int mostSaid = 8;
    std::stable_sort(broken.begin(), broken.end(),
                     [](const RuleScore& a, const RuleScore& b) { return a.cost > b.cost; });
    QJsonArray rules;
    for (const auto& [id, deviation, cost, subjects, must] : broken) {
        const Rule& rule = instance_.rule(id);
        const QString sentence = describe(rule, instance_);
        if (cost > 0 && rules.size() <= mostSaid)
            say(rules.size() < mostSaid ? filled("%1  %2", toText(cost).rightJustified(8), sentence)
                                        : QStringLiteral("       …"));
        rules << QJsonObject{{"index", int{id}}, {"kind", rule.kind->key},         {"rule", sentence},
                             {"must", must},     {"deviation", qint64{deviation}}, {"cost", qint64{cost}}};
    }
    add("rules", rules);
}

void Summary::list(const char* key, const QString& heading, const QStringList& items) {
    constexpr int mostListed = 20;
    if (items.isEmpty())
        return;
    add(key, QJsonArray::fromStringList(items.mid(0, 5 * mostListed)));
    say(heading);
    for (const QString& item : items.mid(0, mostListed))
        say("  " + item);
    if (items.size() > mostListed)
        say(QStringLiteral("  …"));
}

void Summary::print() const {
    if (!json_) {
        // In one piece, so that a reader of only the first line does not leave before the rest is written.
        QByteArray text;
        for (const QString& line : lines_)
            text += printableLine(line);
        writeStandardOutput(text);
        return;
    }
    QByteArray text = QJsonDocument(object_).toJson(QJsonDocument::Compact);
    // Qt's JSON has no integers from 2^63.
    if (seed_)
        text.insert(text.size() - 1, ",\"seed\":" + QByteArray::number(quint64{*seed_}));
    writeStandardOutput(text.append('\n'));
}

ProgressLine::ProgressLine() : terminal_(isatty(STDERR_FILENO) != 0), due_(terminal_ ? 0 : 1) {}

ProgressLine::~ProgressLine() {
    if (terminal_)
        std::fputs(clearLine, stderr);
}

void ProgressLine::show(const Progress& progress) {
    show(progress.seconds, progress.fraction, describeProgress(progress));
}

void ProgressLine::show(double seconds, double fraction, const QString& state) {
    if (seconds < due_)
        return;
    due_ = seconds + (terminal_ ? 0.1 : std::max(2.0, seconds / 10));
    const QString text = QString::asprintf("%3.0f%%  ", 100 * fraction) + state;
    if (!terminal_) {
        printNote(text);
        return;
    }
    constexpr int width = 20;
    const QString bar = QString(static_cast<int>(fraction * width), '#').leftJustified(width, '.');
    std::fprintf(stderr, "%s[%s] %s", clearLine, qPrintable(bar), text.toUtf8().constData());
}

} // namespace slotwise::cli
