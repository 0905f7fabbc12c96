#pragma once

#include "core/io/export/export.h"
#include "core/io/known_files.h"
#include "core/score/score.h"
#include "core/search/api/run_control.h"

#include <initializer_list>
#include <string>

/// What several commands do alike.
namespace slotwise::cli {

/// The project, with the timetable of another file if one is named. Prints the notes of both.
Project load(const std::string& file, const std::string& timetable, bool allowLoss,
             KnownFiles* known = nullptr);

/// The outputs as they are when the command starts. It replaces no later version that it has not read.
KnownFiles outputsAtStart(std::initializer_list<std::string> outputs);

ExportOptions defaultExportOptions(KnownFiles& known);
/// Exports, and prints the export's notes.
void write(const Project& project, const std::string& path, const ExportOptions& options);
/// The same, but if the output has changed meanwhile, it keeps the project elsewhere and throws a FileError
/// that says where.
void writeOrRescue(const Project& project, const std::string& path, const ExportOptions& options);

QStringList proofsAgainst(const Instance& instance);
/// The hard violations, then each unplaced event with what blocks it most.
QStringList faultsOf(const Project& project);

/// A signal handler can reach nothing else.
RunControl& signalledControl();
/// Makes Ctrl-C and its kin stop that control.
void stopOnSignals();

/// For the commands that make an instance. Throws FileError unless the output is a .slotwise or a .tim file.
void requireInstanceFile(const QString& output);

[[noreturn]] void refuse(const QString& message);
[[noreturn]] void refuseValue(const char* option, const std::string& found, const QString& expected);

} // namespace slotwise::cli
