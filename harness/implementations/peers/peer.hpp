#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <memory>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "harness/implementations/peers/records.hpp"
#include "rasterbench/plugin.h"

// What the peers share. A peer has a surface class with one method for each family, and a table
// with a `kernel<Each<&Surface::method>>(...)` row for each. The names of its kernels begin with
// its own.
namespace rasterbench::peers {

/// Thrown while preparing a batch that the library does not offer.
struct Declined {};

inline void decline_unless(bool offered) {
  if (!offered) throw Declined{};
}

/// A library made ready for one task. Only `draw` is timed.
class Pass {
 public:
  virtual ~Pass() = default;
  virtual void load() = 0;
  virtual void draw() = 0;
  virtual void read_back() = 0;
};

/// The base of a surface that draws straight on the canvas.
struct InPlace {
  static void load() {}
  static void read_back() {}
};

/// A library's view of the canvas. `reach` is the largest coordinate or size that its arithmetic is
/// safe with, and `ink` gives a colour in its own type.
template <class T>
concept PeerSurface = std::constructible_from<T, rb_canvas> && requires(T surface, rb_color color) {
  { T::reach } -> std::convertible_to<std::int32_t>;
  surface.ink(color);
  surface.load();
  surface.read_back();
};

/// The task's primitives, provided that they are all within `reach`.
template <class Record>
std::span<const Record> records_within(const rb_task& task, std::int32_t reach) {
  const std::span records(static_cast<const Record*>(task.primitives), task.count);
  for (const Record& record : records) decline_unless(extent(record) <= reach);
  return records;
}

/// A shape is a record, or a class that puts its `Record` into a library's own types.
template <class Shape>
struct RecordOf {
  using Type = Shape;
};
template <class Shape>
requires requires { typename Shape::Record; }
struct RecordOf<Shape> {
  using Type = typename Shape::Record;
};

/// A pass that calls `method` for each primitive.
template <auto method>
class Each;

template <PeerSurface Surface, class Shape, class Ink, void (Surface::*method)(const Shape&, Ink)>
class Each<method> final : public Pass {
 public:
  explicit Each(const rb_task& task) : surface_(task.canvas) {
    items_.reserve(task.count);
    for (const auto& record :
         records_within<typename RecordOf<Shape>::Type>(task, Surface::reach)) {
      items_.emplace_back(Shape(record), surface_.ink(record.color));
    }
  }

  void load() override { surface_.load(); }
  void draw() override {
    for (const auto& item : items_) (surface_.*method)(item.first, item.second);
  }
  void read_back() override { surface_.read_back(); }

 private:
  Surface surface_;
  std::vector<std::pair<Shape, std::remove_cvref_t<Ink>>> items_;
};

/// No exception may cross the C interface.
rb_status guarded(rb_task* task, std::invocable auto action) {
  static std::string message;
  try {
    action();
    return RB_OK;
  } catch (const Declined&) {
    return RB_DECLINED;
  } catch (const std::exception& error) {
    message = error.what();
    task->message = message.c_str();
    return RB_FAILED;
  }
}

template <void (Pass::*step)()>
rb_status run_step(rb_task* task) {
  return guarded(task, [task] { (static_cast<Pass*>(task->state)->*step)(); });
}

template <class Gray8Pass, class Rgba32Pass>
rb_status prepare_pass(rb_task* task) {
  return guarded(task, [task] {
    if (task->canvas.format == RB_GRAY8) {
      task->state = static_cast<Pass*>(new Gray8Pass(*task));
    } else {
      task->state = static_cast<Pass*>(new Rgba32Pass(*task));
    }
  });
}

/// The version of the library that draws. Each peer defines it.
const char* library_version();

/// A row of a peer's table. `description` names the call, then how its pixels differ from the rule.
template <std::derived_from<Pass> Gray8Pass, std::derived_from<Pass> Rgba32Pass = Gray8Pass>
rb_kernel kernel(const char* family, const char* name, const char* description) noexcept {
  rb_kernel row{};
  row.family = family;
  row.name = name;
  row.description = description;
  row.version = library_version();
  row.promise = RB_OWN_RULE;
  row.formats = RB_GRAY8 | RB_RGBA32;
  row.prepare = prepare_pass<Gray8Pass, Rgba32Pass>;
  row.load = run_step<&Pass::load>;
  row.draw = run_step<&Pass::draw>;
  row.read_back = run_step<&Pass::read_back>;
  row.release = [](rb_task* task) { delete static_cast<Pass*>(task->state); };
  return row;
}

/// Owns an object of a C library.
template <class T, auto destroy>
using Owned = std::unique_ptr<T, std::integral_constant<decltype(destroy), destroy>>;

}  // namespace rasterbench::peers
