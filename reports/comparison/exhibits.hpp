#pragma once

#include <string>

#include "reports/comparison/comparison.hpp"

// A summary shows one changed picture for each kernel, as its smallest scene and that scene's
// pixels.
namespace rasterbench::reports {

std::string exhibits_text(const Comparison& comparison);
std::string exhibits_markdown(const Comparison& comparison);

}  // namespace rasterbench::reports
