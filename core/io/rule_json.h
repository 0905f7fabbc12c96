#pragma once

#include "core/io/json_field.h"
#include "core/model/instance_data.h"

namespace slotwise {

/// A rule in a project file. Its kind's description says which members it has.
QJsonObject jsonRule(const Rule& rule);
/// `data` has everything but its rules. Throws FileError.
Rule readRule(const JsonField& item, const InstanceData& data);

} // namespace slotwise
