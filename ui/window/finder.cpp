#include "ui/window/finder.h"

#include "ui/grid/view_bar.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStringListModel>

namespace slotwise::ui {

Finder::Finder(Scene& scene)
    : scene_(scene), labels_(new QStringListModel(this)), completer_(new QCompleter(labels_, this)) {
    setObjectName("finder");
    setPlaceholderText(tr("Find a course, room or person"));
    setAccessibleName(placeholderText());
    setMaximumWidth(18 * fontMetrics().height());
    setMinimumWidth(13 * fontMetrics().height());
    setClearButtonEnabled(true);
    completer_->setWidget(this);
    completer_->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_->setMaxVisibleItems(12);
    completer_->popup()->setTextElideMode(Qt::ElideMiddle);
    // Or Down on the last hit would leave none chosen.
    completer_->setWrapAround(false);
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
    // `more` is another name that it may be found by.
    const auto offer = [&](Hit hit, const std::string& own, const std::string& more, int& found,
                           const auto& label) {
        const QString name = toText(own);
        const bool exact = name.compare(wanted, Qt::CaseInsensitive) == 0;
        if (wanted.isEmpty() ||
            (!exact &&
             (!(name + '\n' + toText(more)).contains(wanted, Qt::CaseInsensitive) || ++found > mostOfAKind)))
            return;
        hits_.insert(exact ? hits_.begin() + exactHits : hits_.end(), hit);
        labels.insert(exact ? exactHits++ : labels.size(), label().simplified());
    };
    const InstanceData& data = instance.data();
    for (int index = 0, found = 0; index < std::ssize(data.courses); ++index)
        if (const Course& course = data.courses[index]; !instance.meetingsOf(CourseId(index)).empty())
            offer({Hit::Type::Course, {}, index}, course.name, course.title, found,
                  [&] { return filled(tr("%1 (course)"), course.name + ' ' + course.title); });
    for (const ResourceKind kind :
         {ResourceKind::Teacher, ResourceKind::Group, ResourceKind::Room, ResourceKind::Student})
        for (int index = 0, found = 0; index < resourceCount(instance, kind) && !wanted.isEmpty(); ++index)
            offer({Hit::Type::Resource, kind, index}, resourceName(instance, {kind, index}),
                  kind == ResourceKind::Student ? data.students[index].fullName : std::string(), found, [&] {
                      return resourceLabel(instance, {kind, index});
                  });
    for (int index = 0, found = 0; index < instance.eventCount(); ++index)
        if (const Event& event = data.events[index];
            !event.course.valid() || event.name != data.courses[event.course].name)
            offer({Hit::Type::Event, {}, index}, event.name, {}, found,
                  [&] { return filled(tr("%1 (event)"), event.name); });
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
    if (hit.type == Hit::Type::Resource) {
        const Resource resource{hit.kind, hit.index};
        scene_.changeView([&](ViewChoice& view) { view.lit = resource; });
        scene_.showWeeks({resource});
    } else {
        // One meeting lights the others.
        scene_.reveal({hit.type == Hit::Type::Event
                           ? EventId(hit.index)
                           : scene_.instance().meetingsOf(CourseId(hit.index)).front()});
    }
    Q_EMIT found();
}

} // namespace slotwise::ui
