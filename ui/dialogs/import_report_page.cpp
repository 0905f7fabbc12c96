#include "ui/dialogs/import_report_page.h"

#include "core/analysis/proofs.h"
#include "core/model/lists.h"
#include "core/text/fault_wording.h"
#include "core/text/rule_wording.h"
#include "core/text/wording.h"
#include "ui/common/blocking_job.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPlainTextEdit>

namespace slotwise::ui {
namespace {

/// What a new project has without any table's saying so.
QStringList assumptionsIn(const Instance& imported, const Instance& base) {
    QStringList lines{describeWeek(imported.week())};
    for (const Rule& rule : base.data().rules)
        if (contains(imported.data().rules, rule))
            lines << describe(rule, imported);
    return lines;
}

} // namespace

ImportReportPage::ImportReportPage(const ImportColumnsPage& columns, Project& project)
    : columns_(columns), project_(project), text_(new QPlainTextEdit), choices_(new QFormLayout),
      meetingLength_(comboBox({tr("As the table says")}, tr("Split weekly hours into meetings of"))),
      listedTimes_(comboBox({tr("Automatic"), tr("when they cannot teach"),
                             tr("when they would rather not teach"), tr("when they can teach")},
                            tr("The times listed for teachers are"))),
      hiddenRows_(new QCheckBox(tr("Import the rows that are &hidden in the sheets"))),
      wishes_(new QCheckBox(tr("Add the usual &wishes: a course on different days and in one room, and "
                               "special rooms for those who need them"))) {
    constexpr int longestOffered = 6;
    setTitle(tr("What was read"));
    text_->setObjectName("importReport");
    text_->setAccessibleName(title());
    text_->setReadOnly(true);
    meetingLength_->setObjectName("meetingLength");
    wishes_->setObjectName("importWishes");
    for (int length = 1; length <= longestOffered; ++length)
        meetingLength_->addItem(tr("%n period(s)", nullptr, length));
    choices_->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    for (QComboBox* box : {meetingLength_, listedTimes_}) {
        choices_->addRow(box->accessibleName() + ':', box);
        connect(box, &QComboBox::activated, this, &ImportReportPage::runImport);
    }
    for (QCheckBox* box : {hiddenRows_, wishes_}) {
        box->setChecked(true);
        choices_->addRow(box);
        connect(box, &QCheckBox::toggled, this, &ImportReportPage::runImport);
    }
    setLayout(inColumn({{text_, 1}, choices_}));
}

void ImportReportPage::initializePage() {
    const ImportRequest request = columns_.request();
    choices_->setRowVisible(meetingLength_, request[TableKind::Events].layout.has(ColumnRole::Hours));
    choices_->setRowVisible(listedTimes_, request[TableKind::Availability].table != nullptr);
    choices_->setRowVisible(hiddenRows_, anyOf(request.sources, [](const ImportSource& source) {
                                return source.table &&
                                       anyOf(source.table->rows, std::mem_fn(&Table::Row::hidden));
                            }));
    runImport();
}

void ImportReportPage::runImport() {
    constexpr int mostProofs = 10;
    ImportRequest request = columns_.request();
    if (meetingLength_->currentIndex() > 0)
        request.meetingLength = meetingLength_->currentIndex();
    if (listedTimes_->currentIndex() > 0)
        request.listedTimes = static_cast<Willingness>(listedTimes_->currentIndex() - 1);
    request.hiddenRows = hiddenRows_->isChecked();
    request.wishes = wishes_->isChecked();
    ImportResult result;
    QStringList proofs;
    QStringList state;
    QString error;
    const auto run = [&](TaskControl& task) {
        result = importTables(request, &task);
        const Instance& instance = *result.project.instance;
        for (const Proof& proof : proveImpossible(instance))
            if (proofs.size() < mostProofs)
                proofs << describe(proof, instance);
        if (anyPlaced(result.project.timetable))
            state << describeState(score(instance, result.project.timetable));
    };
    imported_ = runWithProgress(this, tr("Importing…"), run, &error);
    choices_->setRowVisible(wishes_, imported_ && (!request.wishes || !result.wishes.isEmpty()));
    text_->setPlainText(error);
    if (imported_) {
        project_ = result.project;
        QStringList warnings = result.warnings();
        for (const Sheets& sheets : columns_.workbooks())
            warnings += unusedSheets(*sheets, request);
        addSection(Text::tr("Warnings:"), warnings);
        addSection(Text::tr("No complete timetable exists:"), proofs);
        addSection(tr("The timetable with the new tables:"), state);
        addSection(tr("Wishes that were added:"), result.wishes);
        if (request.base.instance->eventCount() == 0)
            addSection(tr("Assumed, and yours to change under Project data:"),
                       assumptionsIn(*project_.instance, *request.base.instance));
        for (const TableReport& report : result.reports)
            addSection(report.title, report.notes());
        text_->moveCursor(QTextCursor::Start);
    }
    setSubTitle(imported_ ? describeSize(*project_.instance)
                          : tr("Nothing was imported. Answer below, or go back to correct it."));
    Q_EMIT completeChanged();
}

void ImportReportPage::addSection(const QString& heading, const QStringList& lines) {
    if (lines.isEmpty())
        return;
    QTextCursor cursor(text_->document());
    cursor.movePosition(QTextCursor::End);
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    cursor.insertText(heading, bold);
    cursor.insertText(QStringLiteral("\n  • ") + lines.join(QStringLiteral("\n  • ")) + "\n\n",
                      QTextCharFormat());
}

} // namespace slotwise::ui
