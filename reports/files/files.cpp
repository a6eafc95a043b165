#include "reports/files/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>
#include <memory>
#include <optional>
#include <ostream>
#include <streambuf>
#include <system_error>
#include <tuple>
#include <utility>

#include "reports/error.hpp"

namespace rasterbench::reports {
namespace {

namespace fs = std::filesystem;

using Producer = std::function<void(const ByteSink&)>;

struct StreamCloser {
  void operator()(std::FILE* stream) const { std::fclose(stream); }
};
using Stream = std::unique_ptr<std::FILE, StreamCloser>;

[[noreturn]] void fail_with(int code) { throw std::system_error(code, std::generic_category()); }

void require_success(bool succeeded) {
  if (!succeeded) fail_with(errno);
}

/// Runs `operation`, and words any system error as "cannot `verb` 'path': cause".
void explain_failure(const std::string& verb, const fs::path& path,
                     const std::function<void()>& operation) {
  try {
    if (path.empty()) fail_with(ENOENT);
    operation();
  } catch (const std::system_error& error) {
    throw FileError("cannot " + verb + " '" + path.string() + "': " + error.code().message());
  }
}

Stream stream_over(int descriptor) {
  require_success(descriptor >= 0);
  Stream stream(::fdopen(descriptor, "wb"));
  if (!stream) {
    const int code = errno;
    ::close(descriptor);
    fail_with(code);
  }
  return stream;
}

void fill_stream(const Stream& stream, const Producer& produce) {
  produce([&](std::string_view bytes) {
    require_success(bytes.empty() ||
                    std::fwrite(bytes.data(), 1, bytes.size(), stream.get()) == bytes.size());
  });
  require_success(std::fflush(stream.get()) == 0);
}

/// While it lives, a signal that asks this thread to end waits.
class HeldSignals {
 public:
  HeldSignals() {
    sigset_t held;
    sigemptyset(&held);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXFSZ}) sigaddset(&held, signal);
    ::pthread_sigmask(SIG_BLOCK, &held, &before_);
  }
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;
  ~HeldSignals() { ::pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

/// A new file, which vanishes unless it is moved into place. Where the file system allows, it has
/// no name until then, so even a killed process leaves nothing. While it has one, interrupts wait.
class TemporaryFile {
 public:
  explicit TemporaryFile(const fs::path& folder) : folder_(folder.empty() ? "." : folder) {
    // Not mkstemp: its mode of 0600 ignores the umask and the folder's default permissions.
    int created = -1;
#ifdef O_TMPFILE
    if (::access("/proc/self/fd", F_OK) == 0)
      created = ::open(folder_.c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
#endif
    if (created < 0) {
      take_name([&created](const char* name) {
        return created = ::open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      });
    }
    stream_ = stream_over(created);
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() {
    if (!path_.empty()) ::unlink(path_.c_str());
  }

  [[nodiscard]] const Stream& stream() const { return stream_; }

  /// As far as it can: only root may give a file away, and some file systems have no modes.
  void copy_access(const struct stat& from) const {
    std::ignore = ::fchown(descriptor(), from.st_uid, from.st_gid);
    std::ignore = ::fchmod(descriptor(), from.st_mode & 0777U);
  }

  void move_to(const fs::path& target) {
    // Otherwise a crash could keep the rename and lose the bytes.
    require_success(::fsync(descriptor()) == 0 || errno == EINVAL);
    if (path_.empty()) {
      take_name([own = "/proc/self/fd/" + std::to_string(descriptor())](const char* name) {
        return ::linkat(AT_FDCWD, own.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW);
      });
    }
    fs::rename(path_, target);
    path_.clear();
  }

 private:
  [[nodiscard]] int descriptor() const { return ::fileno(stream_.get()); }

  /// `create` is a system call that fails if the name is taken.
  void take_name(const std::function<int(const char* name)>& create) {
    static std::atomic<unsigned> serial = 0;
    held_.emplace();
    while (path_.empty()) {
      const fs::path name = folder_ / (".rasterbench-" + std::to_string(::getpid()) + "-" +
                                       std::to_string(serial++) + ".tmp");
      if (create(name.c_str()) >= 0) path_ = name;
      require_success(!path_.empty() || errno == EEXIST);
    }
  }

  std::optional<HeldSignals> held_;
  fs::path folder_;
  fs::path path_;
  Stream stream_;
};

/// N, for a path such as /dev/fd/N or /proc/self/fd/N.
std::optional<int> descriptor_named_by(const fs::path& path) {
  const std::string name = path.filename().string();
  int descriptor = 0;
  const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), descriptor);
  if (error != std::errc{} || end != name.data() + name.size()) return std::nullopt;
  std::error_code absent;
  if (!fs::equivalent(path.parent_path(), "/dev/fd", absent)) return std::nullopt;
  return descriptor;
}

/// Unlike fs::canonical, accepts a dangling link and stops at an open descriptor.
fs::path follow_links(fs::path path) {
  constexpr int max_links = 40;
  for (int links = 0; !descriptor_named_by(path) && fs::is_symlink(path); ++links) {
    if (links == max_links) fail_with(ELOOP);
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

void write_target(const fs::path& target, const Producer& produce) {
  if (const auto descriptor = descriptor_named_by(target)) {
    // Opening it again by name would truncate a file that the shell is appending to.
    std::fflush(stdout);
    fill_stream(stream_over(::dup(*descriptor)), produce);
    return;
  }
  struct stat old {};
  const bool exists = ::stat(target.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {
    fill_stream(stream_over(::open(target.c_str(), O_WRONLY | O_CLOEXEC)), produce);
    return;
  }
  if (exists) require_success(::access(target.c_str(), W_OK) == 0);
  TemporaryFile temporary(target.parent_path());
  if (exists) temporary.copy_access(old);
  fill_stream(temporary.stream(), produce);
  temporary.move_to(target);
}

class SinkBuffer final : public std::streambuf {
 public:
  explicit SinkBuffer(const ByteSink& sink) : sink_(sink) {}

 private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    sink_({bytes, static_cast<std::size_t>(count)});
    return count;
  }

  int_type overflow(int_type letter) override {
    sink_(std::string(1, traits_type::to_char_type(letter)));
    return letter;
  }

  const ByteSink& sink_;
};

}  // namespace

void write_file(const fs::path& file, const Producer& produce) {
  explain_failure("write", file, [&] { write_target(follow_links(file), produce); });
}

void write_file(const fs::path& file, std::string_view bytes) {
  write_file(file, [&](const ByteSink& sink) { sink(bytes); });
}

void write_stream(const fs::path& file, const std::function<void(std::ostream&)>& produce) {
  write_file(file, [&](const ByteSink& sink) {
    SinkBuffer buffer(sink);
    std::ostream output(&buffer);
    output.exceptions(std::ios::badbit);
    produce(output);
  });
}

std::string read_file(const fs::path& file) {
  std::string bytes;
  explain_failure("read", file, [&] {
    const Stream stream(std::fopen(file.c_str(), "rb"));
    require_success(stream != nullptr);
    std::array<char, 65536> block{};
    while (std::feof(stream.get()) == 0) {
      const std::size_t count = std::fread(block.data(), 1, block.size(), stream.get());
      require_success(std::ferror(stream.get()) == 0);
      if (bytes.size() + count > max_read_bytes) fail_with(EFBIG);
      bytes.append(block.data(), count);
    }
  });
  return bytes;
}

void ensure_writable_folder(const fs::path& folder) {
  explain_failure("write in the folder", folder, [&] {
    fs::create_directories(folder);
    const TemporaryFile probe(folder);
  });
}

}  // namespace rasterbench::reports
