#include "kernel/support/files.h"

#include <unistd.h>
#include <filesystem>

#include "tests/kernel/common/testing.h"

namespace ncrank {
namespace {

TEST(FileWriters, ReplaceAFileOnlyWhenTheyFinish) {
  const std::filesystem::path folder = testing::TempDir() + text("ncrank files ", getpid());
  std::filesystem::create_directory(folder);
  const std::string path = folder / "a file";
  for (const char* contents : {"old", "new"}) {
    FileWriter file(path);
    file.write(contents);
    if (contents[0] == 'o') file.finish();
  }
  EXPECT_EQ(readFile(path, 100), "old");
  EXPECT_TRUE(mentions(errorOf([&] { readFile(path, 2); }), "larger than"));
  EXPECT_TRUE(
      mentions(errorOf([&] { const FileWriter file(folder / "no" / "file"); }), "cannot write"));
  EXPECT_EQ(std::filesystem::remove_all(folder), 2U);
}

}  // namespace
}  // namespace ncrank
