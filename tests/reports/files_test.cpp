#include "reports/files/files.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

#include "tests/reports/fixtures.hpp"

namespace rasterbench::reports {
namespace {

namespace fs = std::filesystem;
using testing::ElementsAre;
using testing::HasSubstr;
using Files = FolderTest;

TEST_F(Files, TheOldBytesStandUntilTheNewAreComplete) {
  write_file(folder / "out", "the old bytes");
  write_file(folder / "out", [&](const ByteSink& sink) {
    sink(std::string(100'000, 'n'));
    EXPECT_EQ(contents_of(folder / "out"), "the old bytes");
    sink("ew");
  });
  EXPECT_EQ(read_file(folder / "out"), std::string(100'000, 'n') + "ew");
  EXPECT_THAT(names_in_folder(), ElementsAre("out"));
}

TEST_F(Files, AFailureLeavesNoTrace) {
  std::ofstream(folder / "old") << "kept";
  const auto give_up = [](const ByteSink& sink) {
    sink("half");
    throw FileError("gave up");
  };
  EXPECT_EQ(error_of([&] { write_file(folder / "old", give_up); }), "gave up");
  EXPECT_EQ(error_of([&] { write_file(folder / "new", give_up); }), "gave up");
  EXPECT_EQ(contents_of(folder / "old"), "kept");
  EXPECT_THAT(names_in_folder(), ElementsAre("old"));
}

TEST_F(Files, ANewFileHeedsTheUmaskAndAnOldOneKeepsItsMode) {
  const mode_t previous = ::umask(027);
  write_file(folder / "out", "a");
  ::umask(previous);
  EXPECT_EQ(fs::status(folder / "out").permissions(), fs::perms{0640});
  fs::permissions(folder / "out", fs::perms{0604});
  write_file(folder / "out", "b");
  EXPECT_EQ(fs::status(folder / "out").permissions(), fs::perms{0604});
}

TEST_F(Files, RefusesWhatIsReadOnly) {
  if (::geteuid() == 0) GTEST_SKIP() << "root may write anywhere";
  std::ofstream(folder / "out") << "kept";
  fs::permissions(folder / "out", fs::perms{0444});
  EXPECT_THAT(error_of([&] { write_file(folder / "out", "x"); }), HasSubstr("Permission denied"));
  EXPECT_EQ(contents_of(folder / "out"), "kept");
  fs::create_directory(folder / "shut");
  fs::permissions(folder / "shut", fs::perms{0555});
  EXPECT_THAT(error_of([&] { ensure_writable_folder(folder / "shut"); }),
              HasSubstr("Permission denied"));
}

TEST_F(Files, WritesThroughLinksEvenDanglingOnes) {
  fs::create_symlink("target", folder / "link");
  for (const char* bytes : {"created", "replaced"}) {
    write_file(folder / "link", bytes);
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(contents_of(folder / "target"), bytes);
  }
  fs::create_symlink("loop", folder / "loop");
  EXPECT_THAT(error_of([&] { write_file(folder / "loop", "x"); }), HasSubstr("symbolic links"));
}

TEST_F(Files, AppendsToADescriptorThatWasOpenedForAppending) {
  std::ofstream(folder / "log") << "first ";
  const int descriptor = ::open((folder / "log").c_str(), O_WRONLY | O_APPEND);
  // /dev/stdout is a link of this kind.
  fs::create_symlink(fs::path("/dev/fd") / std::to_string(descriptor), folder / "stdout");
  write_file(folder / "stdout", "second");
  EXPECT_EQ(::close(descriptor), 0);
  EXPECT_EQ(contents_of(folder / "log"), "first second");
}

TEST_F(Files, WritesIntoAPipe) {
  ASSERT_EQ(::mkfifo((folder / "pipe").c_str(), 0600), 0);
  const int reader = ::open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
  write_file(folder / "pipe", "abc");
  std::string bytes(3, '-');
  EXPECT_EQ(::read(reader, bytes.data(), bytes.size()), 3);
  ::close(reader);
  EXPECT_EQ(bytes, "abc");
}

TEST_F(Files, ErrorsNameThePathAndTheCause) {
  const fs::path absent = folder / "absent" / "out";
  EXPECT_EQ(error_of([&] { write_file(absent, "x"); }),
            "cannot write '" + absent.string() + "': No such file or directory");
  EXPECT_THAT(error_of([&] { read_file(absent); }), HasSubstr("No such file"));
  EXPECT_THAT(error_of([&] { write_file(folder, "x"); }), HasSubstr("Is a directory"));
  EXPECT_THAT(error_of([&] { read_file(folder); }), HasSubstr("Is a directory"));
}

TEST_F(Files, MakesAFolderOrSaysWhyNot) {
  ensure_writable_folder(folder / "a" / "b");
  EXPECT_TRUE(fs::is_empty(folder / "a" / "b"));
  std::ofstream(folder / "file") << "x";
  EXPECT_THAT(error_of([&] { ensure_writable_folder(folder / "file"); }),
              HasSubstr("Not a directory"));
}

TEST_F(Files, LeavesNothingBehindWhenTheWriterIsInterrupted) {
  write_file(folder / "kept", "old");
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    const pid_t child = ::fork();
    if (child == 0) {
      std::signal(signal, SIG_DFL);
      write_file(folder / "kept", [signal](const ByteSink& sink) {
        sink("ne");
        std::raise(signal);
        sink("w");
      });
      ::_exit(0);
    }
    int status = 0;
    ::waitpid(child, &status, 0);
    EXPECT_TRUE(WIFSIGNALED(status));
    EXPECT_THAT(names_in_folder(), testing::ElementsAre("kept"));
    EXPECT_THAT(contents_of(folder / "kept"), testing::AnyOf("old", "new"));
  }
}

}  // namespace
}  // namespace rasterbench::reports
