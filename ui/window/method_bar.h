#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QAction;

namespace slotwise::ui {

/// The two settings that everyone needs, the method and the time, and the way to the rest.
class MethodBar : public QWidget {
    Q_OBJECT

public:
    MethodBar(Document& document, QAction* moreSettings);
};

} // namespace slotwise::ui
