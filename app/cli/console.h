#pragma once

#include "core/io/file_error.h"
#include "core/model/progress.h"
#include "core/score/score.h"

#include <QJsonObject>
#include <QString>

namespace slotwise::cli {

/// Each prints a line on standard error.
void printNote(const QString& text);
void printFailure(const FileError& error);

/// What a command reports: sentences, or with --json one object.
class Summary {
public:
    Summary(const Instance& instance, bool json);

    void add(const Score& score);
    void add(const char* key, const QJsonValue& value) { object_[key] = value; }
    void addSeed(std::uint64_t seed) { seed_ = seed; }
    void say(const QString& line) { lines_ << line; }
    /// Lists the first few. Under `key`, JSON has them too.
    void list(const char* key, const QString& heading, const QStringList& items);
    /// Throws FileError if standard output does not take it.
    void print() const;

private:
    void addRules(std::vector<RuleScore> broken);

    const Instance& instance_;
    bool json_;
    QJsonObject object_;
    QStringList lines_;
    std::optional<std::uint64_t> seed_;
};

/// Shows a search's progress on standard error: a bar in a terminal, else a line now and then.
class ProgressLine {
public:
    ProgressLine();
    ~ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;

    void show(const Progress& progress);
    void show(double seconds, double fraction, const QString& state);

private:
    bool terminal_;
    double due_;
};

} // namespace slotwise::cli
