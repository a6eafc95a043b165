#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>

// Every function here throws reports::FileError, with the path and the cause.
namespace rasterbench::reports {

/// Appends bytes to the file that is being written.
using ByteSink = std::function<void(std::string_view bytes)>;

/// Gives `file` the bytes that `produce` sends to its sink, or leaves it as it was if anything
/// throws. A replaced file keeps its permissions, a read-only one is refused, and a symbolic link
/// is followed. Pipes, devices and open descriptors such as /dev/stdout are written in place.
void write_file(const std::filesystem::path& file,
                const std::function<void(const ByteSink&)>& produce);

void write_file(const std::filesystem::path& file, std::string_view bytes);

/// The same, for a writer that wants a stream.
void write_stream(const std::filesystem::path& file,
                  const std::function<void(std::ostream&)>& produce);

inline constexpr std::size_t max_read_bytes = std::size_t{256} << 20;

/// Refuses a file past `max_read_bytes`.
std::string read_file(const std::filesystem::path& file);

/// Creates `folder` and its parents where missing, and proves that a file can be made in it. Call
/// it before long work whose results go there.
void ensure_writable_folder(const std::filesystem::path& folder);

}  // namespace rasterbench::reports
