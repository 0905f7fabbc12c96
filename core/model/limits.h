#pragma once

#include <cstdint>

/// The largest project that Slotwise accepts. docs/formats.md lists them for users.
namespace slotwise::limits {

inline constexpr int days = 7;
inline constexpr int periods = 24;
inline constexpr int slots = days * periods;
inline constexpr int events = 30'000;
inline constexpr int rooms = 2'000;
inline constexpr int features = 1'000;
inline constexpr int students = 1'000'000;
inline constexpr int teachers = 30'000;
inline constexpr int enrolments = 20'000'000;
inline constexpr int orderings = 1'000'000;
inline constexpr int seats = 10'000'000;
inline constexpr int weight = 100;
inline constexpr int threads = 256;

} // namespace slotwise::limits
