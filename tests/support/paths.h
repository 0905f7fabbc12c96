#pragma once

#include <string>

namespace slotwise::test {

/// A path within the checkout. Only one small file knows where that is, so checkouts share the compiled rest.
std::string sourcePath(const std::string& relative);

} // namespace slotwise::test
