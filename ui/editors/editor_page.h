#pragma once

#include "ui/document/edits.h"

#include <QWidget>

namespace slotwise::ui {

/// A page of the project editor. It shows the project as it is, and makes each change an undo step at once.
class EditorPage : public QWidget {
    Q_OBJECT

public:
    explicit EditorPage(Workbench& workbench) : workbench_(workbench) {}

    /// Shows the project again.
    virtual void reload() = 0;

    [[nodiscard]] const Instance& instance() const { return *workbench_.project().instance; }
    [[nodiscard]] const InstanceData& instanceData() const { return instance().data(); }

    /// Returns false if the change was refused.
    bool change(const QString& text, const std::function<void(InstanceData&)>& edit,
                Match match = Match::ByPosition) {
        const QString refusal = editInstance(workbench_, text, match, edit);
        Q_EMIT refused(refusal);
        return refusal.isEmpty();
    }

Q_SIGNALS:
    /// Empty after a change that went through.
    void refused(const QString& reason);

protected:
    [[nodiscard]] Workbench& workbench() const { return workbench_; }

private:
    Workbench& workbench_;
};

} // namespace slotwise::ui
