#pragma once

#include "ui/document/edits.h"

#include <QWidget>

namespace slotwise::ui {

/// A page of the project editor. It shows the project as it is, and makes each change an undo step at once.
class EditorPage : public QWidget {
    Q_OBJECT

public:
    explicit EditorPage(Workbench& workbench) : workbench_(workbench), shown_(sharedInstance()) {
        connect(&workbench.document(), &Document::changed, this, [this] {
            shown_ = sharedInstance();
            reload();
        });
    }

    /// Shows the project again.
    virtual void reload() = 0;

    [[nodiscard]] const InstancePtr& sharedInstance() const { return workbench_.project().instance; }
    [[nodiscard]] const InstancePtr& shownInstance() const { return shown_; }
    [[nodiscard]] const Instance& instance() const { return *shown_; }
    [[nodiscard]] const InstanceData& instanceData() const { return instance().data(); }

    /// Returns false if the change was refused.
    bool change(const QString& text, const std::function<void(InstanceData&)>& edit) {
        const QString refusal = editInstance(workbench_, text, edit);
        Q_EMIT refused(refusal);
        return refusal.isEmpty();
    }

Q_SIGNALS:
    /// Empty after a change that went through.
    void refused(const QString& reason);

protected:
    [[nodiscard]] bool isCurrent() const { return shown_ == sharedInstance(); }
    [[nodiscard]] Workbench& workbench() const { return workbench_; }

private:
    Workbench& workbench_;
    /// The project's, from the moment that the page is told to reload. Until then its rows are those of the
    /// old one.
    InstancePtr shown_;
};

} // namespace slotwise::ui
