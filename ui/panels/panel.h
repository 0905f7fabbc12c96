#pragma once

#include "ui/document/workbench.h"

#include <QWidget>

namespace slotwise::ui {

/// A view that follows the frame, but works only while it can be seen.
class Panel : public QWidget {
public:
    explicit Panel(Workbench& workbench) : workbench_(workbench) {
        connect(&workbench.scene(), &Scene::frameChanged, this, &Panel::invalidate);
        connect(&workbench.scene(), &Scene::instanceChanged, this, [this] { forget(); });
    }

protected:
    /// Brings the panel up to date.
    virtual void refresh() = 0;
    /// Drops every id that the panel holds, as the instance is another one now.
    virtual void forget() = 0;

    void invalidate() {
        stale_ = !isVisible();
        if (!stale_)
            refresh();
    }
    void reportFailuresOf(LatestJob& job) {
        job.failed = [this](const QString& cause) { Q_EMIT scene().failed(cause); };
    }
    void showEvent(QShowEvent* /*event*/) override {
        if (std::exchange(stale_, false))
            refresh();
    }

    [[nodiscard]] Workbench& workbench() const { return workbench_; }
    [[nodiscard]] Scene& scene() const { return workbench_.scene(); }
    [[nodiscard]] const Frame& frame() const { return scene().frame(); }
    [[nodiscard]] const Instance& instance() const { return scene().instance(); }

private:
    Workbench& workbench_;
    bool stale_ = true;
};

} // namespace slotwise::ui
