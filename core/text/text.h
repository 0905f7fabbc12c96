#pragma once

#include <QCoreApplication>
#include <QString>

#include <concepts>
#include <string>

namespace slotwise {

/// The translation context of all text outside a QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(slotwise::Text)
};

inline QString toText(const QString& text) {
    return text;
}
inline QString toText(const std::string& text) {
    return QString::fromStdString(text);
}
inline QString toText(std::integral auto number) {
    return QString::number(number);
}

/// Fills %1, %2, ... in one pass, so that a name which itself holds "%2" stays as it is.
template <class... Arguments>
QString filled(const QString& pattern, const Arguments&... arguments) {
    return pattern.arg(toText(arguments)...);
}

/// A value from a file, cut to a length that suits a message.
inline QString excerpt(const QString& value) {
    constexpr int longest = 40;
    QString shown = value.left(longest);
    for (QChar& character : shown)
        if (character.category() == QChar::Other_Control)
            character = QChar::ReplacementCharacter;
    return value.size() > longest ? shown + QChar(u'…') : shown;
}

} // namespace slotwise
