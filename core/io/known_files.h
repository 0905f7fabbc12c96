#pragma once

#include "core/io/file_error.h"
#include "core/io/file_version.h"

#include <QString>

#include <map>
#include <utility>
#include <vector>

namespace slotwise {

/// A file was left alone, because it is no longer the version that was read or last written.
class FileChanged : public FileError {
public:
    FileChanged(const QString& file, FileVersion found)
        : FileError(file, Text::tr("the file has changed meanwhile, and was not replaced")),
          found(std::move(found)) {}

    FileVersion found;
};

/// The refusal to write `output`, because that would destroy the data of `held`, which is the same file.
FileError wouldDestroy(const QString& output, const QString& held);

/// What a file holds, as far as that decides what may take its place. `Other` is anything that Slotwise only
/// reads or only writes, such as a FET file, a table or an export.
enum class FileContent { Project, CompetitionInstance, Timetable, Other };
/// `format` is an extension in lower case.
FileContent contentOfFormat(const QString& format);

/// The files that one command, or one open project, has read and written. A write that is given these
/// replaces only a version that they know, so a file that they have never seen is safe too.
class KnownFiles {
public:
    /// Notes an input, with the very bytes that were read.
    void addInput(const QString& path, FileContent content, const QByteArray& bytes);
    /// Makes checkOutput() guard the file as an input.
    void protect(const QString& path, FileContent content);
    /// Throws FileError if writing `content` there would destroy an input. An input gives way only to its own
    /// kind, and a timetable also to a project, which includes it.
    void checkOutput(const QString& path, FileContent content) const;

    /// Allows this version of the file to be replaced.
    void remember(const QString& path, const FileVersion& version);
    /// Allows the file to be replaced as it is now.
    void acceptAsItIs(const QString& path) { remember(path, FileVersion::onDisk(path)); }
    /// The version that may be replaced. It does not exist if the file is unknown.
    [[nodiscard]] FileVersion versionOf(const QString& path) const;
    /// Throws FileChanged if putting `replacement` there would lose an unknown version.
    void checkUnchanged(const QString& path, const FileVersion& replacement) const;

private:
    /// Both have resolved paths.
    std::vector<std::pair<QString, FileContent>> inputs_;
    std::map<QString, FileVersion> versions_;
};

} // namespace slotwise
