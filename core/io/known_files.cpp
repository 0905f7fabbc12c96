#include "core/io/known_files.h"

#include "core/io/paths.h"
#include "core/model/lists.h"

#include <QFileInfo>
#include <QStringList>

namespace slotwise {
namespace {

bool mayTakeThePlaceOf(FileContent output, FileContent input) {
    return (output == input && input != FileContent::Other) ||
           (output == FileContent::Project && input == FileContent::Timetable);
}

} // namespace

FileError wouldDestroy(const QString& output, const QString& held) {
    return {
        output,
        filled(
            Text::tr("this would replace “%1” with something that cannot hold its data; choose another file"),
            QFileInfo(held).fileName())};
}

FileContent contentOfFormat(const QString& format) {
    if (format == "slotwise")
        return FileContent::Project;
    if (format == "tim")
        return FileContent::CompetitionInstance;
    return QStringList{"sln", "xml", "sol"}.contains(format) ? FileContent::Timetable : FileContent::Other;
}

void KnownFiles::addInput(const QString& path, FileContent content, const QByteArray& bytes) {
    // A pipe has nothing left to lose once it is read.
    if (const QFileInfo info(path); info.exists() && !info.isFile())
        return;
    protect(path, content);
    remember(path, FileVersion::of(bytes));
}

void KnownFiles::protect(const QString& path, FileContent content) {
    if (auto input = std::pair(resolvedPath(path), content); !path.isEmpty() && !contains(inputs_, input))
        inputs_.push_back(std::move(input));
}

void KnownFiles::checkOutput(const QString& path, FileContent content) const {
    for (const auto& [input, held] : inputs_)
        if (!mayTakeThePlaceOf(content, held) && isSameFile(input, path))
            throw wouldDestroy(path, input);
}

void KnownFiles::remember(const QString& path, const FileVersion& version) {
    if (!path.isEmpty())
        versions_[resolvedPath(path)] = version;
}

FileVersion KnownFiles::versionOf(const QString& path) const {
    if (path.isEmpty())
        return {};
    if (const auto found = versions_.find(resolvedPath(path)); found != versions_.end())
        return found->second;
    // A hard link has a path of its own.
    for (const auto& [known, version] : versions_)
        if (isSameFile(known, path))
            return version;
    return {};
}

void KnownFiles::checkUnchanged(const QString& path, const FileVersion& replacement) const {
    if (const FileVersion found = FileVersion::onDisk(path);
        found.exists() && found != replacement && found != versionOf(path))
        throw FileChanged(path, found);
}

} // namespace slotwise
