#include <bit>
#include <opencv2/core/utility.hpp>
#include <opencv2/imgproc.hpp>

#include "harness/implementations/peers/angles.hpp"
#include "harness/implementations/peers/chains.hpp"
#include "harness/implementations/peers/peer.hpp"

namespace rasterbench::peers {
namespace {

cv::Point cv_point(rb_point point) { return {point.x, point.y}; }

/// cv::Point has rb_point's layout, so the points stay where they are.
const cv::Point* cv_points(const rb_point* points) {
  static_assert(sizeof(cv::Point) == sizeof(rb_point));
  return reinterpret_cast<const cv::Point*>(points);
}

struct Contours {
  using Record = rb_polygon;
  explicit Contours(const rb_polygon& polygon) {
    decline_unless(fills_as_evenodd(polygon));
    for_each_ring(polygon, [this](Ring ring) {
      starts.push_back(cv_points(ring.data()));
      sizes.push_back(static_cast<int>(ring.size()));
    });
  }

  mutable std::vector<const cv::Point*> starts;  // cv::fillPoly only reads them.
  std::vector<int> sizes;
};

struct ConvexContour {
  using Record = rb_polygon;
  explicit ConvexContour(const rb_polygon& polygon)
      : points(cv_points(polygon.points)), size(static_cast<int>(polygon.point_count)) {
    decline_unless(is_convex(polygon));
  }

  const cv::Point* points;
  int size;
};

/// OpenCV refuses a thickness past this, and keeps corners in 16.16 fixed point.
struct SmallStroke : rb_thick_line {
  using Record = rb_thick_line;
  explicit SmallStroke(const rb_thick_line& line) : rb_thick_line(line) {
    decline_unless(extent(line) <= 32'767);
  }
};

/// An rgba32 pixel is one CV_32SC1 value: a colour then needs one conversion and not four, and
/// cv::floodFill, which refuses CV_8UC4, takes it.
class Image : public InPlace {
 public:
  using Ink = const cv::Scalar&;
  static constexpr std::int32_t reach = 1 << 17;

  explicit Image(const rb_canvas& canvas)
      : image_(canvas.height, canvas.width, canvas.format == RB_GRAY8 ? CV_8UC1 : CV_32SC1,
               canvas.pixels, static_cast<std::size_t>(canvas.stride)) {}

  cv::Scalar ink(rb_color color) const {
    return image_.type() == CV_8UC1 ? rb_gray_level(color) : std::bit_cast<std::int32_t>(color);
  }

  void line(const rb_line& line, Ink ink) {
    cv::line(image_, cv_point(line.from), cv_point(line.to), ink, 1, cv::LINE_8);
  }

  void polylines(const Chains<cv::Point>& run) {
    starts_.clear();
    const cv::Point* start = run.points.data();
    for (const int size : run.sizes) starts_.push_back(std::exchange(start, start + size));
    cv::polylines(image_, starts_.data(), run.sizes.data(), static_cast<int>(run.sizes.size()),
                  false, ink(run.color), 1, cv::LINE_8);
  }

  void thick_line(const SmallStroke& line, Ink ink) {
    cv::line(image_, cv_point(line.from), cv_point(line.to), ink, line.width, cv::LINE_8);
  }

  void convex_stroke(const SmallStroke& line, Ink ink) {
    constexpr int shift = 8;
    std::array<cv::Point, 4> points;
    // The outline is drawn too, which adds about a pixel to the width.
    std::ranges::transform(
        corners(line.from, line.to, line.width - 1), points.begin(), [](Corner corner) {
          return cv::Point(cvRound(corner.x * (1 << shift)), cvRound(corner.y * (1 << shift)));
        });
    cv::fillConvexPoly(image_, points.data(), 4, ink, cv::LINE_8, shift);
  }

  template <int thickness>
  void circle(const rb_circle& circle, Ink ink) {
    cv::circle(image_, cv_point(circle.center), circle.radius, ink, thickness, cv::LINE_8);
  }

  template <int thickness>
  void ellipse(const rb_ellipse& ellipse, Ink ink) {
    cv::ellipse(image_, cv_point(ellipse.center), {ellipse.radius_x, ellipse.radius_y}, 0, 0, 360,
                ink, thickness, cv::LINE_8);
  }

  template <int thickness>
  void arc(const ArcInDegrees& arc, Ink ink) {
    cv::ellipse(image_, cv_point(arc.center), {arc.radius, arc.radius}, 0, arc.from, arc.to, ink,
                thickness, cv::LINE_8);
  }

