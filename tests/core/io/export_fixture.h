#pragma once

#include "core/io/export/export.h"
#include "core/io/open.h"
#include "tests/support/scratch.h"
#include "tests/support/wall_faculty.h"

#include <QProcess>
#include <gmock/gmock.h>

#include <clocale>

namespace slotwise::test {

/// Exports under a locale with a decimal comma. The kept project has awkward names, and an unplaced event.
class Export : public testing::Test {
protected:
    /// The locale is made here, since a fresh machine has none but C.
    void SetUp() override {
        const QString characters = scratch.write(
            "charmap",
            "<code_set_name> ASCII\n<escape_char> /\nCHARMAP\n<U0000>..<U007F> /x00\nEND CHARMAP\n");
        const QString source = scratch.write(
            "numbers",
            "LC_NUMERIC\ndecimal_point \"<U002C>\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
        QProcess::execute("localedef",
                          {"--quiet", "-c", "-f", characters, "-i", source, scratch.path("comma")});
        qputenv("LOCPATH", scratch.path(".").toLocal8Bit());
        std::setlocale(LC_NUMERIC, "comma");
        qunsetenv("LOCPATH");
        ASSERT_STREQ(std::localeconv()->decimal_point, ",");
    }
    void TearDown() override { std::setlocale(LC_NUMERIC, "C"); }

    std::string exported(const QString& name, const ExportOptions& options = {}) {
        exportProject(project, scratch.path(name), options);
        return scratch.read(name).toStdString();
    }

    Project project = openProject(dataPath("version-1.slotwise")).project;
    Scratch scratch;
};

} // namespace slotwise::test
