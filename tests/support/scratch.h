#pragma once

#include "core/io/files.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>

#include <ostream>

namespace slotwise::test {

/// A folder that goes with the test.
class Scratch {
public:
    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] QByteArray read(const QString& name) const { return readFile(path(name)); }
    /// Returns the path.
    QString write(const QString& name, const QByteArray& contents) {
        writeFile(path(name), contents);
        return path(name);
    }

private:
    QTemporaryDir folder_;
};

/// The message of the FileError that the action throws, and its remedy. Empty if it throws none.
template <class Action>
std::string failureOf(Action action) {
    try {
        action();
    } catch (const FileError& error) {
        return (error.message() + ' ' + error.remedy).toStdString();
    }
    return {};
}

inline QString dataPath(const QString& name) {
    return QString::fromStdString(sourcePath("tests/data/")) + name;
}

} // namespace slotwise::test

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}