  void polygon(const Contours& contours, Ink ink) {
    if (contours.sizes.empty()) return;
    cv::fillPoly(image_, contours.starts.data(), contours.sizes.data(),
                 static_cast<int>(contours.sizes.size()), ink, cv::LINE_8);
  }

  void convex_polygon(const ConvexContour& contour, Ink ink) {
    cv::fillConvexPoly(image_, contour.points, contour.size, ink, cv::LINE_8);
  }

  void flood(const rb_flood& fill, Ink ink) {
    if (!cv::Rect({}, image_.size()).contains(cv_point(fill.seed))) return;
    cv::floodFill(image_, cv_point(fill.seed), ink, nullptr, {}, {}, fill.neighbors);
  }

 private:
  cv::Mat image_;
  std::vector<const cv::Point*> starts_;
};

/// From 4.6 on, cv::floodFill made a mask before it asked whether it had one. Pull request 29187
/// mended that after 4.13.
const char* describe_flood() noexcept {
  const bool is_slow =
      cv::getVersionMajor() == 4 && cv::getVersionMinor() >= 6 && cv::getVersionMinor() <= 13;
  return is_slow ? "cv::floodFill; the same pixels. This version misses its own fast path (OpenCV "
                   "pull request 29187), so a score against it may flatter"
                 : "cv::floodFill; the same pixels";
}

/// OpenCV antialiases only channels of eight bits.
class ChannelImage : public InPlace {
 public:
  static constexpr std::int32_t reach = Image::reach;

  explicit ChannelImage(const rb_canvas& canvas)
      : image_(canvas.height, canvas.width, canvas.format == RB_GRAY8 ? CV_8UC1 : CV_8UC4,
               canvas.pixels, static_cast<std::size_t>(canvas.stride)) {}

  cv::Scalar ink(rb_color color) const {
    if (image_.type() == CV_8UC1) return rb_gray_level(color);
    return cv::Vec4d(color.r, color.g, color.b, color.a);
  }

  void aa_line(const rb_line& line, const cv::Scalar& ink) {
    cv::line(image_, cv_point(line.from), cv_point(line.to), ink, 1, cv::LINE_AA);
  }

 private:
  cv::Mat image_;
};

const rb_kernel kernels[] = {
    kernel<Each<&Image::line>>("line", "opencv", "cv::line; breaks ties its own way"),
    kernel<EachRun<&Image::polylines>>("line", "opencv-polylines",
                                       "cv::polylines for each run of one colour; as cv::line"),
    kernel<Each<&Image::circle<1>>>("circle", "opencv", "cv::circle; rounds toward the centre"),
    kernel<Each<&Image::circle<cv::FILLED>>>("disc", "opencv",
                                             "cv::circle, filled; rounds toward the centre"),
    kernel<Each<&Image::polygon>>("polygon", "opencv",
                                  "cv::fillPoly, even-odd only; also draws the outline"),
    kernel<Each<&Image::convex_polygon>>("polygon", "opencv-convex",
                                         "cv::fillConvexPoly; also draws the outline"),
    kernel<Each<&Image::ellipse<1>>>("ellipse", "opencv", "cv::ellipse; draws a polygon"),
    kernel<Each<&Image::ellipse<cv::FILLED>>>("filled-ellipse", "opencv",
                                              "cv::ellipse, filled; fills a polygon"),
    kernel<Each<&Image::arc<1>>>("arc", "opencv", "cv::ellipse; a polyline between whole degrees"),
    kernel<Each<&Image::arc<cv::FILLED>>>("sector", "opencv",
                                          "cv::ellipse, filled; a polygon between whole degrees"),
    kernel<Each<&Image::flood>>("flood", "opencv", describe_flood()),
    kernel<Each<&ChannelImage::aa_line>>("aa-line", "opencv",
                                         "cv::line, LINE_AA; filters over three pixels"),
    kernel<Each<&Image::thick_line>>("thick-line", "opencv",
                                     "cv::line with a thickness; round ends"),
    kernel<Each<&Image::convex_stroke>>("thick-line", "opencv-convex",
                                        "cv::fillConvexPoly; also draws the outline"),
};

}  // namespace

const char* library_version() {
  static const std::string version = cv::getVersionString();
  return version.c_str();
}

}  // namespace rasterbench::peers

RB_PLUGIN(rasterbench::peers::kernels)
