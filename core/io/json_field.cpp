#include "core/io/json_field.h"

#include "core/io/encoding.h"
#include "core/io/files.h"

#include <QJsonDocument>

#include <cmath>

namespace slotwise {
namespace {

FileError errorAtByte(const QByteArray& text, qsizetype offset, const QString& file, const QString& cause) {
    const QByteArrayView before = QByteArrayView(text).first(std::min(offset, text.size()));
    return {file,
            filled(Text::tr("line %1, column %2"), before.count('\n') + 1,
                   before.size() - before.lastIndexOf('\n')),
            cause};
}

void checkNesting(const QByteArray& text, const QString& file) {
    int depth = 0;
    bool inString = false;
    for (qsizetype index = 0; index < text.size(); ++index) {
        const char byte = text[index];
        if (byte == '"')
            inString = !inString;
        else if (inString)
            index += byte == '\\' ? 1 : 0;
        else if (byte == ']' || byte == '}')
            --depth;
        else if ((byte == '[' || byte == '{') && ++depth > limits::nesting)
            throw errorAtByte(
                text, index, file,
                filled(Text::tr("the JSON is nested deeper than the limit of %1"), limits::nesting));
    }
}

} // namespace

JsonField JsonField::parse(const QByteArray& bytes, const QString& file) {
    const QByteArray text = unicodeToUtf8(bytes);
    checkNesting(text, file);
    QJsonParseError fault;
    const QJsonDocument document = QJsonDocument::fromJson(text, &fault);
    if (fault.error != QJsonParseError::NoError)
        throw errorAtByte(text, fault.offset, file,
                          filled(Text::tr("not valid JSON (%1)"), fault.errorString()));
    const auto asked = std::make_shared<Asked>();
    JsonField root(document.object(), nullptr, nullptr, 0, asked.get());
    root.allAsked_ = asked;
    root.file_ = file;
    return root;
}

JsonField::Asked& JsonField::entryFor(std::list<Asked>& entries, const char* key) {
    const auto found =
        std::find_if(entries.begin(), entries.end(), [&](const Asked& other) { return other.key == key; });
    return found != entries.end() ? *found : *entries.insert(found, {key});
}

const JsonField::Asked* JsonField::findEntry(const std::list<Asked>& entries, const QString& key) {
    for (const Asked& entry : entries)
        if (key == QLatin1String(entry.key.data(), std::ssize(entry.key)))
            return &entry;
    return nullptr;
}

JsonField JsonField::operator[](const char* key) const& {
    if (present() && !value_.isObject())
        throw expected(Text::tr("an object"));
    return {value_[QLatin1String(key)], this, key, 0, &entryFor(asked_->members, key)};
}

JsonField JsonField::ofSort(const char* key, const char* sort) const {
    asked_->sortKey = key;
    JsonField field = *this;
    field.asked_ = &entryFor(asked_->sorts, sort);
    entryFor(field.asked_->members, key);
    return field;
}

QStringList JsonField::unaskedKeys() const {
    QSet<QString> keys;
    addUnasked(value_, *asked_, {}, keys);
    QStringList sorted = keys.values();
    sorted.sort();
    return sorted;
}

void JsonField::addUnasked(const QJsonValue& value, const Asked& asked, const QString& path,
                           QSet<QString>& keys) {
    if (asked.members.empty())
        return;
    if (value.isArray()) {
        const QString itemPath = path + "[]";
        for (const auto& item : value.toArray())
            addUnasked(item, asked, itemPath, keys);
    }
    const QJsonObject object = value.toObject();
    const Asked* sort = asked.sortKey != nullptr
                            ? findEntry(asked.sorts, object[QLatin1String(asked.sortKey)].toString())
                            : nullptr;
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        const QString key = entry.key();
        const Asked* member = findEntry((sort != nullptr ? *sort : asked).members, key);
        const auto memberPath = [&] { return path.isEmpty() ? key : path + '.' + key; };
        if (member == nullptr)
            keys << memberPath();
        else if (!member->members.empty())
            addUnasked(entry.value(), *member, memberPath(), keys);
    }
}

bool JsonField::flagOr(bool absent) const {
    if (present() && !value_.isBool())
        throw expected(Text::tr("true or false"));
    return value_.toBool(absent);
}

int JsonField::integer(int lowest, int highest) const {
    const double value = value_.toDouble();
    if (!value_.isDouble() || value < lowest || value > highest || value != std::floor(value))
        throw expected(filled(Text::tr("a whole number from %1 to %2"), lowest, highest));
    return static_cast<int>(value);
}

double JsonField::number(double lowest, double highest) const {
    if (!value_.isDouble() || value_.toDouble() < lowest || value_.toDouble() > highest)
        throw expected(
            filled(Text::tr("a number from %1 to %2"), QString::number(lowest), QString::number(highest)));
    return value_.toDouble();
}

QString JsonField::text() const {
    if (!value_.isString())
        throw expected(Text::tr("a text"));
    return value_.toString();
}

int JsonField::oneOf(const QStringList& words) const {
    if (!words.contains(value_.toString()))
        throw expected(filled(Text::tr("one of: %1"), words.join(", ")));
    return static_cast<int>(words.indexOf(value_.toString()));
}

QJsonArray JsonField::items(qsizetype longest) const {
    if (present() && !value_.isArray())
        throw expected(Text::tr("a list"));
    QJsonArray array = value_.toArray();
    if (array.size() > longest)
        throw error(
            filled(Text::tr("the list has %1 items, more than the limit of %2"), array.size(), longest));
    return array;
}

QString JsonField::path() const {
    if (parent_ == nullptr)
        return {};
    const QString before = parent_->path();
    if (key_ == nullptr)
        return filled("%1[%2]", before, index_);
    return before.isEmpty() ? QString(key_) : before + '.' + key_;
}

FileError JsonField::error(const QString& cause) const {
    const JsonField* root = this;
    while (root->parent_ != nullptr)
        root = root->parent_;
    return {root->file_, path(), cause};
}

FileError JsonField::expected(const QString& what) const {
    return error(filled(present() ? Text::tr("expected %1") : Text::tr("missing; expected %1"), what));
}

} // namespace slotwise
