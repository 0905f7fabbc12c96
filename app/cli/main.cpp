#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/file_error.h"
#include "core/io/files.h"
#include "core/model/limits.h"
#include "core/model/settings.h"
#include "core/text/language.h"

#include <CLI/CLI.hpp>
#include <QGuiApplication>

#include <charconv>
#include <csignal>
#include <sstream>

namespace {

using namespace slotwise;
using namespace slotwise::cli;

/// CLI11 itself would read 010 as octal, wrap -1 round to a huge seed, and let nan through.
template <class Number>
CLI::Validator between(Number lowest, Number highest) {
    return {[=](std::string& text) {
                Number value{};
                const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
                if (fault == std::errc() && end == text.data() + text.size() && value >= lowest &&
                    value <= highest) {
                    if constexpr (std::is_integral_v<Number>)
                        text = std::to_string(value);
                    return std::string();
                }
                std::ostringstream message;
                message << std::setprecision(10) << "found \"" << text << "\"; expected a "
                        << (std::is_integral_v<Number> ? "whole " : "") << "number from " << lowest << " to "
                        << highest;
                return message.str();
            },
            ""};
}

template <class Target, class Number>
void addNumber(CLI::App& command, const char* name, Target& target, const char* help, Number lowest,
               Number highest = std::numeric_limits<Number>::max()) {
    command.add_option(name, target, help)->transform(between(lowest, highest))->type_name("N");
}

void addRepeatable(CLI::App& command, const char* name, std::vector<std::string>& target, const char* form,
                   const char* help) {
    command.add_option(name, target, help)->allow_extra_args(false)->type_name(form);
}

void addTime(CLI::App& command, std::optional<double>& seconds) {
    addNumber(command, "--time", seconds, "Seconds for the whole command (default: the project's, or 30)",
              0.0, SolverSettings::longestSeconds);
}

template <class Target>
void addSeed(CLI::App& command, Target& seed) {
    addNumber(command, "--seed", seed, "Seed of the random numbers (default: 1)", std::uint64_t{0});
}

constexpr const char* fileHelp = "A .slotwise project, or a .fet, .ctt, .ectt or .tim instance";
constexpr const char* timetableHelp =
    "A timetable: FET's activities .xml, a .sol or a .sln (default: the project's)";
constexpr const char* lossHelp =
    "Go on although a FET file cannot be read whole, or a .tim file cannot hold everything";
constexpr const char* jsonHelp = "Print the summary as one JSON object";

void describe(CLI::App& command, SolveArguments& arguments) {
    command.add_option("FILE", arguments.file, fileHelp)->required();
    command.add_option("-o,--output", arguments.output, "Where to write; the extension picks the format");
    command
        .add_option("--engine", arguments.engine,
                    "The paper's tabu search, annealing, or one after the other (auto)")
        ->check(CLI::IsMember({"auto", "tabu", "anneal"}));
    addTime(command, arguments.seconds);
    addNumber(command, "--iterations", arguments.iterations,
              "Steps of the search; without --time, the result repeats exactly", std::int64_t{0});
    addSeed(command, arguments.seed);
    addNumber(command, "--threads", arguments.threads, "Threads (default and 0: every core)", 0,
              limits::threads);
    command.add_option("--start", arguments.start,
                       "A .xml, .sol or .sln timetable to continue from (default: the project's)");
    addRepeatable(command, "--pin", arguments.pins, "EVENT",
                  "Keep this event in its slot and room; a .slotwise output keeps the pin");
    addNumber(command, "--max-moves", arguments.maxMoves,
              "Leave at most N events in another slot or room than at the start", 0);
    command.add_flag("--repair", arguments.repair,
                     "Only fix violations and place unplaced events, with few moves");
    command.add_flag("--until-complete", arguments.untilComplete,
                     "End at the first timetable that places everything and breaks no must");
    command.add_flag("--allow-loss", arguments.allowLoss, lossHelp);
    command.add_option("--trace", arguments.trace, "Write what the charts show to this CSV file");
    command.add_option("--instruction-set", arguments.instructionSet,
                       "Use these vector instructions, such as AVX2, and not the best");
    command.add_flag("--json", arguments.json, jsonHelp);
}

void describe(CLI::App& command, CheckArguments& arguments) {
    command.add_option("FILE", arguments.file, fileHelp)->required();
    command.add_option("TIMETABLE", arguments.timetable, timetableHelp);
    command.add_flag("--allow-loss", arguments.allowLoss, lossHelp);
    command.add_flag("--json", arguments.json, jsonHelp);
}

void describe(CLI::App& command, WhyArguments& arguments) {
    command.add_option("FILE", arguments.file, fileHelp)->required();
    command.add_option("-o,--output", arguments.output,
                       "Write a .slotwise project with the first remedy and its timetable");
    addTime(command, arguments.seconds);
    addNumber(command, "--iterations", arguments.iterations,
              "Steps of placing; without --time, the result repeats exactly", std::int64_t{0});
    addSeed(command, arguments.seed);
    command.add_flag("--allow-loss", arguments.allowLoss, lossHelp);
    command.add_flag("--json", arguments.json, jsonHelp);
}

void describe(CLI::App& command, ImportArguments& arguments) {
    command.add_option("WORKBOOK", arguments.workbook, "An .xlsx or .ods file with a sheet for each table");
    command.add_option("--events,--courses", arguments.events,
                       "Courses, with groups, teachers, meetings and lengths: CSV, TSV, .xlsx or .ods");
    command.add_option("--rooms", arguments.rooms, "Rooms, with capacity, type, building and features");
    command.add_option("--enrolments,--enrollments", arguments.enrolments,
                       "Who takes what, if students are named");
    command.add_option("--availability", arguments.availability,
                       "When teachers cannot, or would rather not, teach");
    command.add_flag("--no-wishes", arguments.noWishes,
                     "Leave out the wishes that a new faculty gets by default");
    addNumber(command, "--split-hours", arguments.splitHours, "Split weekly hours into meetings of N periods",
              1, limits::periods);
    command
        .add_option("--listed-times", arguments.listedTimes,
                    "What the times in the availability table are (default: cannot)")
        ->check(CLI::IsMember({"cannot", "rather-not", "can"}));
    command
        .add_option("--hidden-rows", arguments.hiddenRows,
                    "What to do with a sheet's hidden rows (default: keep)")
        ->check(CLI::IsMember({"keep", "leave-out"}));
    addNumber(command, "--days", arguments.days, "Teaching days, from Monday (default: 5)", 1,
              limits::weekdays);
    addNumber(command, "--periods", arguments.periods, "Periods in a day (default: 9)", 1, limits::periods);
    command.add_option("--into", arguments.into,
                       "Update this project, keeping its timetable, pins and rules");
    command.add_option("-o,--output", arguments.output, "The .slotwise project to write")->required();
    command.add_flag("--allow-loss", arguments.allowLoss, lossHelp);
    command.add_option("--encoding", arguments.encoding,
                       "Of text files without a byte-order mark, such as windows-1252");
    command.add_option("--separator", arguments.separator, "Between columns: a character, or tab");
    command.add_option("--list-separator", arguments.listSeparator, "Between names within a cell, or none");
    addRepeatable(command, "--sheet", arguments.sheets, "TABLE:NAME",
                  "The sheet of events, rooms, enrolments or availability");
    addRepeatable(command, "--header-row", arguments.headerRows, "TABLE:N",
                  "The row of the headings; 0 for none");
    addRepeatable(
        command, "--column", arguments.columns, "TABLE:HEADING=ROLE",
        "What a column holds, such as event, title, group, size, teacher, meetings, duration, hours, "
        "room, capacity, student or ignore");
    addRepeatable(command, "--value", arguments.values, "VALUE=MEANING",
                  "What a status or role means: student, teacher or leave-out");
    command.add_flag("--json", arguments.json, jsonHelp);
}

void describe(CLI::App& command, ExportArguments& arguments) {
    command.add_option("FILE", arguments.file, fileHelp)->required();
    command.add_option("TIMETABLE", arguments.timetable, timetableHelp);
    command
        .add_option("-o,--output", arguments.output,
                    "A .pdf, .html, .xlsx, .csv, .ics, .xml, .sol, .tim, .sln or .slotwise file")
        ->required();
    command.add_option("--by", arguments.by, "Whose weeks (default: room)")
        ->check(CLI::IsMember({"room", "student", "teacher", "group"}));
    command.add_option("--only", arguments.only, "The name of one room, student, teacher or group");
    command.add_flag("--split", arguments.split,
                     "Write a file for each, into a folder named like the output");
    command.add_flag("--allow-loss", arguments.allowLoss, lossHelp);
    command.add_flag("--overview", arguments.overview,
                     "One sheet of the whole faculty, with a row for each room, teacher or group");
    command.add_option("--paper", arguments.paper, "Of a PDF, web page or workbook (default: A4)")
        ->check(CLI::IsMember({"A4", "A3", "A2", "A1", "A0"}, CLI::ignore_case));
    command.add_option("--first-day", arguments.firstDay, "Of the term, as YYYY-MM-DD, for calendars");
    command.add_option("--last-day", arguments.lastDay, "Of the term");
    command.add_option("--time-zone", arguments.timeZone, "Such as Europe/Oslo");
    command.add_flag("--json", arguments.json, jsonHelp);
}

void describe(CLI::App& command, GenerateArguments& arguments) {
    addNumber(command, "--events", arguments.events, "Events (default: 400)", 1, limits::events);
    addNumber(command, "--rooms", arguments.rooms, "Rooms (default: 11 for 400 events)", 1, limits::rooms);
    addNumber(command, "--students", arguments.students, "Students (default: 320 for 400 events)", 0,
              limits::students);
    addSeed(command, arguments.seed);
    command.add_option("-o,--output", arguments.output, "The .tim or .slotwise file to write")->required();
    command.add_flag("--faculty", arguments.faculty,
                     "Invent programmes, lab groups, long events and rules, and not a competition instance");
    command.add_option("--planted", arguments.planted, "Also write the timetable of penalty 0 to this file");
    command.add_flag("--json", arguments.json, jsonHelp);
}

/// Only a PDF needs fonts, and so Qt Gui, which takes time to start. It never needs a display.
std::unique_ptr<QCoreApplication> startQt(const std::string& output, char** argv) {
    static int onlyTheName = 1;
    if (!toText(output).endsWith(".pdf", Qt::CaseInsensitive))
        return std::make_unique<QCoreApplication>(onlyTheName, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    return std::make_unique<QGuiApplication>(onlyTheName, argv);
}

/// CLI11 would only say that a command is required, and not which word it did not know.
CLI::ParseError unknownCommand(const CLI::App& app) {
    std::string names;
    for (const CLI::App* command : app.get_subcommands({}))
        names += (names.empty() ? "" : ", ") + command->get_name();
    return {"found \"" + app.remaining().front() + "\"; expected a command: " + names,
            CLI::ExitCodes::ExtrasError};
}

int run(int argc, char** argv) {
    CLI::App app("University course timetabling from the command line.", "slotwise-cli");
    app.set_version_flag("--version", "slotwise-cli " SLOTWISE_VERSION);
    app.footer("Exit status: 0 done; 1 the timetable is not feasible, or the instance is impossible; 2 bad "
               "usage or input.");
    app.require_subcommand(1);
    std::string language;
    std::function<ExitStatus()> chosen;
    const auto add = [&](const char* name, const char* help, auto& arguments, auto runCommand) {
        CLI::App& command = *app.add_subcommand(name, help);
        describe(command, arguments);
        command.add_option("--language", language, "Of messages: en, nb or de (default: the system's)");
        command.callback([&chosen, &arguments, runCommand] {
            chosen = [&arguments, runCommand] { return runCommand(arguments); };
        });
    };
    SolveArguments solve;
    CheckArguments check;
    WhyArguments why;
    ImportArguments importing;
    ExportArguments exporting;
    GenerateArguments generate;
    add("solve", "Find a timetable, or improve one", solve, runSolve);
    add("check", "Score a timetable, and look for proof that the instance is impossible", check, runCheck);
    add("why", "Find the smallest changes that allow a complete timetable", why, runWhy);
    add("import", "Make a project from spreadsheets", importing, runImport);
    add("export", "Publish a timetable, or convert a file", exporting, runExport);
    add("generate", "Invent a competition instance that has a perfect timetable, or a faculty", generate,
        runGenerate);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        std::ostringstream answer;
        if (error.get_exit_code() != 0 && app.get_subcommands().empty() && !app.remaining().empty())
            app.exit(unknownCommand(app), answer);
        else
            app.exit(error, answer);
        writeStandardOutput(QByteArray::fromStdString(answer.str()));
        return error.get_exit_code() == 0 ? Done : BadInput;
    }
    const auto qt = startQt(solve.output + exporting.output + generate.planted, argv);
    if (!installLanguage(toText(language)))
        throw UsageError("--language: expected en, nb or de");
    return chosen();
}

} // namespace

int main(int argc, char** argv) {
    reserveStandardStreams();
    // Names and paths are UTF-8 whatever the locale says, and Qt would warn about that on every run.
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    // A limit on file size then shows as a write error, which leaves the old file whole.
    std::signal(SIGXFSZ, SIG_IGN);
    // A reader that has gone, such as `head`, must not cost a search its result.
    std::signal(SIGPIPE, SIG_IGN);
    try {
        return run(argc, argv);
    } catch (const FileError& error) {
        printFailure(error);
    } catch (const std::exception& error) {
        printNote(QStringLiteral("slotwise-cli: ") + error.what());
    }
    return BadInput;
}
