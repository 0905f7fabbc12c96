#pragma once

#include <QString>

namespace slotwise {

/// Keeps other Slotwise programs from replacing a file between our last look at it and our own replacement.
/// It locks the file's folder, since the file itself is swapped for another. It does without the lock where
/// the file system has none, or where someone else keeps it for more than two seconds.
class FolderLock {
public:
    explicit FolderLock(const QString& file);
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

private:
    int descriptor_;
};

} // namespace slotwise
