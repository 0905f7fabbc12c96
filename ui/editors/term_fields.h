#pragma once

#include "core/model/project.h"

#include <QWidget>

class QComboBox;
class QDateEdit;

namespace slotwise::ui {

/// The term's first and last day, and its time zone. Its holidays pass through unchanged.
class TermFields : public QWidget {
    Q_OBJECT

public:
    TermFields();

    /// What the term lacks is shown as a calendar would assume it.
    void setTerm(const Term& term);
    [[nodiscard]] Term term() const;

Q_SIGNALS:
    void edited();

private:
    void takeZone();

    QDateEdit* first_;
    QDateEdit* last_;
    QComboBox* zone_;
    QString takenZone_;
    std::vector<Holiday> holidays_;
};

} // namespace slotwise::ui
