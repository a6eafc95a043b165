#pragma once

#include <optional>
#include <ranges>
#include <string>
#include <tuple>
#include <type_traits>
#include <utility>
#include <variant>

#include "harness/execution/tasks.hpp"

// The tasks' arguments and results as bytes, to and from a worker. Both ends are the same build, so
// numbers travel as they lie in memory. No locale can touch them, and a name need not be UTF-8.
namespace rasterbench::harness::wire {

// A struct travels as its members. If it gains one, its line here no longer compiles.
#define RASTERBENCH_MEMBERS(Type, ...)                                           \
  inline auto members_of(Type& value) { /* NOLINT(bugprone-macro-parentheses) */ \
    auto& [__VA_ARGS__] = value;                                                 \
    return std::tie(__VA_ARGS__);                                                \
  }
RASTERBENCH_MEMBERS(InputFile, path, copy, options)
RASTERBENCH_MEMBERS(Recipe, name, family, canvas, seed, params, input)
RASTERBENCH_MEMBERS(Implementation, family, name, role, promise, technique, is_textbook,
                    description, version, file, file_date, formats, suited)
RASTERBENCH_MEMBERS(Case, implementation, isa, threads)
RASTERBENCH_MEMBERS(WorkloadFacts, hash, primitives, pixels)
RASTERBENCH_MEMBERS(Checked, check, drew_another_shape, has_failure_picture, pictures, own_pixels,
                    cpus)
RASTERBENCH_MEMBERS(reports::Check, status, wrong_pixels, message, primitive, picture, loss,
                    picture_hash, picture_varies, is_blank, departure)
RASTERBENCH_MEMBERS(reports::Departure, explanation, scene, sketch)
RASTERBENCH_MEMBERS(reports::Picture, kind, x, y, width, height, png)
#undef RASTERBENCH_MEMBERS

/// Walks over a value, and either appends its bytes or sets it from the next ones.
class Message {
 public:
  Message() = default;
  explicit Message(std::string received) : bytes(std::move(received)), read_(0) {}

  std::string bytes;

  template <class T>
  void transfer(T& value) {
    if constexpr (requires { sizeof(std::tuple_size<T>); }) {
      std::apply([&](auto&... parts) { (this->transfer(parts), ...); }, value);
    } else if constexpr (std::is_trivially_copyable_v<T>) {
      transfer_bytes(&value, sizeof value);
    } else if constexpr (std::is_same_v<T, std::string>) {
      value.resize(transferred(value.size()));
      transfer_bytes(value.data(), value.size());
    } else if constexpr (requires { typename T::mapped_type; }) {
      std::vector<std::pair<std::string, typename T::mapped_type>> items(value.begin(),
                                                                         value.end());
      transfer(items);
      value = T(items.begin(), items.end());
    } else if constexpr (std::ranges::range<T>) {
      value.resize(transferred(value.size()));
      for (auto& item : value) transfer(item);
    } else if constexpr (requires { value.has_value(); }) {
      if (transferred(value.has_value())) transfer(value ? *value : value.emplace());
    } else if constexpr (std::is_same_v<T, reports::ParamValue>) {
      if (transferred(value.index()) != value.index()) value = std::string();
      std::visit([&](auto& held) { this->transfer(held); }, value);
    } else {
      auto members = members_of(value);
      transfer(members);
    }
  }

  template <class T>
  T transferred(T value = {}) {
    transfer(value);
    return value;
  }

 private:
  void transfer_bytes(void* data, std::size_t size) {
    if (!read_) {
      bytes.append(static_cast<const char*>(data), size);
    } else if (bytes.copy(static_cast<char*>(data), size, std::exchange(*read_, *read_ + size)) !=
               size) {
      throw Error("a worker's message is cut short");
    }
  }

  std::optional<std::size_t> read_;  ///< How much has been read. Absent while writing.
};

template <class T>
std::string pack(T value) {
  Message message;
  message.transfer(value);
  return std::move(message.bytes);
}

template <class T>
T unpack(std::string bytes) {
  return Message(std::move(bytes)).transferred<T>();
}

}  // namespace rasterbench::harness::wire
