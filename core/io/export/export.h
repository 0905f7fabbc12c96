#pragma once

#include "core/io/export/publication.h"
#include "core/model/task_control.h"

#include <QIODevice>

namespace slotwise {

class KnownFiles;

/// Whose weeks an export shows, and in what form.
struct ExportOptions {
    ResourceKind by = ResourceKind::Room;
    /// The index of one room, student, teacher or group. None means all.
    std::optional<int> only;
    /// Write a file for each of them, into splitFolder().
    bool split = false;
    /// Write a .tim file even if it cannot hold all the rules.
    bool allowLoss = false;
    /// Drawing needs Qt Gui, which the core does not link.
    std::function<void(const Publication&, QIODevice&, TaskControl*)> writePdf;
    /// One sheet with a row for each room, teacher or group.
    bool overview = false;
    Paper paper = Paper::A4;
    /// If given, the export spares their inputs, and replaces only versions that they know.
    KnownFiles* known = nullptr;
};

/// Throws FileError if the format of the path's extension cannot hold the project with these options.
void checkFormat(const Project& project, const QString& path, const ExportOptions& options);
/// Throws FileError now for what would make exportProject() fail at its start.
void checkExport(const Project& project, const QString& path, const ExportOptions& options = {});

/// Lets an export to this path replace the files that are there now.
void acceptExportTargets(KnownFiles& known, const QString& path, bool split);

/// Writes the project in the format of the path's extension: slotwise, xml, sol, sln, tim, csv, html, xlsx,
/// ics or pdf. Returns notes on what was assumed or left out. Throws FileError.
QStringList exportProject(const Project& project, const QString& path, const ExportOptions& options = {},
                          TaskControl* task = nullptr);

/// Whether files with this extension draw the weeks as grids, and whether they show chosen weeks at all.
bool drawsWeeks(const QString& extension);
bool showsWeeks(const QString& extension);

/// Whose weeks to draw when nobody has chosen: the rooms', unless the project has none.
ResourceKind usualResources(const Instance& instance);

/// Where the files of a split export go.
QString splitFolder(const QString& path);

/// The term with a date filled in where it lacks one: fourteen weeks, from the next Monday.
Term termWithDates(Term term);

/// The name with everything replaced that could make it a path or a hidden file.
QString safeFileName(const QString& name);

} // namespace slotwise
