#pragma once

#include "core/io/fet/fet.h"
#include "tests/support/scratch.h"

#include <QRegularExpression>

namespace slotwise::test {

/// tests/data/small.fet with constraints, each as "Name weight Field=text ...", between semicolons. A text
/// such as Mon/h1 stands for a day and an hour.
inline QByteArray fetWith(const QString& constraints) {
    static const QRegularExpression time("(.*)/(.*)");
    const auto element = [](const QString& name, const QString& text) {
        return filled("<%1>%2</%1>", name, text);
    };
    QString xml;
    for (const QString& constraint : constraints.split(';', Qt::SkipEmptyParts)) {
        const QStringList words = constraint.split(' ', Qt::SkipEmptyParts);
        QString fields = element("Weight_Percentage", words[1]);
        for (const QString& field : words.sliced(2))
            for (QString text : field.section('=', 1).split(','))
                fields +=
                    element(field.section('=', 0, 0), text.replace(time, R"(<Day>\1</Day><Hour>\2</Hour>)"));
        xml += element("Constraint" + words[0], fields) + '\n';
    }
    const QByteArray end = "</Time_Constraints_List>";
    return readFile(dataPath("small.fet")).replace(end, xml.toUtf8() + end);
}

/// A word for each event: its day, its period and its room if it has one, as digits. `-` is unplaced.
inline Timetable fetPlaces(const QString& words) {
    Timetable timetable;
    for (const QString& word : words.split(' '))
        timetable.push_back(word == "-" ? Place()
                                        : Place{SlotId(5 * word[0].digitValue() + word[1].digitValue()),
                                                word.size() > 2 ? RoomId(word[2].digitValue()) : RoomId()});
    return timetable;
}

} // namespace slotwise::test
