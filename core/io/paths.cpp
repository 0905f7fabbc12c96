#include "core/io/paths.h"

#include <QFile>
#include <QFileInfo>

#include <filesystem>
#include <optional>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>

namespace slotwise {
namespace {

using FileStatus = struct stat;

std::optional<FileStatus> statusOfFile(const QString& path) {
    FileStatus status{};
    return stat(QFile::encodeName(path).constData(), &status) == 0 ? std::optional(status) : std::nullopt;
}

bool shareInode(const FileStatus& first, const FileStatus& second) {
    return first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

} // namespace

QString resolvedPath(const QString& path) {
    namespace fs = std::filesystem;
    constexpr int mostLinks = 40;
    std::error_code fault;
    // Qt would drop "link/.." from the path without following the link.
    fs::path target = fs::absolute(QFile::encodeName(path).toStdString(), fault);
    // Writing through a link creates its target, but weakly_canonical() follows only links to what exists.
    for (int link = 0; link < mostLinks && fs::is_symlink(target, fault); ++link)
        target = target.parent_path() / fs::read_symlink(target, fault);
    const fs::path resolved = fs::weakly_canonical(target, fault);
    return QFile::decodeName((fault ? target : resolved).c_str());
}

bool isSameFile(const QString& first, const QString& second) {
    if (first.isEmpty() || second.isEmpty())
        return false;
    const std::optional<FileStatus> one = statusOfFile(first);
    const std::optional<FileStatus> other = statusOfFile(second);
    if (!one || !other)
        return resolvedPath(first) == resolvedPath(second);
    return S_ISREG(one->st_mode)
               ? shareInode(*one, *other)
               : QFileInfo(first).absoluteFilePath() == QFileInfo(second).absoluteFilePath();
}

bool isStream(const QString& path) {
    const std::optional<FileStatus> status = statusOfFile(path);
    if (!status || S_ISDIR(status->st_mode))
        return false;
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO})
        if (FileStatus own{}; fstat(descriptor, &own) == 0 && shareInode(*status, own))
            return true;
    return !S_ISREG(status->st_mode);
}

} // namespace slotwise
