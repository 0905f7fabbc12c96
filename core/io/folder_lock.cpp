#include "core/io/folder_lock.h"

#include "core/io/paths.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QFileInfo>
#include <QThread>

#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace slotwise {

FolderLock::FolderLock(const QString& file)
    : descriptor_(::open(QFile::encodeName(QFileInfo(resolvedPath(file)).path()).constData(),
                         O_RDONLY | O_DIRECTORY | O_CLOEXEC)) {
    constexpr int patienceMilliseconds = 2000;
    const QDeadlineTimer deadline(patienceMilliseconds);
    while (descriptor_ >= 0 && ::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK &&
           !deadline.hasExpired())
        QThread::msleep(2);
}

FolderLock::~FolderLock() {
    if (descriptor_ >= 0)
        ::close(descriptor_);
}

} // namespace slotwise
