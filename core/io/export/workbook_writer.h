#pragma once

#include "core/io/file_error.h"

#include <QIODevice>
#include <QSet>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <clocale>

namespace slotwise {

/// Fills a workbook row by row with libxlsxwriter, and guards against its faults. Every text is written as a
/// string, so none becomes a formula. Use it on one thread. Throws FileError.
class WorkbookWriter {
public:
    /// `file` is for messages.
    explicit WorkbookWriter(QString file);
    ~WorkbookWriter();
    WorkbookWriter(const WorkbookWriter&) = delete;
    WorkbookWriter& operator=(const WorkbookWriter&) = delete;

    [[nodiscard]] lxw_format* addFormat() { return workbook_add_format(workbook_); }
    /// The title is made fit for a sheet's name.
    void addSheet(const QString& title);
    [[nodiscard]] lxw_worksheet* sheet() const { return sheet_; }
    [[nodiscard]] lxw_row_t row() const { return row_; }
    /// A row cannot be gone back to.
    void nextRow() { ++row_; }

    struct Run {
        QString text;
        lxw_format* font = nullptr;
    };
    void put(int column, const QString& text, lxw_format* format);
    /// A line for each, in its own font.
    void put(int column, const std::vector<Run>& lines, lxw_format* format);
    void putNumber(int column, int number);
    /// From the present row down. It writes no cell.
    void merge(int column, int columns, int rows);

    /// Writes nothing unless every part of the workbook came out whole.
    void finish(QIODevice& out);

private:
    /// libxlsxwriter prints numbers in the C library's locale, which Qt sets to the user's.
    class PlainNumbers {
    public:
        PlainNumbers() : plain_(newlocale(LC_ALL_MASK, "C", nullptr)), before_(uselocale(plain_)) {}
        ~PlainNumbers() {
            uselocale(before_);
            freelocale(plain_);
        }
        PlainNumbers(const PlainNumbers&) = delete;
        PlainNumbers& operator=(const PlainNumbers&) = delete;

    private:
        locale_t plain_;
        locale_t before_;
    };

    void check(lxw_error fault) const;
    void wrote(lxw_error fault);

    PlainNumbers numbers_;
    QString file_;
    /// libxlsxwriter writes only to a path of its own.
    QTemporaryDir folder_;
    lxw_workbook* workbook_ = nullptr;
    lxw_worksheet* sheet_ = nullptr;
    lxw_row_t row_ = 0;
    qint64 cellCount_ = 0;
    /// Excel keeps "History" for itself.
    QSet<QString> sheetNames_{"history"};
};

} // namespace slotwise
