#include "reports/page/shell.hpp"

#include "embedded/bar_charts_js.hpp"
#include "embedded/chart_js.hpp"
#include "embedded/chart_tools_js.hpp"
#include "embedded/charts_js.hpp"
#include "embedded/line_charts_js.hpp"
#include "embedded/page_js.hpp"
#include "embedded/shell_html.hpp"
#include "embedded/style_css.hpp"
#include "reports/page/report.hpp"
#include "reports/views/escape.hpp"

namespace rasterbench::reports {
namespace {

/// Empty if the build found none. Another copy of Chart.js may spell a closing tag in a string or a
/// comment.
std::string chart_library() {
  std::string script(embedded::chart_js());
  if (script.find_first_not_of('\n') == std::string::npos) return {};
  constexpr std::string_view tag = "</script";
  for (auto at = script.find(tag); at != std::string::npos; at = script.find(tag, at)) {
    script.insert(at + 1, 1, '\\');
  }
  return script;
}

std::string fill_shell(std::string_view body, Fields fields) {
  fields["body"] = body;
  return fill_template(embedded::shell_html(), fields, escape_markup);
}

}  // namespace

bool pages_have_charts() { return !chart_library().empty(); }

std::string fill_page(std::string_view body, Fields fields) {
  fields["style"] = embedded::style_css();
  fields["chart_library"] = chart_library();
  for (const std::string_view script : {embedded::chart_tools_js(), embedded::bar_charts_js(),
                                        embedded::line_charts_js(), embedded::charts_js()}) {
    fields["chart_scripts"].items.push_back({{"script", script}});
  }
  fields["page_script"] = embedded::page_js();
  return fill_shell(body, std::move(fields));
}

std::string fill_plain_page(std::string_view body, std::string_view style, Fields fields) {
  fields["style"] = std::string(embedded::style_css()).append(style);
  fields["page_script"] = "";
  return fill_shell(body, std::move(fields));
}

}  // namespace rasterbench::reports
