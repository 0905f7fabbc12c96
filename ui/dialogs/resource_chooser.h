#pragma once

#include "core/io/export/exported_weeks.h"
#include "ui/common/rows_model.h"

class QComboBox;

namespace slotwise::ui {

/// Chooses a room, a student, a teacher or a group: first the kind, then a name, by typing or from a list.
class ResourceChooser : public QWidget {
    Q_OBJECT

public:
    /// It begins with `resource`, whose index is -1 for all of its kind.
    ResourceChooser(InstancePtr instance, Resource resource);

    [[nodiscard]] ResourceKind kind() const;
    /// None for all.
    [[nodiscard]] std::optional<int> index() const;
    /// False while the box holds typed text that is nobody's name.
    [[nodiscard]] bool settle();

Q_SIGNALS:
    void chosen();

private:
    void listNames();

    InstancePtr instance_;
    /// The kind that the names are listed for.
    ResourceKind listed_ = ResourceKind::Room;
    QComboBox* kinds_;
    RowsModel* rows_;
    QComboBox* names_;
};

} // namespace slotwise::ui
