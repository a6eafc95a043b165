// The blocks hang on POSIX thread keys. A thread_local would be destroyed while the host's own
// destructors can still draw. A key's block is freed after those have run, and the key is emptied
// first, so an even later drawing gets a new block. The C library itself does the freeing, which
// is safe even if this library has been unloaded by then.

#include "kernels/core/memory.hpp"

#include <pthread.h>

#include <array>
#include <cstdlib>
#include <memory>
#include <new>
#include <optional>

#include "rasterbench/error.hpp"

namespace rasterbench::kernels {
namespace {

/// Stands at the start of its own allocation.
struct ScratchBlock {
  std::uint8_t* memory;
  std::size_t bytes;
};

/// Nothing if the process has used up its keys.
std::optional<pthread_key_t> new_key() {
  pthread_key_t key{};
  return pthread_key_create(&key, std::free) == 0 ? std::optional(key) : std::nullopt;
}

const std::optional<pthread_key_t>& key_for(ScratchUse use) {
  static const std::array keys = {new_key(), new_key(), new_key()};
  return keys[static_cast<std::size_t>(use)];
}

void free_block(pthread_key_t key) {
  std::free(pthread_getspecific(key));
  pthread_setspecific(key, nullptr);
}

[[gnu::cold]] Scratch replace_block(pthread_key_t key, std::size_t bytes) {
  constexpr std::size_t alignment = 64;
  free_block(key);
  std::size_t space = bytes + alignment;
  // Unlike new, calloc leaves fresh pages untouched.
  void* const start = std::calloc(sizeof(ScratchBlock) + space, 1);
  if (start == nullptr || pthread_setspecific(key, start) != 0) {
    std::free(start);
    return {};
  }
  void* memory = static_cast<ScratchBlock*>(start) + 1;
  std::align(alignment, bytes, memory, space);
  return {(new (start) ScratchBlock{static_cast<std::uint8_t*>(memory), bytes})->memory, true};
}

}  // namespace

void throw_out_of_memory() {
  throw Error("not enough memory for a fill on this canvas; the drawing is incomplete");
}

Scratch thread_scratch(ScratchUse use, std::size_t bytes) {
  const std::optional<pthread_key_t>& key = key_for(use);
  if (!key) return {};
  const auto* const block = static_cast<const ScratchBlock*>(pthread_getspecific(*key));
  if (block != nullptr && block->bytes >= bytes) return {block->memory};
  return replace_block(*key, bytes);
}

void trim_scratch(ScratchUse use, std::size_t most_bytes) {
  const std::optional<pthread_key_t>& key = key_for(use);
  const auto* const block =
      key ? static_cast<const ScratchBlock*>(pthread_getspecific(*key)) : nullptr;
  if (block != nullptr && block->bytes > most_bytes) free_block(*key);
}

void* zeroed_scratch(std::size_t bytes) {
  void* const zeros = thread_scratch(ScratchUse::zeros, bytes).memory;
  if (zeros == nullptr) throw_out_of_memory();
  return zeros;
}

}  // namespace rasterbench::kernels
