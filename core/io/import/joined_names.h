#pragma once

#include "core/io/import/report.h"
#include "core/io/import/roles.h"

#include <QHash>
#include <QSet>

namespace slotwise {

/// Takes apart teachers or groups that are joined by a slash, an ampersand or a word such as "and". Names
/// hold those too, so each is judged by its shape and by the other names of its table.
class JoinedNames {
public:
    JoinedNames(ColumnRole role, QSet<QString> names) : role_(role), names_(std::move(names)) {}

    /// The name itself if it is only one. Reports what it splits, and warns where it is in doubt.
    QStringList split(const QString& name, TableReport& report);

private:
    enum class Verdict { One, PerhapsSeveral, Several };

    [[nodiscard]] Verdict judgeTeachers(const QString& name, QStringList& parts) const;
    [[nodiscard]] Verdict judgeGroups(const QString& name, QStringList& parts) const;
    [[nodiscard]] qsizetype knownAmong(const QStringList& parts) const;

    ColumnRole role_;
    QSet<QString> names_;
    QHash<QString, QStringList> judged_;
};

} // namespace slotwise
