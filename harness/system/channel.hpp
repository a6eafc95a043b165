#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "harness/system/os/descriptor.hpp"

namespace rasterbench::harness {

/// One end of a two-way stream of messages between processes.
class Channel {
 public:
  explicit Channel(os::Descriptor socket = {}) : socket_(std::move(socket)) {}

  /// Returns the far end, to give a child as its standard input.
  os::Descriptor open();
  /// In that child. Standard input becomes empty, so that no plug-in reads the messages.
  static Channel from_standard_input();

  /// Does nothing once the far end has closed.
  void send(std::string_view message);
  /// The next message, or nothing if none is whole within `milliseconds`. Negative is no limit.
  std::optional<std::string> receive(int milliseconds);

  [[nodiscard]] bool is_open() const { return socket_.number() >= 0; }
  void close() { socket_ = {}; }

 private:
  os::Descriptor socket_;
  std::string received_;
};

}  // namespace rasterbench::harness
