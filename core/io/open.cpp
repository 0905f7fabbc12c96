#include "core/io/open.h"

#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/project_format.h"
#include "core/io/sln.h"
#include "core/io/tim.h"

#include <QFileInfo>

namespace slotwise {

Project openProject(const QString& path, Task* task) {
    const QString extension = extensionOf(path);
    const QByteArray bytes = readFile(path);
    if (QStringList{"csv", "tsv", "xlsx", "xls", "ods"}.contains(extension))
        throw FileError(path, Text::tr("this is a table, not a project or an instance; import it first"));
    if (extension == "sln")
        throw FileError(path, Text::tr("this is a timetable; open its instance first"));
    if (extension == "slotwise" ||
        (extension != "tim" && unicodeToUtf8(bytes.left(256)).trimmed().startsWith('{')))
        return parseProject(bytes, path, task);
    return Project(parseTim(bytes, path, task), QFileInfo(path).completeBaseName().toStdString());
}

Project withTimetableFrom(const QString& path, Project project) {
    project.setTimetable(parseSln(readFile(path), path, *project.instance));
    return project;
}

} // namespace slotwise
