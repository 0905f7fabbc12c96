#pragma once

#include "ui/document/document.h"

class QWidget;

/// The two settings that everyone needs, for the toolbar.
namespace slotwise::ui {

QWidget* timeLimitBox(Document& document);
QWidget* engineBox(Document& document);

} // namespace slotwise::ui
