#pragma once

#include "core/io/export/export.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace slotwise::ui {

class ExportPreview;
class ResourceChooser;
class TermFields;

/// Asks what to export, or to print: the format, whose weeks and the paper, beside a preview.
class ExportDialog : public QDialog {
    Q_OBJECT

public:
    ExportDialog(const Project& project, std::optional<Resource> resource, bool printing, QWidget* parent);

    [[nodiscard]] QString extension() const;
    [[nodiscard]] QString filter() const;
    [[nodiscard]] ExportOptions options() const;
    [[nodiscard]] Term term() const;
    void accept() override;

private:
    [[nodiscard]] bool offersOverview() const;
    [[nodiscard]] bool offersSplit() const;
    /// Why the project cannot be exported as chosen, or nothing.
    [[nodiscard]] QString obstacle() const;
    void adapt();

    Project project_;
    bool printing_;
    QFormLayout* form_;
    QComboBox* format_;
    ResourceChooser* chooser_;
    QCheckBox* overview_;
    QComboBox* paper_;
    QCheckBox* split_;
    QCheckBox* allowLoss_;
    TermFields* term_;
    ExportPreview* preview_;
};

} // namespace slotwise::ui
