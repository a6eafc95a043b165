#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "harness/execution/verification/canvas.hpp"
#include "reports/files/files.hpp"

// A case draws twice: on packed rows and on padded ones. Its picture is the first drawing's pixels,
// row by row from the top. If the second differs, as with a wrong stride, its pixels follow.
namespace rasterbench::harness {

void send_picture(const CanvasView& packed, const CanvasView& padded,
                  const reports::ByteSink& sink);

/// Stored results hold these hashes, so they must never be made in another way.
std::string picture_hash(const CanvasView& packed, const CanvasView& padded);

/// The one or two drawings in what `send_picture` sent, as views of `bytes`. None if the size is
/// not right.
std::vector<CanvasView> drawings_in(std::string& bytes, int width, int height, PixelFormat format);

}  // namespace rasterbench::harness
