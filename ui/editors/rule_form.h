#pragma once

#include "core/text/rule_wording.h"
#include "ui/editors/editor_page.h"

class QComboBox;
class QSpinBox;

namespace slotwise::ui {

/// A rule's sentence with its blanks as controls, built from its kind's description alone.
class RuleForm : public QWidget {
    Q_OBJECT

public:
    explicit RuleForm(EditorPage& page);

    /// Shows the first. A change of strength reaches all, and that of a blank all of the same kind.
    void display(std::vector<RuleId> rules);

private:
    [[nodiscard]] const Rule& first() const { return page_.instance().rule(rules_.front()); }
    void build(const std::vector<SentencePart>& parts);
    QWidget* controlFor(const SentencePart& part);
    void fill(const std::vector<SentencePart>& parts);
    void change(bool sameKindOnly, const std::function<void(Rule&)>& edit);

    EditorPage& page_;
    std::vector<RuleId> rules_;
    /// Null while there are no controls.
    const RuleKind* builtFor_ = nullptr;
    QWidget* sentence_;
    /// One for each part of the sentence.
    std::vector<QWidget*> controls_;
    QComboBox* strength_;
    QSpinBox* weight_;
};

} // namespace slotwise::ui
