#include "core/io/fet/fet.h"
#include "core/io/fet/fet_constraint.h"
#include "core/model/lists.h"
#include "core/text/wording.h"

namespace slotwise {
namespace {

/// Before FET 6, each of the other modes was a program of its own, which only the version names.
QString modeOf(const XmlNode& root, const QString& version) {
    if (QString mode = root.textOf({"Mode"}).trimmed(); !mode.isEmpty())
        return mode;
    for (const auto& [mark, mode] : {std::pair("-mathmake", "Terms"),
                                     {"-bp", "Block_Planning"},
                                     {"-algeria", "Mornings_Afternoons"},
                                     {"-morocco", "Mornings_Afternoons"},
                                     {"-ma", "Mornings_Afternoons"}})
        if (version.contains(mark))
            return mode;
    return "Official";
}

void readConstraints(const XmlNode& root, FetFaculty& faculty, QStringList& notes) {
    std::vector<Rule> homeRooms;
    int inactiveAndUnknown = 0;
    for (const XmlNode* list : root.all({"Time_Constraints_List", "Space_Constraints_List"}))
        for (const XmlNode& node : list->children()) {
            if (!node.name().startsWith("Constraint"))
                continue;
            FetConstraint constraint(node, faculty);
            const bool known = readTimeConstraint(constraint) || readRoomConstraint(constraint) ||
                               readPersonConstraint(constraint);
            const bool active = node.flagOf("Active", true);
            node.markRead(!known || !active);
            if (!known && active)
                faculty.omit(node.name());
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

bool saysAnything(const XmlNode& node) {
    static const QStringList unset{"", "0", "false", "Default comments", "Default institution"};
    return anyOf(node.children(), saysAnything) || !unset.contains(node.text().trimmed());
}

/// What a later FET has added, or a hand has misspelt, may bind the timetable. Returns whether there were
/// also comments and the like, which cannot.
bool omitWhatWasNotRead(const XmlNode& parent, FetFaculty& faculty) {
    static const QStringList remarks{"Comments",
                                     "Institution_Name",
                                     "Long_Name",
                                     "Code",
                                     "Qualified_Subjects",
                                     "Target_Number_of_Hours",
                                     "Timetable_Generation_Options_List"};
    // These follow from the rest, serve FET's own dialogs, or go with a virtual room, which is named itself.
    static const QStringList redundant{
        "Total_Duration", "Permanently_Locked",          "Printable", "Number_of_Categories", "Category",
        "Separator",      "First_Category_Is_Permanent", "Real_Room", "Number_of_Real_Rooms"};
    bool anyRemark = false;
    for (const XmlNode& node : parent.children())
        if (node.wasRead())
            anyRemark = omitWhatWasNotRead(node, faculty) || anyRemark;
        else if (remarks.contains(node.name()))
            anyRemark = anyRemark || saysAnything(node);
        else if (!redundant.contains(node.name()) && saysAnything(node))
            faculty.omit(parent.name() + '/' + node.name());
    return anyRemark;
}

} // namespace

OpenedProject parseFet(const QByteArray& bytes, const QString& file, TaskControl* task) try {
    QString version;
    const XmlNode root = XmlNode::parse(bytes, file, task, &version);
    if (root.name().compare("fet", Qt::CaseInsensitive) != 0)
        throw root.error(filled(Text::tr("found “%1”; expected %2"), '<' + excerpt(root.name()) + '>',
                                QStringLiteral("<fet>")));
    FetFaculty faculty(root);
    QStringList notes;
    if (const QString mode = modeOf(root, version); mode != "Official")
        faculty.omit("Mode " + mode);
    readConstraints(root, faculty, notes);
    if (faculty.inactiveActivities > 0)
        notes << Text::tr("%n inactive activities were left out.", nullptr, faculty.inactiveActivities);
    if (omitWhatWasNotRead(root, faculty))
        notes << Text::tr("FET’s comments, codes and hints bind no timetable, and were left out.");
    report(task, 0.9);
    OpenedProject opened{Project(makeInstance(std::move(faculty.data))), notes, !faculty.omissions.empty()};
    opened.project.omissions = std::move(faculty.omissions);
    return opened;
} catch (const InvalidInstance& invalid) {
    throw FileError(file, describe(invalid));
}

} // namespace slotwise
