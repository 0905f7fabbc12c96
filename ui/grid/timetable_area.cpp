#include "ui/grid/timetable_area.h"

#include "ui/common/widgets.h"
#include "ui/grid/key_gestures.h"
#include "ui/grid/mouse_gestures.h"
#include "ui/grid/view_bar.h"

namespace slotwise::ui {

TimetableArea::TimetableArea(Workbench& workbench) : drag_(workbench), grid_(new GridView(workbench, drag_)) {
    auto* unplaced = new UnplacedList(workbench.scene());
    auto* legend = new Legend(workbench.scene(), drag_);
    mouse_ = std::make_unique<MouseGestures>(workbench, drag_, *grid_, *unplaced, *legend);
    keys_ = std::make_unique<KeyGestures>(workbench, drag_, *grid_, *unplaced);

    QComboBox* follow = comboBox({tr("Best so far"), tr("Current")}, tr("Timetable shown during a search"));
    follow->setObjectName("follow");
    follow->setToolTip(follow->accessibleName());
    const auto showFollowed = [&workbench, follow] {
        follow->setCurrentIndex(workbench.followsBest() ? 0 : 1);
    };
    showFollowed();
    connect(&workbench, &Workbench::followChanged, follow, showFollowed);
    connect(follow, &QComboBox::activated, this,
            [&workbench](int index) { workbench.followBest(index == 0); });
    legend->setMinimumHeight(follow->sizeHint().height());

    setLayout(
        inColumn({new ViewBar(workbench), {inRow({{grid_, 1}, unplaced}), 1}, inRow({{legend, 1}, follow})}));
    layout()->setSpacing(3);

    // The list neither comes nor goes under the hand, nor with every frame of a search.
    const auto adapt = [this, &workbench, unplaced, follow] {
        const Timetable& timetable = workbench.scene().frame().timetable;
        if (!drag_.active())
            unplaced->setVisible(!workbench.searching() &&
                                 std::count(timetable.begin(), timetable.end(), Place()) > 0);
        follow->setVisible(workbench.solver().active() && !workbench.playback().isOpen());
    };
    connect(&workbench.scene(), &Scene::frameChanged, this, adapt);
    connect(&workbench, &Workbench::stateChanged, this, adapt);
    connect(&drag_, &Drag::changed, this, adapt);
    adapt();
}

} // namespace slotwise::ui
