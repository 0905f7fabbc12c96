#include "ui/panels/subject_chooser.h"

#include "ui/common/widgets.h"

namespace slotwise::ui {

SubjectChooser::SubjectChooser(bool offersAll, Qt::Orientation orientation)
    : extraRows_(offersAll ? 1 : 0), instance_(makeInstance({})),
      kinds_(comboBox({tr("Room"), tr("Student"), tr("Teacher"), tr("Group")}, tr("Whose week"))),
      rows_(new RowsModel({{.value =
                                [this](int row) {
                                    return row < extraRows_
                                               ? tr("All")
                                               : toText(subjectName(*instance_, {listed_, row - extraRows_}));
                                }}},
                          this)),
      names_(searchableBox(rows_, tr("Name"))) {
    setLayout(orientation == Qt::Horizontal ? inRow({kinds_, {names_, 1}}) : inColumn({kinds_, names_}));
    connect(kinds_, &QComboBox::currentIndexChanged, this, [this] {
        listNames();
        Q_EMIT chosen();
    });
    connect(names_, &QComboBox::activated, this, &SubjectChooser::chosen);
}

void SubjectChooser::listNames() {
    rows_->setRowCount(0);
    listed_ = kind();
    rows_->setRowCount(subjectCount(*instance_, listed_) + extraRows_);
    names_->setCurrentIndex(0);
}

void SubjectChooser::setInstance(InstancePtr instance) {
    const int row = names_->currentIndex();
    rows_->setRowCount(0);
    instance_ = std::move(instance);
    listNames();
    names_->setCurrentIndex(row < names_->count() ? std::max(row, 0) : 0);
}

void SubjectChooser::choose(Subject subject) {
    kinds_->setCurrentIndex(static_cast<int>(subject.kind));
    names_->setCurrentIndex(subject.index + extraRows_);
    Q_EMIT chosen();
}

SubjectKind SubjectChooser::kind() const {
    return static_cast<SubjectKind>(kinds_->currentIndex());
}

std::optional<int> SubjectChooser::index() const {
    const int index = names_->currentIndex() - extraRows_;
    return index >= 0 ? std::optional(index) : std::nullopt;
}

bool SubjectChooser::settle() {
    if (names_->currentText() == names_->itemText(names_->currentIndex()))
        return true;
    const int row = names_->findText(names_->currentText(), Qt::MatchFixedString);
    if (row >= 0)
        names_->setCurrentIndex(row);
    return row >= 0;
}

} // namespace slotwise::ui
