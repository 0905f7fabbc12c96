#include "ui/grid/timetable_area.h"

#include "ui/common/plain_text.h"
#include "ui/common/widgets.h"
#include "ui/grid/key_gestures.h"
#include "ui/grid/legend.h"
#include "ui/grid/mouse_gestures.h"

namespace slotwise::ui {

TimetableArea::TimetableArea(Workbench& workbench) : drag_(workbench), grid_(new GridView(workbench, drag_)) {
    auto* tray = new Tray(workbench.scene());
    mouse_ = std::make_unique<MouseGestures>(workbench, drag_, *grid_, *tray);
    keys_ = std::make_unique<KeyGestures>(workbench, drag_, *grid_, *tray);

    QLabel* trayTitle = plainLabel();
    const auto countUnplaced = [tray, trayTitle] {
        trayTitle->setText(tr("Unplaced: %1").arg(tray->count()));
    };
    connect(&workbench.scene(), &Scene::frameChanged, this, countUnplaced);
    countUnplaced();

    QComboBox* follow = comboBox({tr("Best so far"), tr("Current")}, tr("Timetable shown during a search"));
    follow->setObjectName("follow");
    follow->setToolTip(follow->accessibleName());
    follow->setCurrentIndex(workbench.followsBest() ? 0 : 1);
    connect(follow, &QComboBox::activated, this,
            [&workbench](int index) { workbench.followBest(index == 0); });

    setLayout(inColumn({{grid_, 1},
                        inRow({{new Legend(workbench.scene(), drag_), 1}, follow}),
                        inRow({trayTitle, {tray, 1}})}));
    layout()->setSpacing(3);
}

} // namespace slotwise::ui
