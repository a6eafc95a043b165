#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>

#include "tests/fuzz/check_reader.hpp"

namespace rasterbench::datasets {
namespace {

TEST(FuzzCorpus, EverySeedIsHandledWhereverItIsCut) {
  int seeds = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(RASTERBENCH_TEST_DATA "/../fuzz/corpus")) {
    if (!entry.is_regular_file()) continue;
    std::ifstream file(entry.path(), std::ios::binary);
    const std::string bytes(std::istreambuf_iterator<char>(file), {});
    const std::string name = "seed." + entry.path().parent_path().filename().string();
    for (std::size_t size = 0; size <= bytes.size(); ++size) {
      ASSERT_EQ(reader_fault(bytes.substr(0, size), name), "")
          << entry.path() << " cut to " << size;
    }
    ++seeds;
  }
  EXPECT_GE(seeds, 15);
}

}  // namespace
}  // namespace rasterbench::datasets
