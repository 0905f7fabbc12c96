#pragma once

#include <QString>

/// Which file a path leads to.
namespace slotwise {

/// The absolute path without symbolic links. The file need not exist yet.
QString resolvedPath(const QString& path);

/// Whether both lead to one file, by any link or spelling, or will once it exists. A pipe or a device holds
/// nothing that could be lost, so it is the same only under the same name.
bool isSameFile(const QString& first, const QString& second);

/// Whether it is a pipe, a device, or the file that this program's standard output or error goes to.
bool isStream(const QString& path);

} // namespace slotwise
