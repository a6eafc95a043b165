#pragma once

#include <cstddef>
#include <functional>

namespace rasterbench::harness {

/// The bytes of stack that `work` reaches, up to most of a megabyte. It is called twice, the second
/// time on a thread of its own, and must not throw then.
std::size_t stack_depth(const std::function<void()>& work);

}  // namespace rasterbench::harness
