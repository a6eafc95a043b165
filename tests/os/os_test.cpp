#include "harness/system/os/os.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>

namespace rasterbench::harness::os {
namespace {

namespace fs = std::filesystem;

TEST(Os, FindsTheRunningProgram) {
  EXPECT_EQ(program_file(), fs::canonical(RASTERBENCH_THIS_PROGRAM));
  EXPECT_TRUE(fs::equivalent(own_program(), RASTERBENCH_THIS_PROGRAM));
}

TEST(Os, FindsAProgramThatWasStartedByItsNameAlone) {
  const fs::path program = RASTERBENCH_THIS_PROGRAM;
  const std::string command = "cd / && PATH='/nowhere:" + program.parent_path().string() + "' " +
                              program.filename().string() +
                              " --gtest_filter=Os.FindsTheRunningProgram >/dev/null";
  EXPECT_EQ(std::system(command.c_str()), 0);
}

TEST(Os, AScratchFileIsReadFromItsStartByEachChildAndThenGoes) {
  std::string path;
  {
    const ScratchFile file;
    path = file.path();
    std::ofstream(path) << "line 0 0 4 4";
    const std::string command = "test \"$(cat '" + path + "')\" = 'line 0 0 4 4'";
    EXPECT_EQ(std::system(command.c_str()), 0);
    EXPECT_EQ(std::system(command.c_str()), 0);
  }
  EXPECT_FALSE(fs::exists(path));
}

TEST(Os, PipesAndSocketsCarryBytesAndAreNotInherited) {
  for (const auto open : {open_pipe, open_socket_pair}) {
    const auto [reader, writer] = open();
    char letter = 0;
    ASSERT_EQ(write(writer.number(), "x", 1), 1);
    ASSERT_EQ(read(reader.number(), &letter, 1), 1);
    EXPECT_EQ(letter, 'x');
    EXPECT_EQ(fcntl(reader.number(), F_GETFD) & fcntl(writer.number(), F_GETFD), FD_CLOEXEC);
  }
}

TEST(Os, KnowsOfSomeMemory) {
  EXPECT_GT(available_memory(), std::uint64_t{1} << 20);
  EXPECT_LT(available_memory(), std::uint64_t{1} << 50);
}

}  // namespace
}  // namespace rasterbench::harness::os
