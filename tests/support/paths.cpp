#include "tests/support/paths.h"

namespace slotwise::test {

std::string sourcePath(const std::string& relative) {
    return SLOTWISE_SOURCE_DIR "/" + relative;
}

} // namespace slotwise::test
