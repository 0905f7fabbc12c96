#pragma once

#include "ui/editors/item_page.h"

namespace slotwise::ui::pages {

ItemPage* courses(Workbench& workbench);
ItemPage* events(Workbench& workbench);
ItemPage* groups(Workbench& workbench);
ItemPage* teachers(Workbench& workbench);
ItemPage* students(Workbench& workbench);
ItemPage* rooms(Workbench& workbench);
ItemPage* buildings(Workbench& workbench);
ItemPage* features(Workbench& workbench);
ItemPage* kinds(Workbench& workbench);

} // namespace slotwise::ui::pages
