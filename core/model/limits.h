#pragma once

#include <cstdint>

/// The largest project that Slotwise accepts. docs/formats.md lists them for users.
namespace slotwise::limits {

inline constexpr int weekdays = 7;
inline constexpr int days = 40;
inline constexpr int periods = 24;
inline constexpr int slots = days * periods;
inline constexpr int events = 30'000;
inline constexpr int rooms = 2'000;
inline constexpr int features = 1'000;
inline constexpr int students = 1'000'000;
inline constexpr int teachers = 30'000;
inline constexpr int enrolments = 20'000'000;
inline constexpr int groups = 100'000;
inline constexpr int kinds = 1'000;
inline constexpr int buildings = rooms;
inline constexpr int holidays = 1'000;
inline constexpr int rules = 1'100'000;
/// Over all rules, the events and people that each must look at.
inline constexpr std::int64_t ruleReach = 100'000'000;
inline constexpr int seats = 10'000'000;
inline constexpr int weight = 10'000;
inline constexpr int constructionWeight = 100;
inline constexpr int threads = 256;

} // namespace slotwise::limits
