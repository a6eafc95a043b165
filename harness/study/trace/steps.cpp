#include "harness/study/trace/steps.hpp"

#include <utility>

#include "harness/study/trace/exact.hpp"

namespace rasterbench::harness {
namespace {

/// A pixel's mirrors follow it, so its step is whole only when something else comes.
class StepAssembler final : public kernels::Observer {
 public:
  StepAssembler(const kernels::Batch& primitive, std::function<void(const TraceStep&)> visit)
      : primitive_(primitive), visit_(std::move(visit)) {}

  void set_up(std::string_view name, long double value) override {
    finish_step();
    step_.set_up.push_back({std::string(name), value});
  }
  void remark(std::string_view sentence) override { step_.remarks.emplace_back(sentence); }
  void rounding(kernels::Rounding rounding) override { rounding_ = rounding; }
  void decision(long double value) override {
    finish_step();
    step_.decision = value;
  }
  void position(double x, double y) override {
    finish_step();
    step_.position = Position{x, y};
  }
  void plot(int x, int y) override {
    finish_step();
    step_.pixel = {x, y};
    if (rounding_) step_.exact = exact_step(primitive_.as<Line>().front(), step_.k + 1, *rounding_);
    plotted_ = true;
  }
  void mirror(int x, int y) override { step_.mirrors.push_back({x, y}); }

  void finish_step() {
    if (!std::exchange(plotted_, false)) return;
    visit_(step_);
    ++step_.k;
    step_.decision.reset();
    step_.position.reset();
    step_.set_up.clear();
    step_.remarks.clear();
    step_.mirrors.clear();
  }

 private:
  kernels::Batch primitive_;
  std::function<void(const TraceStep&)> visit_;
  std::optional<kernels::Rounding> rounding_;
  TraceStep step_;
  bool plotted_ = false;
};

}  // namespace

void for_each_step(const kernels::Kernel& kernel, const kernels::Batch& primitive,
                   const std::function<void(const TraceStep&)>& visit) {
  StepAssembler assembler(primitive, visit);
  kernel.trace(primitive, assembler);
  assembler.finish_step();
}

std::vector<Point> written_pixels(const kernels::Kernel& kernel, const kernels::Batch& primitive) {
  std::vector<Point> pixels;
  for_each_step(kernel, primitive, [&pixels](const TraceStep& step) {
    pixels.push_back(step.pixel);
    pixels.insert(pixels.end(), step.mirrors.begin(), step.mirrors.end());
  });
  return pixels;
}

}  // namespace rasterbench::harness
