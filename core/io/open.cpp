#include "core/io/open.h"

#include "core/io/curriculum/curriculum.h"
#include "core/io/encoding.h"
#include "core/io/fet/fet.h"
#include "core/io/files.h"
#include "core/io/known_files.h"
#include "core/io/project_format.h"
#include "core/io/sln.h"
#include "core/io/tim.h"

#include <QFile>
#include <QFileInfo>

namespace slotwise {
namespace {

/// How much of a file is looked at to tell its format.
constexpr int bytesThatTell = 4096;

/// The first character that is not white space.
char openingOf(const QByteArray& bytes) {
    const QByteArray start = unicodeToUtf8(bytes.left(bytesThatTell)).replace("\u00a0", " ").trimmed();
    return start.isEmpty() ? '\0' : start.front();
}

bool beginsAsFetData(const QByteArray& bytes) {
    return openingOf(bytes) == '<' && bytes.left(bytesThatTell).contains("<fet");
}

/// As the extension that it should have had.
QString formatOf(const QString& path, const QByteArray& bytes) {
    QString extension = extensionOf(path);
    const char opening = openingOf(bytes);
    const bool numeric = opening >= '0' && opening <= '9';
    if (QStringList{"slotwise", "fet", "ctt", "ectt"}.contains(extension))
        return extension;
    if (numeric || (extension == "tim" && (opening == '\0' || opening == '-')))
        return "tim";
    if (opening == '{')
        return "slotwise";
    if (beginsAsFetData(bytes))
        return "fet";
    if (unicodeToUtf8(bytes.left(256)).trimmed().startsWith("Name:"))
        return "ctt";
    throw FileError(path, Text::tr("this is none of the formats that open: a .slotwise project, or a .fet, "
                                   ".ctt, .ectt or .tim instance"));
}

FileError tooLargeForMemory(const QString& path) {
    return {path, Text::tr("there is not enough memory to read this file")};
}

} // namespace

OpenedProject openProject(const QString& path, TaskControl* task, KnownFiles* known) try {
    const QByteArray bytes = readFile(path);
    if (QStringList{"csv", "tsv", "xlsx", "xls", "ods"}.contains(extensionOf(path)))
        throw FileError(path, Text::tr("this is a table, not a project or an instance; import it first"));
    if (isTimetableFile(path) &&
        (extensionOf(path) != "xml" || bytes.left(bytesThatTell).contains("<Activities_Timetable")))
        throw FileError(path, Text::tr("this is a timetable; open its instance first"));
    const QString format = formatOf(path, bytes);
    if (known != nullptr)
        known->addInput(path, contentOfFormat(format), bytes);
    if (format == "slotwise")
        return parseProject(bytes, path, task);
    OpenedProject opened = format == "tim"   ? OpenedProject{Project(parseTim(bytes, path, task))}
                           : format == "fet" ? parseFet(bytes, path, task)
                                             : parseCurriculum(bytes, path);
    opened.project.name = QFileInfo(path).completeBaseName().toStdString();
    return opened;
} catch (const std::bad_alloc&) {
    throw tooLargeForMemory(path);
}

bool holdsFetData(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           beginsAsFetData(file.read(bytesThatTell));
}

bool isTimetableFile(const QString& path) {
    return contentOfFormat(extensionOf(path)) == FileContent::Timetable;
}

OpenedProject withTimetableFrom(const QString& path, Project project, KnownFiles* known) try {
    const QByteArray bytes = readFile(path);
    if (known != nullptr)
        known->addInput(path, FileContent::Timetable, bytes);
    const Instance& instance = *project.instance;
    const QString extension = extensionOf(path);
    QStringList notes;
    // Some solvers of the first competitions name their numeric timetables .sol too.
    if (extension == "xml" || openingOf(bytes) == '<')
        project.setTimetable(parseFetTimetable(bytes, path, instance));
    else if (extension != "sln" && isCurriculumTimetable(bytes, extension == "sol"))
        project.setTimetable(parseSol(bytes, path, instance, notes));
    else
        project.setTimetable(parseSln(bytes, path, instance));
    return {std::move(project), notes};
} catch (const std::bad_alloc&) {
    throw tooLargeForMemory(path);
}

QString listOmissions(const Project& project) {
    QStringList items;
    for (const auto& [what, count] : project.omissions)
        items << filled("%1 (%2)", what, count);
    return items.join(", ");
}

} // namespace slotwise
