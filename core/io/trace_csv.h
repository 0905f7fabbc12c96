#pragma once

#include "core/model/trace.h"

#include <QByteArray>

namespace slotwise {

/// A row for each sample and each ejection chain, in order of time. docs/formats.md lists the columns.
QByteArray formatTrace(const Trace& trace);

} // namespace slotwise
