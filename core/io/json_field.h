#pragma once

#include "core/io/file_error.h"

#include <QJsonArray>
#include <QJsonObject>

namespace slotwise {

/// A value in a JSON file that knows its path, so that every complaint names its place. All throw FileError.
/// A field refers to its parent, which must outlive it.
class JsonField {
public:
    static JsonField parse(const QByteArray& bytes, const QString& file);

    /// A member that the object need not have.
    [[nodiscard]] JsonField operator[](const char* key) const&;
    [[nodiscard]] bool present() const { return !value_.isUndefined() && !value_.isNull(); }

    [[nodiscard]] int integer(int lowest, int highest) const;
    [[nodiscard]] double number(double lowest, double highest) const;
    [[nodiscard]] QString text() const;
    [[nodiscard]] std::string name() const { return text().toStdString(); }
    /// The position of the text among the words.
    [[nodiscard]] int oneOf(const QStringList& words) const;

    /// Reads each item of a list, which counts as empty if it is absent.
    template <class Read>
    auto list(qsizetype longest, Read read) const {
        const QJsonArray array = items(longest);
        std::vector<decltype(read(*this))> result;
        result.reserve(array.size());
        for (qsizetype index = 0; index < array.size(); ++index)
            result.push_back(read(JsonField(array[index], this, nullptr, index)));
        return result;
    }

    [[nodiscard]] FileError error(const QString& cause) const;
    [[nodiscard]] FileError expected(const QString& what) const;

private:
    JsonField(QJsonValue value, const JsonField* parent, const char* key, qsizetype index)
        : value_(std::move(value)), parent_(parent), key_(key), index_(index) {}
    [[nodiscard]] QJsonArray items(qsizetype longest) const;
    [[nodiscard]] QString path() const;

    QJsonValue value_;
    const JsonField* parent_;
    const char* key_;
    qsizetype index_;
    /// In the root only.
    QString file_;
};

} // namespace slotwise
