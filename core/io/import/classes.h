#pragma once

#include "core/io/import/enrolments_table.h"

/// Which rows are one class, and who takes it.
namespace slotwise {

/// Joins the rows that describe the same teaching, and gives each its Teaching::name. Throws FileError.
void formClasses(std::vector<Teaching>& teachings, RowReader& rows);

/// Gives the teachings their people, and adds those that only the enrolments name.
void enrol(std::vector<Teaching>& teachings, const Enrolments& enrolments, TableReport& report);

} // namespace slotwise
