#include "core/io/export/writers.h"
#include "core/io/tables/csv_writer.h"

namespace slotwise {

void writeCsv(const ExportedWeeks& weeks, QIODevice& out, TaskControl* task) {
    out.write(byteOrderMark);
    double rows = 0;
    weeks.forEachListRow([&](const QStringList& row) {
        out.write(csvLine(row));
        report(task, ++rows / (weeks.instance().enrolmentCount() + weeks.instance().eventCount() + 1));
    });
}

} // namespace slotwise
