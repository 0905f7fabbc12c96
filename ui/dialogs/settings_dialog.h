#pragma once

#include "core/model/settings.h"

#include <QDialog>

#include <functional>

class QLabel;

namespace slotwise::ui {

/// The seed, the threads and the paper's parameters.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    SettingsDialog(const SolverSettings& settings, QWidget* parent);

    [[nodiscard]] const SolverSettings& settings() const { return settings_; }
    void accept() override;

private:
    QWidget* buildPaperGroup();
    QWidget* field(int& value, int lowest, int highest);
    QWidget* field(double& value, double lowest);

    SolverSettings settings_;
    /// Each shows one value again.
    std::vector<std::function<void()>> reloads_;
    QLabel* error_;
};

} // namespace slotwise::ui
