#pragma once

#include "ui/editors/editor_page.h"

namespace slotwise::ui {

/// The pages for events, rooms, teachers, students and features, each with its title.
std::vector<std::pair<QString, EditorPage*>> createItemPages(Workbench& workbench);

} // namespace slotwise::ui
