#include "harness/system/channel.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>
#include <cstdlib>

namespace rasterbench::harness {

os::Descriptor Channel::open() {
  auto [near, far] = os::open_socket_pair();
  socket_ = std::move(near);
  return std::move(far);
}

Channel Channel::from_standard_input() {
  Channel channel{os::Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1))};
  dup2(os::Descriptor(::open("/dev/null", O_RDONLY)).number(), STDIN_FILENO);
  return channel;
}

void Channel::send(std::string_view message) {
  const std::string bytes = std::to_string(message.size()).append(" ").append(message);
  for (std::string_view rest = bytes; !rest.empty();) {
    const ssize_t sent = ::send(socket_.number(), rest.data(), rest.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return;
    if (sent > 0) rest.remove_prefix(static_cast<std::size_t>(sent));
  }
}

std::optional<std::string> Channel::receive(int milliseconds) {
  while (true) {
    // A message is its length, a space and its bytes.
    const std::size_t start = received_.find(' ') + 1;
    const std::size_t length = std::strtoull(received_.c_str(), nullptr, 10);
    if (start > 0 && received_.size() - start >= length) {
      std::string message = received_.substr(start, length);
      received_.erase(0, start + length);
      return message;
    }
    pollfd waiting{socket_.number(), POLLIN, 0};
    if (!is_open() || poll(&waiting, 1, milliseconds) <= 0) return std::nullopt;
    std::array<char, 16384> block{};
    const ssize_t count = read(socket_.number(), block.data(), block.size());
    if (count > 0) received_.append(block.data(), static_cast<std::size_t>(count));
    if (count == 0 || (count < 0 && errno != EINTR)) close();
  }
}

}  // namespace rasterbench::harness
