#pragma once

#include "core/text/text.h"

#include <exception>

namespace slotwise {

/// A function that gives an error's words, so that they are translated only if the error happens.
using Complaint = QString (*)();

/// Why a file cannot be read or written.
class FileError : public std::exception {
public:
    FileError(QString file, QString place, QString cause)
        : file(std::move(file)), place(std::move(place)), cause(std::move(cause)), utf8_(message().toUtf8()) {
    }
    FileError(QString file, QString cause) : FileError(std::move(file), QString(), std::move(cause)) {}
    static FileError atLine(QString file, qint64 line, QString cause) {
        return {std::move(file), filled(Text::tr("line %1"), line), std::move(cause)};
    }

    [[nodiscard]] FileError settledBy(const QString& options) const {
        FileError error = *this;
        error.remedy = options;
        return error;
    }

    [[nodiscard]] QString message() const {
        return (place.isEmpty() ? file : file + ", " + place) + ": " + cause;
    }
    [[nodiscard]] const char* what() const noexcept override { return utf8_.constData(); }

    QString file;
    /// A line, a cell or a field. Empty when the cause is about the whole file.
    QString place;
    QString cause;
    /// The options of slotwise-cli that settle it, if any do. The window has controls for the same.
    QString remedy;

private:
    QByteArray utf8_;
};

} // namespace slotwise
