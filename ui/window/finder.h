#pragma once

#include "ui/document/scene.h"

#include <QLineEdit>

class QStringListModel;

namespace slotwise::ui {

/// Type to find a course, an event, a group, a room or a person.
class Finder : public QLineEdit {
    Q_OBJECT

public:
    explicit Finder(Scene& scene);

Q_SIGNALS:
    void found();

private:
    struct Hit {
        enum class Type { Course, Event, Resource };
        Type type{};
        ResourceKind kind{};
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
