#pragma once

#include "core/io/export/grid.h"

#include <QDateTime>
#include <QSize>

namespace slotwise {

enum class Paper { A4, A3, A2, A1, A0 };

/// In the order of Paper.
inline QStringList paperNames() {
    return {"A4", "A3", "A2", "A1", "A0"};
}
/// In millimetres, lying on its long side.
QSize sizeOf(Paper paper);

/// Now, or the time that SOURCE_DATE_EPOCH gives, so that an export can be repeated to the byte.
QDateTime publishingTime();

/// The sheets that the PDF, the printer, the web page and the workbook all show, with their titles and grids.
class Publication {
public:
    Publication(const ExportedWeeks& weeks, bool overview, Paper paper);

    [[nodiscard]] const ExportedWeeks& weeks() const { return weeks_; }
    [[nodiscard]] bool isOverview() const { return overview_; }
    [[nodiscard]] Paper paper() const { return paper_; }

    struct Sheet {
        QString title;
        std::vector<Grid> grids;
        /// The resource's own unplaced events, or for one room all of them.
        QStringList unplaced;
    };
    /// One for each resource, and after the rooms one for the events that have none.
    [[nodiscard]] int sheetCount() const { return weeks_.count() + (withoutRoom_.empty() ? 0 : 1); }
    [[nodiscard]] QString sheetTitle(int index) const;
    [[nodiscard]] Sheet sheet(int index) const;

    /// Of nested groups only the smallest, whose weeks hold the larger ones' events. Events that are in
    /// nobody's row get one at the end.
    [[nodiscard]] std::vector<ResourceWeek> overviewRows() const;
    /// With all days in one grid.
    [[nodiscard]] Sheet overview() const;
    [[nodiscard]] QString overviewTitle() const;

    /// The project's title, and its term's dates. Each is empty where the project has none.
    [[nodiscard]] QString title() const;
    [[nodiscard]] QString term() const;
    /// Those two in one line.
    [[nodiscard]] QString caption() const;
    [[nodiscard]] const QString& printedOn() const { return printedOn_; }

private:
    ExportedWeeks weeks_;
    bool overview_;
    Paper paper_;
    QString printedOn_;
    std::vector<EventId> withoutRoom_;
};

} // namespace slotwise
