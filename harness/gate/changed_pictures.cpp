#include "harness/gate/changed_pictures.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <fstream>
#include <set>

#include "datasets/scene/reader.hpp"
#include "datasets/scene/shrink.hpp"
#include "harness/execution/executor.hpp"
#include "harness/execution/verification/difference.hpp"
#include "harness/execution/verification/picture_bytes.hpp"
#include "harness/execution/verification/sketch.hpp"
#include "harness/gate/contact_sheet.hpp"
#include "harness/implementations/custom_family.hpp"
#include "harness/system/elapsed.hpp"
#include "harness/system/jobs.hpp"
#include "harness/system/machine.hpp"
#include "harness/system/temporary_folder.hpp"
#include "kernels/core/registry.hpp"
#include "reports/error.hpp"
#include "reports/results/checksum.hpp"
#include "reports/views/text.hpp"

namespace rasterbench::harness {
namespace {

/// For one benchmark's smallest scene. A search usually takes a second or two.
constexpr double search_seconds = 10;
/// After this long, only each kernel's first benchmark still gets a search.
constexpr double searching_seconds = 15;
/// Each drawing holds a few canvases, so a machine with many cores does not use them all.
constexpr int most_searches_at_once = 4;

/// Such as "255 0 0 255".
std::string pixel_text(const CanvasView& canvas, Point at) {
  const int size = bytes_per_pixel(canvas.format());
  const std::uint8_t* const first = canvas.row(at.y) + at.x * size;
  return fmt::format("{}", fmt::join(first, first + size, " "));
}

/// What the two builds drew for one workload.
class DrawnPair {
 public:
  /// Throws Error or FileError, also if the two are the same.
  DrawnPair(Build& base, Build& next, const reports::Row& benchmark,
            const std::filesystem::path& scene) {
    const std::vector<CanvasView> old = draw(base, benchmark, scene, base_bytes_);
    const std::vector<CanvasView> now = draw(next, benchmark, scene, new_bytes_);
    const bool packed_differ = compare_pixels(old.front(), now.front()).pixels > 0;
    before = packed_differ ? old.front() : old.back();
    after = packed_differ ? now.front() : now.back();
    close_up = take_close_up({}, *before, *after);
    if (!close_up) throw Error("drawn again, the two came out the same");
  }

  /// The workload, as the new build wrote it.
  [[nodiscard]] datasets::Scene scene() const {
    std::ifstream text(folder_.path() / drawn_scene_name);
    return datasets::read_scene(text, "its workload");
  }

  std::optional<CanvasView> before;
  std::optional<CanvasView> after;
  std::optional<CloseUp> close_up;

 private:
  std::vector<CanvasView> draw(Build& build, const reports::Row& benchmark,
                               const std::filesystem::path& scene, std::string& bytes) {
    const Answer answer = build.draw(benchmark, {scene, folder_.path()});
    if (answer.ending != Ending::answered) throw Error(answer.message);
    bytes = reports::read_file(folder_.path() / drawn_picture_name);
    const reports::CanvasSize size = answer.row.canvas;
    std::vector<CanvasView> drawings = drawings_in(
        bytes, size.width, size.height, kernels::find_pixel_format(benchmark.pixel_format));
    if (drawings.empty()) throw Error("a build wrote a picture of the wrong size");
    return drawings;
  }

  TemporaryFolder folder_;
  std::string base_bytes_;
  std::string new_bytes_;
};

class PictureShow {
 public:
  PictureShow(Build& base, Build& next, reports::Change& change, std::filesystem::path folder)
      : base_(base),
        next_(next),
        benchmark_(change.benchmark),
        picture_(change.picture.value()),
        folder_(std::move(folder)),
        stem_(fmt::format("changed-{}-{:08x}", file_stem(benchmark_),
                          reports::checksum(describe(benchmark_)))) {}

  void make(bool searches) {
    attempt("The change cannot be shown", [&] {
      DrawnPair whole(base_, next_, benchmark_, {});
      const auto [pixels, first] = compare_pixels(*whole.before, *whole.after);
      picture_.pixels = pixels;
      picture_.first =
          fmt::format("({}, {}), where {} became {}", first.x, first.y,
                      pixel_text(*whole.before, first), pixel_text(*whole.after, first));
      rows_.push_back({"A part of the workload", std::move(*whole.close_up)});
      if (benchmark_.family == custom_family_name) return;
      attempt("No smaller scene was found", [&] {
        if (!searches) throw Error("the time for such searches ran out");
        search(whole.scene());
      });
    });
    if (rows_.empty()) return;
    picture_.image_file = stem_ + ".png";
    write_picture(folder_ / picture_.image_file, contact_sheet(rows_).view(),
                  reports::ImageFormat::png);
    if (picture_.scene.empty()) return;
    picture_.scene_file = stem_ + ".scene";
    reports::write_file(folder_ / picture_.scene_file, picture_.scene);
  }

 private:
  void attempt(std::string_view failure, std::invocable auto work) {
    try {
      work();
    } catch (const Error& error) {
      picture_.lacking = fmt::format("{}: {}.", failure, error.what());
    } catch (const reports::FileError& error) {
      picture_.lacking = fmt::format("{}: {}.", failure, error.what());
    }
  }

  void search(const datasets::Scene& workload) {
    const TemporaryFolder scratch;
    const std::filesystem::path file = scratch.path() / "trial.scene";
    const auto shows = [&](const std::string& scene) {
      std::ofstream(file) << scene;
      const Answer before = base_.draw(benchmark_, {.scene = file});
      if (before.ending != Ending::answered) return false;
      const Answer after = next_.draw(benchmark_, {.scene = file});
      return after.ending == Ending::answered &&
             after.row.check.picture_hash != before.row.check.picture_hash;
    };
    const Elapsed clock;
    const std::optional<std::string> smallest = datasets::smallest_scene(
        workload, {shows, [&clock] { return clock.seconds() < search_seconds; }});
    if (!smallest) throw Error("read from a scene file, the workload does not show it");

    std::ofstream(file) << *smallest;
    DrawnPair small(base_, next_, benchmark_, file);
    picture_.scene = *smallest;
    picture_.sketch = sketch_of(*small.before, *small.after, {"before", "after"});
    rows_.push_back({"The smallest scene", std::move(*small.close_up)});
  }

  Build& base_;
  Build& next_;
  const reports::Row& benchmark_;
  reports::PictureChange& picture_;
  std::filesystem::path folder_;
  std::string stem_;
  std::vector<SheetRow> rows_;
};

}  // namespace

void show_changed_pictures(Build& base, Build& next, const GateOptions& options,
                           reports::Comparison& comparison) {
  std::vector<std::pair<reports::Change*, bool>> changed;
  std::set<std::string> kernels;
  for (reports::Change& change : comparison.changes) {
    if (change.picture_changed())
      changed.emplace_back(&change, kernels.insert(kernel_name(change.benchmark)).second);
  }
  if (changed.empty()) return;
  options.progress("looking into " + reports::format_count(changed.size(), "changed picture"));
  const Elapsed clock;
  run_jobs(changed.size(), std::min(usable_cores(), most_searches_at_once), [&](std::size_t i) {
    const auto [change, is_kernels_first] = changed[i];
    PictureShow(base, next, *change, comparison.folder)
        .make(is_kernels_first || clock.seconds() < searching_seconds);
  });
}

}  // namespace rasterbench::harness
