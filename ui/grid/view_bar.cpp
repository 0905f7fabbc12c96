#include "ui/grid/view_bar.h"

#include "core/model/lists.h"
#include "core/text/wording.h"
#include "ui/common/widgets.h"

#include <QButtonGroup>
#include <QLineEdit>
#include <QStackedWidget>
#include <QToolButton>

namespace slotwise::ui {
namespace {

using Filter = ViewChoice::Filter;

constexpr std::array rowKinds{ResourceKind::Room, ResourceKind::Teacher, ResourceKind::Group};
constexpr std::array weekKinds{ResourceKind::Group, ResourceKind::Teacher, ResourceKind::Room,
                               ResourceKind::Student};
constexpr std::array filterKinds{Filter::Kind::Building, Filter::Kind::Group, Filter::Kind::Teacher,
                                 Filter::Kind::Course};

/// The items of several kinds as one list. An item is a kind and an index.
template <class Item, class Kind>
struct JoinedList {
    const std::array<Kind, 4>& kinds;
    int (*count)(const Instance&, Kind);
    const Instance& instance;

    [[nodiscard]] Item at(int row) const {
        auto kind = kinds.begin();
        for (; row >= count(instance, *kind); ++kind)
            row -= count(instance, *kind);
        return {*kind, row};
    }
    [[nodiscard]] int rowOf(Item item) const {
        for (auto kind = kinds.begin(); *kind != item.kind; ++kind)
            item.index += count(instance, *kind);
        return item.index;
    }
    [[nodiscard]] int size() const { return rowOf({kinds.back(), count(instance, kinds.back())}); }
};

JoinedList<Resource, ResourceKind> resourcesOf(const Instance& instance) {
    return {weekKinds, resourceCount, instance};
}

JoinedList<Filter, Filter::Kind> filtersOf(const Instance& instance) {
    return {filterKinds, filterCount, instance};
}

QToolButton* toolButton(const QString& text, const QString& purpose, const char* name) {
    auto* tool = new QToolButton;
    tool->setText(text);
    tool->setToolTip(purpose);
    tool->setAccessibleName(purpose);
    tool->setObjectName(name);
    return tool;
}

void showRow(QComboBox& box, int row, const QString& text) {
    box.setCurrentIndex(row);
    box.setEditText(text);
    box.lineEdit()->setCursorPosition(0);
}

} // namespace

QString resourceLabel(const Instance& instance, Resource resource) {
    const std::array patterns{ViewBar::tr("%1 (room)"), ViewBar::tr("%1 (student)"),
                              ViewBar::tr("%1 (teacher)"), ViewBar::tr("%1 (group)")};
    const bool fullName =
        resource.kind == ResourceKind::Student && !instance.data().students[resource.index].fullName.empty();
    return fullName ? resourceTitle(instance, resource)
                    : filled(patterns[static_cast<int>(resource.kind)], resourceName(instance, resource))
                          .simplified();
}

ViewBar::ViewBar(Workbench& workbench)
    : scene_(workbench.scene()), listed_(scene_.frame().instance), modes_(new QButtonGroup(this)),
      controls_(new QStackedWidget), colouring_(comboBox({tr("Colour by course"), tr("Colour by kind"),
                                                          tr("Colour by teacher"), tr("Colour by penalty")},
                                                         tr("Colours"))) {
    QBoxLayout* modes = inRow({});
    modes->setSpacing(0);
    for (QToolButton* mode :
         {toolButton(tr("Overview"), tr("All rooms, teachers or groups"), "overviewMode"),
          toolButton(tr("Weeks"), tr("The weeks of up to four groups, teachers, rooms or students"),
                     "weeksMode")}) {
        mode->setCheckable(true);
        // A dark theme hardly shows which is down.
        connect(mode, &QToolButton::toggled, mode, [mode](bool down) {
            QFont font;
            font.setBold(down);
            mode->setFont(font);
        });
        modes_->addButton(mode, modes->count());
        modes->addWidget(mode);
    }
    controls_->addWidget(buildOverviewControls());
    controls_->addWidget(buildWeekControls());
    controls_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    colouring_->setObjectName("colouring");
    setLayout(inRow({modes, {controls_, 1}, colouring_}));

    connect(modes_, &QButtonGroup::idClicked, this,
            [this](int mode) { scene_.changeView([=](ViewChoice& view) { view.showsWeeks = mode == 1; }); });
    connect(colouring_, &QComboBox::activated, this, [this](int index) {
        scene_.changeView(
            [=](ViewChoice& view) { view.colouring = static_cast<ViewChoice::Colouring>(index); });
    });
    connect(&scene_, &Scene::instanceChanged, this, &ViewBar::listNames);
    connect(&scene_, &Scene::viewChanged, this, &ViewBar::showView);
    listNames();
}

QWidget* ViewBar::buildOverviewControls() {
    rows_ = comboBox({tr("Rooms"), tr("Teachers"), tr("Groups")}, tr("Rows"));
    rows_->setObjectName("rows");
    day_ = comboBox({}, tr("Days shown"));
    day_->setObjectName("day");
    const auto filterLabel = [this](int row) {
        const std::array patterns{tr("%1 (building)"), tr("%1 (group)"), tr("%1 (teacher)"),
                                  tr("%1 (course)")};
        const Filter filter = filtersOf(*listed_).at(row);
        return filled(patterns[static_cast<int>(filter.kind)], filterName(*listed_, filter)).simplified();
    };
    filters_ = new RowsModel(
        {{.value = [filterLabel](int row) { return row == 0 ? tr("Everything") : filterLabel(row - 1); }}},
        this);
    filter_ = searchableBox(filters_, tr("Narrow to a building, group, teacher or course"));
    filter_->setObjectName("filter");
    filter_->setToolTip(filter_->accessibleName());
    filter_->setMaximumWidth(18 * fontMetrics().height());
    filter_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    filter_->lineEdit()->setPlaceholderText(tr("Everything"));
    filter_->lineEdit()->setClearButtonEnabled(true);
    connect(filter_->lineEdit(), &QLineEdit::textEdited, this, [this](const QString& text) {
        if (text.isEmpty())
            scene_.changeView([](ViewChoice& view) { view.filter.reset(); });
    });
    // What was typed and matched nothing does not stay.
    connect(filter_->lineEdit(), &QLineEdit::editingFinished, this, &ViewBar::showView, Qt::QueuedConnection);
    connect(rows_, &QComboBox::activated, this,
            [this](int index) { scene_.changeView([=](ViewChoice& view) { view.rows = rowKinds[index]; }); });
    connect(day_, &QComboBox::activated, this, [this](int index) {
        scene_.changeView(
            [=](ViewChoice& view) { view.day = index > 0 ? std::optional(index - 1) : std::nullopt; });
    });
    connect(filter_, &QComboBox::activated, this, [this](int row) {
        scene_.changeView([&](ViewChoice& view) {
            view.filter = row > 0 ? std::optional(filtersOf(*listed_).at(row - 1)) : std::nullopt;
        });
    });
    return widgetWith(inRow({rows_, day_, {filter_, 10}, Stretch()}));
}

QWidget* ViewBar::buildWeekChooser(int index) {
    QComboBox* box = weeks_[index] = searchableBox(resources_, tr("Whose week"));
    box->setObjectName("whoseWeek");
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    closers_[index] = toolButton(QStringLiteral("×"), tr("Close this week"), "closeWeek");
    closers_[index]->setAutoRaise(true);
    connect(box, &QComboBox::activated, this, [this, index](int row) {
        scene_.changeView([&](ViewChoice& view) { view.weeks[index] = resourcesOf(*listed_).at(row); });
    });
    connect(closers_[index], &QToolButton::clicked, this, [this, index] {
        scene_.changeView([=](ViewChoice& view) { view.weeks.erase(view.weeks.begin() + index); });
    });
    QWidget* chooser = widgetWith(inRow({{box, 1}, closers_[index]}));
    chooser->layout()->setSpacing(0);
    chooser->setMaximumWidth(18 * fontMetrics().height());
    return chooser;
}

QWidget* ViewBar::buildWeekControls() {
    resources_ = new RowsModel(
        {{.value = [this](int row) { return resourceLabel(*listed_, resourcesOf(*listed_).at(row)); }}},
        this);
    QBoxLayout* row = inRow({});
    for (int index = 0; index < ViewChoice::mostWeeks; ++index)
        row->addWidget(buildWeekChooser(index), 10);
    addWeek_ = toolButton(QStringLiteral("+"), tr("Show one more week"), "addWeek");
    brush_ = comboBox({tr("Move events"), tr("Paint closed times"), tr("Paint disliked times")},
                      tr("What dragging in a week does"));
    brush_->setObjectName("brush");
    brush_->setToolTip(brush_->accessibleName());
    row->addWidget(addWeek_);
    row->addStretch(1);
    row->addWidget(brush_);
    connect(addWeek_, &QToolButton::clicked, this, [this] {
        scene_.changeView([&](ViewChoice& view) {
            const auto resources = resourcesOf(*listed_);
            view.weeks.push_back(resources.at((resources.rowOf(view.weeks.back()) + 1) % resources.size()));
        });
    });
    connect(brush_, &QComboBox::activated, this, [this](int index) {
        scene_.changeView([=](ViewChoice& view) { view.brush = static_cast<ViewChoice::Brush>(index); });
    });
    return widgetWith(row);
}

void ViewBar::listNames() {
    filters_->setRowCount(0);
    resources_->setRowCount(0);
    listed_ = scene_.frame().instance;
    filters_->setRowCount(1 + filtersOf(*listed_).size());
    resources_->setRowCount(resourcesOf(*listed_).size());
    filter_->setVisible(filters_->rowCount() > 1);
    rows_->setVisible(listed_->teacherCount() + listed_->groupCount() > 0 ||
                      scene_.view().rows != ResourceKind::Room);
    day_->clear();
    day_->addItem(tr("Whole week"));
    for (int day = 0; day < listed_->week().dayCount(); ++day)
        day_->addItem(dayName(listed_->week(), day).simplified().left(30));
    showView();
}

void ViewBar::showView() {
    const ViewChoice& view = scene_.view();
    const int shown = static_cast<int>(view.weeks.size());
    modes_->button(view.showsWeeks ? 1 : 0)->setChecked(true);
    controls_->setCurrentIndex(view.showsWeeks ? 1 : 0);
    colouring_->setCurrentIndex(static_cast<int>(view.colouring));
    rows_->setCurrentIndex(
        static_cast<int>(std::find(rowKinds.begin(), rowKinds.end(), view.rows) - rowKinds.begin()));
    day_->setCurrentIndex(view.day.value_or(-1) + 1);
    const int filter = view.filter ? 1 + filtersOf(*listed_).rowOf(*view.filter) : 0;
    showRow(*filter_, filter, view.filter ? filter_->itemText(filter) : QString());
    for (int index = 0; index < ViewChoice::mostWeeks; ++index) {
        weeks_[index]->parentWidget()->setVisible(index < shown);
        closers_[index]->setVisible(shown > 1);
        if (index < shown)
            showRow(*weeks_[index], resourcesOf(*listed_).rowOf(view.weeks[index]),
                    toText(resourceName(*listed_, view.weeks[index])).simplified());
    }
    addWeek_->setVisible(shown > 0 && shown < ViewChoice::mostWeeks);
    brush_->setCurrentIndex(static_cast<int>(view.brush));
    brush_->setVisible(
        anyOf(view.weeks, [](Resource resource) { return resource.kind != ResourceKind::Student; }));
}

} // namespace slotwise::ui
