#include "core/io/import/import.h"
#include "core/io/tables/csv_writer.h"

namespace slotwise {

QByteArray importTemplate(TableKind kind) {
    ByTable<QList<QStringList>> templates;
    templates[TableKind::Enrolments] = {{"Student", "Name", "Group", "Course"},
                                        {"S1001", "Kari Moe", "Biology 1", "ALG1"},
                                        {"S1001", "Kari Moe", "Biology 1", "BOT1"},
                                        {"S1002", "Omar Aziz", "Physics 1", "ALG1"}};
    templates[TableKind::Rooms] = {{"Room", "Capacity", "Type", "Building", "Features"},
                                   {"Aula", "120", "Lecture", "Main", "Projector"},
                                   {"Lab 1", "24", "Lab", "Science", "Projector; Microscopes"}};
    templates[TableKind::Events] = {{"Course", "Title", "Kind", "Groups", "Head count", "Teachers",
                                     "Meetings per week", "Length (periods)", "Features", "Preferred room",
                                     "Day", "Time"},
                                    {"ALG1", "Algebra", "Lecture", "Biology 1; Physics 1", "60", "A. Dahl",
                                     "2", "1", "Projector", "Aula", "", ""},
                                    {"BOT1", "Botany", "Lab", "Biology 1", "20", "B. Lind; C. Novak", "1",
                                     "3", "Microscopes", "", "Tuesday", "13:00"}};
    templates[TableKind::Availability] = {{"Teacher", "Cannot teach", "Would rather not"},
                                          {"A. Dahl", "Mon, Wed 08-12", "Friday afternoon"},
                                          {"B. Lind", "Friday", ""}};
    QByteArray out = byteOrderMark;
    for (const QStringList& row : templates[kind])
        out += csvLine(row);
    return out;
}

} // namespace slotwise
