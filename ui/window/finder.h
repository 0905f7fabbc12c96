#pragma once

#include "ui/document/scene.h"

#include <QLineEdit>

class QStringListModel;

namespace slotwise::ui {

/// Type to find an event, a room, a teacher or a student.
class Finder : public QLineEdit {
    Q_OBJECT

public:
    explicit Finder(Scene& scene);

Q_SIGNALS:
    void found(slotwise::EventId event);

private:
    struct Hit {
        /// None for an event.
        std::optional<SubjectKind> kind;
        int index = 0;
    };

    void search();
    void go(int row);

    Scene& scene_;
    std::vector<Hit> hits_;
    QStringListModel* labels_;
    QCompleter* completer_;
};

} // namespace slotwise::ui
