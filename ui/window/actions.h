#pragma once

#include "ui/common/theme.h"

#include <QFile>
#include <QMenu>

namespace slotwise::ui {

/// Adds a command to a menu. `name` is its object name, and its icon's if the resources have one.
inline QAction* addCommand(QMenu& menu, const char* name, const QString& text, const QKeySequence& keys,
                           QObject* context, const std::function<void()>& run) {
    QAction* action = menu.addAction(text, keys, context, run);
    action->setObjectName(name);
    if (QFile::exists(QStringLiteral(":/icons/%1.svg").arg(name)))
        action->setIcon(themedIcon(name));
    return action;
}

} // namespace slotwise::ui
