#pragma once

#include <string>
#include <string_view>

#include "reports/files/image.hpp"

namespace rasterbench::reports {

/// RFC 4648, padded.
std::string encode_base64(std::string_view bytes);

/// A PNG in base64, as results and pages carry it. It is opaque, as alpha is dropped. Of more than
/// 256 colours, each channel is rounded to six levels, which keeps it small. Throws FileError.
std::string encode_inline_png(const ImageView& image);

}  // namespace rasterbench::reports
