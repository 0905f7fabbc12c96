#include "ui/dialogs/resource_chooser.h"

#include "ui/common/widgets.h"

namespace slotwise::ui {

ResourceChooser::ResourceChooser(InstancePtr instance, Resource resource)
    : instance_(std::move(instance)),
      kinds_(comboBox({tr("Room"), tr("Student"), tr("Teacher"), tr("Group")}, tr("Whose week"))),
      rows_(new RowsModel(
          {{.value =
                [this](int row) {
                    return row == 0 ? tr("All") : toText(resourceName(*instance_, {listed_, row - 1}));
                }}},
          this)),
      names_(searchableBox(rows_, tr("Name"))) {
    setLayout(inColumn({kinds_, names_}));
    kinds_->setCurrentIndex(static_cast<int>(resource.kind));
    listNames();
    names_->setCurrentIndex(resource.index + 1);
    connect(kinds_, &QComboBox::currentIndexChanged, this, [this] {
        listNames();
        Q_EMIT chosen();
    });
    connect(names_, &QComboBox::activated, this, &ResourceChooser::chosen);
}

void ResourceChooser::listNames() {
    rows_->setRowCount(0);
    listed_ = kind();
    rows_->setRowCount(resourceCount(*instance_, listed_) + 1);
    names_->setCurrentIndex(0);
}

ResourceKind ResourceChooser::kind() const {
    return static_cast<ResourceKind>(kinds_->currentIndex());
}

std::optional<int> ResourceChooser::index() const {
    const int index = names_->currentIndex() - 1;
    return index >= 0 ? std::optional(index) : std::nullopt;
}

bool ResourceChooser::settle() {
    if (names_->currentText() == names_->itemText(names_->currentIndex()))
        return true;
    const int row = names_->findText(names_->currentText(), Qt::MatchFixedString);
    if (row >= 0)
        names_->setCurrentIndex(row);
    return row >= 0;
}

} // namespace slotwise::ui
