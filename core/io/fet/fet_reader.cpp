#include "core/io/fet/fet.h"
#include "core/io/fet/fet_constraint.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

/// A field that a later FET has added may change what the constraint means.
const XmlNode* unknownField(const XmlNode& constraint) {
    static const QStringList harmless{"Comments", "Permanently_Locked", "Number_of_Real_Rooms", "Real_Room"};
    static const QStringList unset{"", "0", "false"};
    for (const XmlNode& field : constraint.children())
        if (!field.wasRead() && !harmless.contains(field.name()) &&
            (!field.children().empty() || !unset.contains(field.text().trimmed())))
            return &field;
    return nullptr;
}

void readConstraints(const XmlNode& root, FetFaculty& faculty, QStringList& notes) {
    std::vector<Rule> homeRooms;
    int inactiveAndUnknown = 0;
    for (const XmlNode* list : root.all({"Time_Constraints_List", "Space_Constraints_List"}))
        for (const XmlNode& node : list->children()) {
            if (node.find({"Weight_Percentage"}) == nullptr && !node.name().startsWith("Constraint")) {
                faculty.omit(node.name());
                continue;
            }
            FetConstraint constraint(node, faculty);
            const bool known = readTimeConstraint(constraint) || readRoomConstraint(constraint) ||
                               readPersonConstraint(constraint);
            const XmlNode* field = known ? unknownField(node) : nullptr;
            if ((!known || field != nullptr) && node.flagOf("Active", true))
                faculty.omit(known ? node.name() + '/' + field->name() : node.name());
            else if (!known)
                ++inactiveAndUnknown;
            append(isHomeRoom(constraint) ? homeRooms : faculty.data.rules, constraint.rules());
            checkCount(std::ssize(faculty.data.rules), limits::rules, InvalidInstance::Part::Rules);
        }
    settleRooms(faculty.data, homeRooms);
    if (inactiveAndUnknown > 0)
        notes << Text::tr("%n inactive constraint(s) of kinds that Slotwise lacks were left out.", nullptr,
                          inactiveAndUnknown);
}

/// Comments and the like, which bind no timetable.
bool hasRemarks(const XmlNode& node) {
    static const QStringList remarks{"Comments",
                                     "Qualified_Subject",
                                     "Target_Number_of_Hours",
                                     "Long_Name",
                                     "Code",
                                     "GroupActivitiesInInitialOrder"};
    static const QStringList unset{"", "0", "Default comments"};
    if (!node.wasRead() && remarks.contains(node.name()))
        return !node.children().empty() || !unset.contains(node.text().trimmed());
    return anyOf(node.children(), hasRemarks);
}

void omitWhatWasNotRead(const XmlNode& root, FetFaculty& faculty) {
    if (const QString mode = root.textOf({"Mode"}).trimmed(); !mode.isEmpty() && mode != "Official")
        faculty.omit("Mode " + mode);
    for (const XmlNode& list : root.children())
        if (!list.wasRead() && !list.children().empty() && list.name() != "Timetable_Generation_Options_List")
            faculty.omit(list.name());
}

} // namespace

Opened parseFet(const QByteArray& bytes, const QString& file, Task* task) try {
    const XmlNode root = XmlNode::parse(bytes, file, task);
    if (root.name().compare("fet", Qt::CaseInsensitive) != 0)
        throw root.error(filled(Text::tr("found “%1”; expected %2"), '<' + excerpt(root.name()) + '>',
                                QStringLiteral("<fet>")));
    FetFaculty faculty(root);
    QStringList notes;
    readConstraints(root, faculty, notes);
    omitWhatWasNotRead(root, faculty);
    if (faculty.inactiveActivities > 0)
        notes << Text::tr("%n inactive activities were left out.", nullptr, faculty.inactiveActivities);
    if (hasRemarks(root))
        notes << Text::tr("FET’s comments, codes and hints bind no timetable, and were left out.");
    report(task, 0.9);
    Opened opened{Project(makeInstance(std::move(faculty.data))), notes, !faculty.omissions.empty()};
    opened.project.omissions = std::move(faculty.omissions);
    return opened;
} catch (const InvalidInstance& invalid) {
    throw FileError(file, describe(invalid));
}

} // namespace slotwise
