#pragma once

#include "core/io/file_error.h"
#include "core/io/opened_project.h"
#include "core/model/task_control.h"

#include <QDate>
#include <QStringList>

namespace slotwise {

/// The version of the .slotwise format that this release writes. docs/formats.md describes it.
inline constexpr int projectFormatVersion = 2;

/// Migrates earlier versions. Throws FileError, also for a file of a newer version.
OpenedProject parseProject(const QByteArray& bytes, const QString& file, TaskControl* task = nullptr);
QByteArray formatProject(const Project& project, TaskControl* task = nullptr);

/// In the order of Engine.
inline QStringList engineNames() {
    return {"auto", "tabu", "anneal"};
}

/// None and the invalid date stand for each other.
inline QDate toQDate(const std::optional<std::chrono::year_month_day>& date) {
    return date ? QDate(int{date->year()}, static_cast<int>(unsigned{date->month()}),
                        static_cast<int>(unsigned{date->day()}))
                : QDate();
}
inline std::optional<std::chrono::year_month_day> fromQDate(QDate date) {
    return date.isValid() ? std::optional(std::chrono::year(date.year()) / date.month() / date.day())
                          : std::nullopt;
}

/// The names in the file of the paper's parameters that are single numbers.
inline constexpr std::array<std::pair<const char*, int TabuParameters::*>, 11> tabuCounts{{
    {"construction_restarts", &TabuParameters::constructionRestarts},
    {"first_tenure", &TabuParameters::firstTenure},
    {"lowest_tenure", &TabuParameters::lowestTenure},
    {"highest_tenure", &TabuParameters::highestTenure},
    {"tenure_gain", &TabuParameters::tenureGain},
    {"tenure_cap", &TabuParameters::tenureCap},
    {"tenure_jitter", &TabuParameters::tenureJitter},
    {"idle_moves", &TabuParameters::idleMoves},
    {"shortest_chain", &TabuParameters::shortestChain},
    {"longest_chain", &TabuParameters::longestChain},
    {"chain_tenure", &TabuParameters::chainTenure},
}};
inline constexpr std::array<std::pair<const char*, double TabuParameters::*>, 3> tabuFractions{{
    {"frequency_penalty", &TabuParameters::frequencyPenalty},
    {"frequency_growth", &TabuParameters::frequencyGrowth},
    {"pick_probability", &TabuParameters::pickProbability},
}};

/// By Day::weekday.
inline QStringList weekdayNames() {
    return {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
}

} // namespace slotwise
