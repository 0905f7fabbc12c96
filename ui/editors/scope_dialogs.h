#pragma once

#include "core/text/rule_wording.h"

class QWidget;

namespace slotwise::ui {

/// Asks for the people, the events, the times or the rooms of a rule. Returns false if it is cancelled.
bool chooseScope(SentencePart::Blank blank, Rule& rule, InstancePtr instance, QWidget* parent);
/// Only that part of it.
void copyScope(SentencePart::Blank blank, const Rule& from, Rule& to);

} // namespace slotwise::ui
