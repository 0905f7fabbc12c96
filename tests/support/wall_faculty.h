#pragma once

#include "tests/support/builders.h"

#include <csignal>
#include <sys/resource.h>

namespace slotwise::test {

/// Two days of four periods, the third a break. A year has the groups A and B. On Monday all hear CS1 for two
/// periods, and last A has CS1 again while B takes a walk, which needs no room.
inline Project wallFaculty() {
    using namespace std::chrono;
    InstanceData data{.week = {{Day{0}, Day{1}}, {{480, 525}, {540, 585}, {600, 645}, {660, 705}}}};
    data.week.breaks.set(2).set(6);
    data.courses = {{"CS1", "Algorithms"}};
    data.kinds = {"Lecture"};
    data.rooms = {{"Hall", 50}, {"Lab", 20}};
    data.teachers = {{"Ada"}};
    data.groups = {{"Year", 0, {GroupId(1), GroupId(2)}}, {"A", 20}, {"B", 10}};
    data.events = {
        {.name = "CS1 (1)",
         .course = CourseId(0),
         .groups = {GroupId(0)},
         .teachers = {TeacherId(0)},
         .kinds = {EventKindId(0)},
         .length = 2},
        {.name = "CS1 (2)", .course = CourseId(0), .groups = {GroupId(1)}, .teachers = {TeacherId(0)}},
        {.name = "Walk", .groups = {GroupId(2)}, .needsRoom = false}};
    Project project(makeInstance(data), "Spring");
    project.timetable = {at(0, 0), at(3, 1), Place{SlotId(3)}};
    project.term = {2027y / 1 / 18, 2027y / 3 / 14, "Europe/Oslo"};
    return project;
}

/// Writes past this many bytes of any file fail while it lives, as on a full disk.
class FileSizeLimit {
public:
    explicit FileSizeLimit(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit lower{bytes, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &lower);
    }
    ~FileSizeLimit() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }
    FileSizeLimit(const FileSizeLimit&) = delete;
    FileSizeLimit& operator=(const FileSizeLimit&) = delete;

private:
    void (*handler_)(int);
    rlimit before_{};
};

} // namespace slotwise::test
