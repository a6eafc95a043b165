#pragma once

#include <nlohmann/json.hpp>
#include <string>

namespace rasterbench::reports {

/// Stores a name that must come back byte for byte, as a file's must. JSON holds only UTF-8, so any
/// other name also goes under KEY_bytes, as an array of numbers.
void set_name(nlohmann::ordered_json& object, const std::string& key, const std::string& name);

}  // namespace rasterbench::reports
