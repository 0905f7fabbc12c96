#pragma once

#include "core/text/text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace slotwise {

template <class Items, class ToJson>
QJsonArray jsonArray(const Items& items, ToJson toJson) {
    QJsonArray array;
    for (const auto& item : items)
        array.append(toJson(item));
    return array;
}

template <class Numbers>
QJsonArray jsonNumbers(const Numbers& numbers) {
    return jsonArray(numbers, [](int number) { return number; });
}

/// Builds an object without the members that have their default value.
class JsonObject {
public:
    JsonObject& set(const char* key, const QJsonValue& value) { return unless(false, key, value); }
    JsonObject& unless(bool isDefault, const char* key, const QJsonValue& value) {
        if (!isDefault)
            object_.insert(QLatin1String(key), value);
        return *this;
    }
    JsonObject& text(const char* key, const std::string& text) {
        return unless(text.empty(), key, toText(text));
    }
    JsonObject& id(const char* key, int id) { return unless(id < 0, key, id); }
    template <class Ids>
    JsonObject& ids(const char* key, const Ids& ids) {
        return unless(ids.empty(), key, jsonNumbers(ids));
    }

    [[nodiscard]] const QJsonObject& value() const { return object_; }

private:
    QJsonObject object_;
};

} // namespace slotwise
