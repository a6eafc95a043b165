#pragma once

#include <string>
#include <string_view>

#include "reports/page/template.hpp"

namespace rasterbench::reports {

/// A whole HTML page: the template `body`, filled, inside the styles and scripts that pages share.
/// `fields` must hold the "headline" and the "filters".
std::string fill_page(std::string_view body, Fields fields);

/// The same without scripts or filters, and with further rules of `style`.
std::string fill_plain_page(std::string_view body, std::string_view style, Fields fields);

}  // namespace rasterbench::reports
