#include "ui/window/finder.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStringListModel>

namespace slotwise::ui {

Finder::Finder(Scene& scene)
    : scene_(scene), labels_(new QStringListModel(this)), completer_(new QCompleter(labels_, this)) {
    setObjectName("finder");
    setPlaceholderText(tr("Find an event, room or person"));
    setAccessibleName(placeholderText());
    setMaximumWidth(18 * fontMetrics().height());
    setClearButtonEnabled(true);
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(12);
    connect(this, &QLineEdit::textEdited, this, &Finder::search);
    connect(completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { go(index.row()); });
    connect(&scene, &Scene::instanceChanged, this, [this] {
        clear();
        search();
    });
}

void Finder::search() {
    constexpr int mostOfAKind = 12;
    const Instance& instance = scene_.instance();
    const QString wanted = text().trimmed();
    hits_.clear();
    QStringList labels;
    int exactHits = 0;
    const auto collect = [&](std::optional<SubjectKind> kind, int count, const QString& pattern) {
        for (int index = 0, found = 0; index < count && !wanted.isEmpty(); ++index) {
            const QString name =
                toText(kind ? subjectName(instance, {*kind, index}) : instance.event(EventId(index)).name);
            if (!name.contains(wanted, Qt::CaseInsensitive))
                continue;
            const bool exact = name.size() == wanted.size();
            if (!exact && ++found > mostOfAKind)
                continue;
            hits_.insert(exact ? hits_.begin() + exactHits : hits_.end(), {kind, index});
            labels.insert(exact ? exactHits++ : labels.size(), filled(pattern, name.simplified()));
        }
    };
    collect(std::nullopt, instance.eventCount(), tr("%1 (event)"));
    collect(SubjectKind::Room, instance.roomCount(), tr("%1 (room)"));
    collect(SubjectKind::Teacher, instance.teacherCount(), tr("%1 (teacher)"));
    collect(SubjectKind::Student, instance.studentCount(), tr("%1 (student)"));
    labels_->setStringList(labels.isEmpty() ? QStringList(tr("Nothing has that name.")) : labels);
    if (wanted.isEmpty()) {
        completer_->popup()->hide();
        return;
    }
    completer_->complete();
    completer_->popup()->setCurrentIndex(completer_->completionModel()->index(0, 0));
}

void Finder::go(int row) {
    if (row < 0 || row >= std::ssize(hits_))
        return;
    const Hit hit = hits_[row];
    clear();
    if (hit.kind)
        Q_EMIT scene_.weekRequested({*hit.kind, hit.index});
    else
        Q_EMIT found(EventId(hit.index));
}

} // namespace slotwise::ui
