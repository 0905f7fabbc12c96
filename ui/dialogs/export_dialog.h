#pragma once

#include "core/io/export/export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace slotwise::ui {

class SubjectChooser;
class TermFields;

/// Asks what to export, or to print: the format, and whose weeks.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Project& project, std::optional<Subject> subject, bool printing, QWidget* parent);

    [[nodiscard]] QString extension() const;
    [[nodiscard]] QString filter() const;
    [[nodiscard]] ExportOptions options() const;
    [[nodiscard]] Term term() const;
    void accept() override;

private:
    void adapt();

    InstancePtr instance_;
    bool printing_;
    QFormLayout* form_;
    QComboBox* format_;
    SubjectChooser* chooser_;
    QCheckBox* split_;
    QCheckBox* allowLoss_;
    TermFields* term_;
};

} // namespace slotwise::ui
