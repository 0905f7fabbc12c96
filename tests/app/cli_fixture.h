#pragma once

#include "tests/support/scratch.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <gmock/gmock.h>

namespace slotwise::test {

/// Runs slotwise-cli in a folder of its own.
class CliFixture : public testing::Test {
protected:
    static constexpr int deadlineMilliseconds = 600'000;

    /// `limits` are shell commands to run first, such as "ulimit -f 1".
    void start(const QString& arguments, const QString& limits = "true") {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", "C");
        environment.insert("XDG_DATA_HOME", scratch.path("data"));
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "LANGUAGE"})
            environment.remove(name);
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(scratch.path("."));
        process.start("sh", QStringList{"-c", limits + R"( && exec "$0" "$@")", SLOTWISE_CLI} +
                                QProcess::splitCommand(arguments));
    }

    /// Returns the exit status.
    int finish() {
        if (!process.waitForFinished(deadlineMilliseconds))
            process.kill();
        output = process.readAllStandardOutput().toStdString();
        json = QJsonDocument::fromJson(QByteArray::fromStdString(output)).object();
        errors = process.readAllStandardError().toStdString();
        const bool exited =
            process.state() == QProcess::NotRunning && process.exitStatus() == QProcess::NormalExit;
        return exited ? process.exitCode() : -1;
    }

    int run(const QString& arguments, const QString& limits = "true") {
        start(arguments, limits);
        return finish();
    }

    Scratch scratch;
    QProcess process;
    QJsonObject json;
    std::string output;
    std::string errors;
};

} // namespace slotwise::test
