#pragma once

#include "core/why/why.h"

#include <QStringList>

/// The findings in words, in the current language.
namespace slotwise::why {

/// As it stands in the project, as a sentence.
QString describe(Restriction restriction, const Project& project);
/// "Complete if Amelia Hartmann has classes on at most 4 days a week instead of 3."
QString describe(const Remedy& remedy, const Project& project);
/// How many remedies there are, in a few words.
QString describeProgress(const Findings& findings);
/// Where the search for remedies stands, or how it ended. Only a proof makes it say that no timetable exists.
QString verdictOf(const Findings& findings);

} // namespace slotwise::why
