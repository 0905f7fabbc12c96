#pragma once

#include <QStringList>

#include <vector>

namespace slotwise {

/// The first few, and how many more there are.
QString someOf(const QStringList& names);

/// What the import did with one table.
struct TableReport {
    struct LeftOut {
        QString reason;
        /// Whether the rows said something that the project now lacks.
        bool loses = false;
        int count = 0;
        /// The first few.
        QList<int> rows;
    };

    /// A sentence whose %1 stands for the items that it is about, if it has any.
    struct Remark {
        QString sentence;
        bool warns = false;
        QStringList items;
    };

    QString title;
    int rowsUsed = 0;
    QStringList usedColumns;
    QStringList ignoredColumns;
    std::vector<LeftOut> leftOut;
    std::vector<Remark> remarks;

    void leaveOut(int row, const QString& reason, bool loses);
    /// For a column that turned out to be of no use.
    void ignore(const QString& heading);
    /// Each sentence is said once, with all its items.
    void note(const QString& sentence, const QString& item = {});
    void warn(const QString& sentence, const QString& item = {});

    /// What was lost or assumed, and the routine rest, in sentences.
    [[nodiscard]] QStringList warnings() const;
    [[nodiscard]] QStringList notes() const;
};

} // namespace slotwise
