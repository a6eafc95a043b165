#pragma once

#include <cstddef>
#include <cstdint>

// Scratch memory, which a thread keeps from one drawing to the next. It may be asked for at any
// time, also while the thread or the process is ending.
namespace rasterbench::kernels {

/// Throws the Error of a fill that could not get its working memory.
[[noreturn]] void throw_out_of_memory();

/// A thread has one block for each.
enum class ScratchUse : std::uint8_t { zeros, blocks, lines };

struct Scratch {
  std::uint8_t* memory = nullptr;  ///< Aligned to a cache line. Null if there is no room.
  bool is_new = false;             ///< Then it is zeros, on pages that may not be mapped yet.
};

/// At least `bytes`, which belong to the calling thread until it next asks for this use.
Scratch thread_scratch(ScratchUse use, std::size_t bytes);

/// Frees the calling thread's block if it has more than `most_bytes`.
void trim_scratch(ScratchUse use, std::size_t most_bytes);

/// Zeros that must be left zero: clearing as one goes is cheaper than clearing ahead. Only the
/// pages that are touched cost time or memory, so a small fill may ask for bits for a whole canvas.
/// Throws Error if there is no room.
void* zeroed_scratch(std::size_t bytes);

}  // namespace rasterbench::kernels
