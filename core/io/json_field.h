#pragma once

#include "core/io/file_error.h"
#include "core/model/limits.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QSet>
#include <list>
#include <memory>

namespace slotwise {

/// A value in a JSON file that knows its path, so that every complaint names its place. All throw FileError.
/// A field refers to its parent, which must outlive it.
class JsonField {
public:
    static JsonField parse(const QByteArray& bytes, const QString& file);

    /// A member that the object need not have.
    [[nodiscard]] JsonField operator[](const char* key) const&;
    /// This object, as one of several sorts that the text of its member `key` tells apart. A key that one
    /// sort is asked for stays unasked in the others. `sort` must outlive the root.
    [[nodiscard]] JsonField ofSort(const char* key, const char* sort) const;
    [[nodiscard]] bool present() const { return !value_.isUndefined() && !value_.isNull(); }

    [[nodiscard]] int integer(int lowest, int highest) const;
    [[nodiscard]] int integerOr(int absent, int lowest, int highest) const {
        return present() ? integer(lowest, highest) : absent;
    }
    [[nodiscard]] bool flagOr(bool absent) const;
    [[nodiscard]] bool isText() const { return value_.isString(); }
    [[nodiscard]] double number(double lowest, double highest) const;
    [[nodiscard]] QString text() const;
    [[nodiscard]] std::string name() const { return text().toStdString(); }
    [[nodiscard]] std::string nameOrEmpty() const { return present() ? name() : std::string(); }
    /// The position of the text among the words.
    [[nodiscard]] int oneOf(const QStringList& words) const;

    /// Reads each item of a list, which counts as empty if it is absent.
    template <class Read>
    auto list(qsizetype longest, Read read) const {
        const QJsonArray array = items(longest);
        std::vector<decltype(read(*this))> result;
        result.reserve(array.size());
        for (qsizetype index = 0; index < array.size(); ++index)
            result.push_back(read(JsonField(array[index], this, nullptr, index, asked_)));
        return result;
    }

    /// A position in a list of `count` items.
    template <class IdType>
    [[nodiscard]] IdType id(std::size_t count) const {
        if (count == 0)
            throw error(Text::tr("this refers to something that does not exist"));
        return IdType(integer(0, static_cast<int>(count) - 1));
    }
    template <class IdType>
    [[nodiscard]] IdType idOrNone(std::size_t count) const {
        return present() ? id<IdType>(count) : IdType();
    }
    template <class IdType>
    [[nodiscard]] std::vector<IdType> ids(std::size_t count) const {
        return list(limits::students, [&](const JsonField& item) { return item.id<IdType>(count); });
    }

    /// The members that nobody has asked for, such as "events[].colour", each once.
    [[nodiscard]] QStringList unaskedKeys() const;

    [[nodiscard]] FileError error(const QString& cause) const;
    [[nodiscard]] FileError expected(const QString& what) const;

private:
    /// The keys that were asked for in one place of the file. The items of a list share theirs.
    struct Asked {
        std::string_view key;
        std::list<Asked> members;
        /// Where objects come in sorts: the member that tells them apart, and what each sort was asked for.
        const char* sortKey = nullptr;
        std::list<Asked> sorts;
    };

    JsonField(QJsonValue value, const JsonField* parent, const char* key, qsizetype index, Asked* asked)
        : value_(std::move(value)), parent_(parent), key_(key), index_(index), asked_(asked) {}
    static Asked& entryFor(std::list<Asked>& entries, const char* key);
    static const Asked* findEntry(const std::list<Asked>& entries, const QString& key);
    static void addUnasked(const QJsonValue& value, const Asked& asked, const QString& path,
                           QSet<QString>& keys);
    [[nodiscard]] QJsonArray items(qsizetype longest) const;
    [[nodiscard]] QString path() const;

    QJsonValue value_;
    const JsonField* parent_;
    const char* key_;
    qsizetype index_;
    Asked* asked_;
    /// In the root only.
    QString file_;
    std::shared_ptr<Asked> allAsked_;
};

} // namespace slotwise
