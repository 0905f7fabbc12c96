#pragma once

#include "core/io/import/import.h"
#include "tests/support/scratch.h"

#include <gmock/gmock.h>

namespace slotwise::test {

/// The text of each table, or nothing for one that is not given.
struct Tables {
    QByteArray events;
    QByteArray rooms = "Room,Capacity\nAula,90\nDen,30\n";
    QByteArray enrolments;
    QByteArray availability;
};

inline ImportRequest requestFor(const Tables& tables) {
    const ByTable<QByteArray> texts{{tables.enrolments, tables.rooms, tables.events, tables.availability}};
    ImportRequest request;
    for (const TableKind kind : tableKinds)
        if (!texts[kind].isEmpty()) {
            const auto table = std::make_shared<const Table>(parseCsv(texts[kind], optionWord(kind)));
            request[kind] = {table, detectLayout(*table, kind)};
        }
    return request;
}

inline InstancePtr instanceFrom(const Tables& tables) {
    return importTables(requestFor(tables)).project.instance;
}

inline std::string warningsFrom(const Tables& tables) {
    return importTables(requestFor(tables)).warnings().join('\n').toStdString();
}

inline std::string questionFrom(const Tables& tables) {
    return failureOf([&] { importTables(requestFor(tables)); });
}

/// Each event as "name xLength [groups] #seats @teachers +needs", without the parts that it lacks.
inline QString eventsOf(const Instance& instance) {
    const InstanceData& data = instance.data();
    QStringList lines;
    for (const EventId id : instance.eventIds()) {
        const Event& event = instance.event(id);
        QString line = toText(event.name) + (event.length > 1 ? " x" + toText(event.length) : QString());
        for (const GroupId group : event.groups)
            line += " [" + toText(data.groups[group].name) + ']';
        if (instance.seatsFor(id) > 0)
            line += " #" + toText(instance.seatsFor(id));
        for (const TeacherId teacher : event.teachers)
            line += " @" + toText(data.teachers[teacher].name);
        for (const FeatureId need : event.needs)
            line += " +" + toText(data.features[need]);
        lines << line;
    }
    return lines.join(" | ");
}

inline QString eventsFrom(const Tables& tables) {
    return eventsOf(*instanceFrom(tables));
}

inline std::vector<Rule> rulesOf(const Instance& instance, const RuleKind& kind) {
    std::vector<Rule> rules = instance.data().rules;
    std::erase_if(rules, [&](const Rule& rule) { return rule.kind != &kind; });
    return rules;
}

} // namespace slotwise::test
