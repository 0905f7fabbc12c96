#pragma once

#include "ui/common/theme.h"

#include <QStringList>

/// What is remembered between starts, apart from the window's layout.
namespace slotwise::ui::preferences {

QStringList recentFiles();
void addRecentFile(const QString& path);
void removeRecentFile(const QString& path);

/// Empty follows the system.
QString language();
void setLanguage(const QString& code);

Theme theme();
void setTheme(Theme theme);

} // namespace slotwise::ui::preferences
