#include "ui/editors/term_fields.h"

#include "core/io/export/export.h"
#include "core/io/export/time_zones.h"
#include "core/io/project_format.h"
#include "ui/common/widgets.h"

#include <QDateEdit>
#include <QFormLayout>
#include <QLineEdit>
#include <QStringListModel>

namespace slotwise::ui {

TermFields::TermFields() : first_(new QDateEdit), last_(new QDateEdit) {
    QStringList zones;
    for (const QByteArray& zone : QTimeZone::availableTimeZoneIds())
        zones << zone;
    zone_ = searchableBox(new QStringListModel(zones, this), tr("Time zone"));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(tr("First day of term:"), first_);
    form->addRow(tr("Last day of term:"), last_);
    form->addRow(tr("Time zone:"), zone_);
    for (QDateEdit* edit : {first_, last_}) {
        edit->setCalendarPopup(true);
        edit->setDisplayFormat("yyyy-MM-dd");
        edit->setKeyboardTracking(false);
        connect(edit, &QDateEdit::dateChanged, this, [this] {
            const QSignalBlocker quiet(last_);
            last_->setMinimumDate(first_->date());
            Q_EMIT edited();
        });
    }
    connect(zone_, &QComboBox::activated, this, &TermFields::takeZone);
    // A zone that is typed but not listed activates nothing.
    connect(zone_->lineEdit(), &QLineEdit::editingFinished, this, &TermFields::takeZone);
}

void TermFields::takeZone() {
    const QString name = zone_->currentText().trimmed();
    if (zoneNamed(name).isValid() && std::exchange(takenZone_, name) != name)
        Q_EMIT edited();
}

void TermFields::setTerm(const Term& term) {
    const QSignalBlocker quiet(this);
    const Term dated = termWithDates(term);
    first_->setDate(toQDate(dated.firstDay));
    last_->setDate(toQDate(dated.lastDay));
    holidays_ = term.holidays;
    takenZone_ = term.timeZone.empty() ? QString(zoneNamed({}).id()) : toText(term.timeZone);
    zone_->setCurrentIndex(zone_->findText(takenZone_));
    zone_->setEditText(takenZone_);
}

Term TermFields::term() const {
    return {fromQDate(first_->date()), fromQDate(last_->date()), zone_->currentText().trimmed().toStdString(),
            holidays_};
}

} // namespace slotwise::ui
