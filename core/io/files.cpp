#include "core/io/files.h"

#include "core/io/folder_lock.h"
#include "core/io/known_files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <cerrno>
#include <fcntl.h>
#include <memory>
#include <tuple>
#include <unistd.h>

namespace slotwise {
namespace {

/// Writes straight to a file descriptor and keeps the first error, because Qt 6.4's file classes overlook a
/// partial write or call it an unknown error.
class CheckedOutput : public QIODevice {
public:
    explicit CheckedOutput(int descriptor) : descriptor_(descriptor) { open(WriteOnly); }
    [[nodiscard]] bool isSequential() const override { return true; }

    /// Of all that it was given.
    [[nodiscard]] FileVersion version() const { return {hash_.result()}; }

    /// Returns the errno of the first write that failed, or 0.
    int flush() {
        for (qsizetype done = 0; fault_ == 0 && done < pending_.size();) {
            const ssize_t written = ::write(descriptor_, pending_.constData() + done, pending_.size() - done);
            if (written > 0)
                done += written;
            else if (written == 0 || errno != EINTR)
                fault_ = written == 0 ? EIO : errno;
        }
        pending_.resize(0);
        return fault_;
    }

protected:
    qint64 readData(char* /*data*/, qint64 /*size*/) override { return -1; }
    qint64 writeData(const char* data, qint64 size) override {
        hash_.addData(QByteArrayView(data, size));
        for (qint64 done = 0; fault_ == 0 && done < size; done += limits::mebibyte) {
            pending_.append(data + done, std::min(size - done, limits::mebibyte));
            if (pending_.size() >= limits::mebibyte)
                flush();
        }
        return fault_ == 0 ? size : -1;
    }

private:
    int descriptor_;
    QByteArray pending_;
    QCryptographicHash hash_{FileVersion::algorithm};
    int fault_ = 0;
};

/// The replacement of a shared file must stay open to the colleagues. Only root can keep the owner too.
void keepOwners(const QFileDevice& replacement, const QFileInfo& old) {
    if (fchown(replacement.handle(), old.ownerId(), old.groupId()) != 0)
        std::ignore = fchown(replacement.handle(), static_cast<uid_t>(-1), old.groupId());
}

std::unique_ptr<QFileDevice> openForWriting(const QString& path) {
    const QFileInfo info(path);
    if (info.isDir())
        throw writeFailure(path, Text::tr("it is a folder"));
    if (!info.dir().exists())
        throw writeFailure(path, Text::tr("its folder does not exist"));
    // A device or a pipe must be written to, and never replaced.
    std::unique_ptr<QFileDevice> file;
    if (info.exists() && !info.isFile())
        file = std::make_unique<QFile>(path);
    else
        file = std::make_unique<QSaveFile>(path);
    if (!file->open(QIODevice::WriteOnly))
        throw writeFailure(path, file->errorString());
    if (info.isFile())
        keepOwners(*file, info);
    return file;
}

void commitReplacement(QSaveFile& replacement, const QString& path) {
    if (!replacement.commit())
        throw writeFailure(path, replacement.errorString());
}

void commitIfUnchanged(QSaveFile& replacement, const QString& path, const FileVersion& written,
                       KnownFiles& known) {
    // The commit would wait for the disk after the check, and an edit during that wait would be lost.
    if (fdatasync(replacement.handle()) != 0 && errno != EINVAL)
        throw writeFailure(path, qt_error_string(errno));
    const FolderLock lock(path);
    known.checkUnchanged(path, written);
    commitReplacement(replacement, path);
    known.remember(path, written);
}

} // namespace

QByteArray readFile(const QString& path) {
    QFile file(path);
    if (QFileInfo(path).isDir())
        throw FileError(path, Text::tr("this is a folder, not a file"));
    if (!file.open(QIODevice::ReadOnly))
        throw FileError(path, filled(Text::tr("cannot be read: %1"), file.errorString()));
    QByteArray contents;
    // In pieces, since a pipe does not tell its size.
    while (true) {
        checkSize(std::max(file.size(), contents.size()), limits::fileBytes, path);
        const QByteArray piece = file.read(std::max(file.size() - contents.size(), limits::mebibyte));
        if (file.error() != QFile::NoError)
            throw FileError(path, filled(Text::tr("cannot be read: %1"), file.errorString()));
        if (piece.isEmpty())
            return contents;
        contents += piece;
    }
}

void checkSize(qint64 bytes, qint64 limit, const QString& path) {
    if (bytes > limit)
        throw FileError(
            path, filled(Text::tr("the file is larger than the limit of %1 MiB"), limit / limits::mebibyte));
}

void writeFile(const QString& path, const std::function<void(QIODevice&)>& write, KnownFiles* known) {
    const std::unique_ptr<QFileDevice> file = openForWriting(path);
    CheckedOutput out(file->handle());
    write(out);
    if (const int fault = out.flush(); fault != 0)
        throw writeFailure(path, qt_error_string(fault));
    auto* replacement = qobject_cast<QSaveFile*>(file.get());
    if (replacement != nullptr && known != nullptr)
        commitIfUnchanged(*replacement, path, out.version(), *known);
    else if (replacement != nullptr)
        commitReplacement(*replacement, path);
}

void writeFile(const QString& path, const QByteArray& contents, KnownFiles* known) {
    writeFile(
        path, [&](QIODevice& file) { file.write(contents); }, known);
}

void writeStandardOutput(const QByteArray& contents) {
    CheckedOutput out(STDOUT_FILENO);
    out.write(contents);
    if (const int fault = out.flush(); fault != 0)
        throw writeFailure(Text::tr("standard output"), qt_error_string(fault));
}

void reserveStandardStreams() {
    // A new descriptor gets the lowest free number, which is that of the closed stream.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (fcntl(stream, F_GETFD) < 0)
            std::ignore = ::open("/dev/null", O_RDONLY);
}

void checkWritable(const QString& path) {
    // Opening a pipe would wait for its reader, and closing it would end that reader.
    if (const QFileInfo info(path); !info.exists() || info.isFile() || info.isDir())
        openForWriting(path);
}

FileError writeFailure(const QString& path, const QString& reason) {
    return {path, filled(Text::tr("cannot be written: %1"), reason)};
}

QString extensionOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

} // namespace slotwise
