#include "tests/app/cli_fixture.h"

namespace slotwise::test {
namespace {

using StandardOutput = CliFixture;

TEST_F(StandardOutput, AFailureToWriteItGivesStatus2) {
    ASSERT_EQ(run("generate --events 20 -o p.slotwise"), 0) << errors;
    for (const char* redirection : {"exec >/dev/full", "exec >&-"})
        for (const char* arguments : {"check p.slotwise", "check p.slotwise --json", "--help", "--version",
                                      "solve --help", "export p.slotwise -o out.csv"}) {
            EXPECT_EQ(run(arguments, redirection), 2) << arguments << ' ' << redirection;
            EXPECT_THAT(errors, testing::HasSubstr("standard output: cannot be written"));
        }
}

} // namespace
} // namespace slotwise::test
