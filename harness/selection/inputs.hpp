#pragma once

#include <list>
#include <map>
#include <optional>
#include <string>

#include "datasets/input/input.hpp"
#include "harness/system/os/os.hpp"

namespace rasterbench::harness {

struct InputFile {
  std::string path{};  ///< As the user gave it.
  std::string copy{};  ///< Where workers find its bytes. Empty if there are no workers.
  datasets::ReadOptions options{};

  friend bool operator==(const InputFile&, const InputFile&) = default;
};

/// The users' files that this process has read. It reads each only once.
class Inputs {
 public:
  /// From now on it keeps copies for workers, since a pipe cannot be read again and a file may
  /// change. They go with this object.
  void keep_copies() { keeps_copies_ = true; }

  /// Reads a file, or standard input for "-". Throws Error.
  InputFile read(const std::string& path, const datasets::ReadOptions& options);
  /// In a worker, this reads the copy.
  const datasets::Input& content(const InputFile& file);

 private:
  bool keeps_copies_ = false;
  std::list<os::ScratchFile> copies_;
  std::map<std::string, datasets::Input> contents_;
};

/// What an input is called: its file's own name, so that results compare between machines.
std::string input_name(const std::string& path);

/// Says on standard error what the reader skipped or doubts.
void warn_of_reading(const datasets::Input& input);

/// Says on standard error where `scene`, the input's picture, sets few pixels or none.
void warn_of_canvas(const datasets::Input& input, const datasets::Scene& scene,
                    const std::string& name);

/// An input file's picture on `canvas`, or else on its own. Gives both kinds of warning.
datasets::Scene read_scene_on(const std::string& path, const datasets::ReadOptions& options,
                              std::optional<datasets::CanvasSize> canvas);

}  // namespace rasterbench::harness
