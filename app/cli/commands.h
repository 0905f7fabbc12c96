#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

/// The commands of slotwise-cli. Each returns its exit status, or throws FileError or UsageError.
namespace slotwise::cli {

enum ExitStatus { Done = 0, NotFeasible = 1, BadInput = 2 };

struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

struct SolveArguments {
    std::string file;
    std::string output;
    std::string engine;
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;
    std::optional<std::uint64_t> seed;
    std::optional<int> threads;
    std::string start;
    std::vector<std::string> pins;
    std::optional<int> maxMoves;
    bool repair = false;
    bool untilComplete = false;
    bool allowLoss = false;
    std::string trace;
    std::string instructionSet;
    bool json = false;
};
ExitStatus runSolve(const SolveArguments& arguments);

struct CheckArguments {
    std::string file;
    std::string timetable;
    bool allowLoss = false;
    bool json = false;
};
ExitStatus runCheck(const CheckArguments& arguments);

struct WhyArguments {
    std::string file;
    std::string output;
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;
    std::optional<std::uint64_t> seed;
    bool allowLoss = false;
    bool json = false;
};
ExitStatus runWhy(const WhyArguments& arguments);

struct ImportArguments {
    std::string workbook;
    std::string enrolments;
    std::string rooms;
    std::string events;
    std::string availability;
    std::optional<int> days;
    std::optional<int> periods;
    std::string into;
    std::string output;
    std::string encoding;
    std::string separator;
    std::string listSeparator;
    std::vector<std::string> sheets;
    std::vector<std::string> headerRows;
    std::vector<std::string> columns;
    std::vector<std::string> values;
    std::optional<int> splitHours;
    std::string listedTimes;
    std::string hiddenRows;
    bool noWishes = false;
    bool allowLoss = false;
    bool json = false;
};
ExitStatus runImport(const ImportArguments& arguments);

struct ExportArguments {
    std::string file;
    std::string timetable;
    std::string output;
    std::string by;
    std::optional<std::string> only;
    bool split = false;
    bool overview = false;
    std::string paper;
    bool allowLoss = false;
    std::string firstDay;
    std::string lastDay;
    std::string timeZone;
    bool json = false;
};
ExitStatus runExport(const ExportArguments& arguments);

struct GenerateArguments {
    int events = 400;
    std::optional<int> rooms;
    std::optional<int> students;
    std::uint64_t seed = 1;
    std::string output;
    std::string planted;
    bool faculty = false;
    bool json = false;
};
ExitStatus runGenerate(const GenerateArguments& arguments);

} // namespace slotwise::cli
