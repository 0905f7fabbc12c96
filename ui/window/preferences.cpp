#include "ui/window/preferences.h"

#include <QFileInfo>
#include <QSettings>

namespace slotwise::ui::preferences {
namespace {

constexpr const char* recentKey = "files/recent";
constexpr const char* languageKey = "view/language";
constexpr const char* themeKey = "view/theme";
constexpr int mostRecentFiles = 8;

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void addRecentFile(const QString& path) {
    removeRecentFile(path);
    QSettings().setValue(
        recentKey, (QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles()).mid(0, mostRecentFiles));
}

void removeRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(QFileInfo(path).absoluteFilePath());
    QSettings().setValue(recentKey, files);
}

QString language() {
    return QSettings().value(languageKey).toString();
}

void setLanguage(const QString& code) {
    QSettings().setValue(languageKey, code);
}

Theme theme() {
    return static_cast<Theme>(
        std::clamp(QSettings().value(themeKey).toInt(), 0, static_cast<int>(Theme::Dark)));
}

void setTheme(Theme theme) {
    QSettings().setValue(themeKey, static_cast<int>(theme));
}

} // namespace slotwise::ui::preferences
