#include "kernel/support/files.h"

#include <fcntl.h>
#include <unistd.h>
#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <random>

#include "kernel/support/control.h"
#include "kernel/support/memory.h"

namespace ncrank {

std::string readFile(const std::string& path, double mostBytes) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw Error("cannot open ", path, ": ", std::strerror(errno));
  if (std::error_code ignored; std::filesystem::is_directory(path, ignored))
    throw Error(path, " is a directory, not a file");
  std::string bytes;
  std::array<char, 1 << 14> buffer{};
  while (file.read(buffer.data(), buffer.size()) || file.gcount() > 0) {
    checkpoint();
    requireMemory(3.0 * buffer.size(), "the file");
    bytes.append(buffer.data(), file.gcount());
    if (static_cast<double>(bytes.size()) > mostBytes)
      throw Error(path, " is larger than the limit of ", mostBytes / 0x1p20, " MB");
  }
  if (file.bad()) throw Error("cannot read ", path);
  return bytes;
}

FileWriter::FileWriter(std::string path) : path_(std::move(path)) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::file_status old = fs::status(path_, ignored);
  if (fs::exists(old) && !fs::is_regular_file(old)) {
    descriptor_ = open(path_.c_str(), O_WRONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor_ < 0 || fcntl(descriptor_, F_SETFL, 0) != 0) fail();
    return;
  }
  if (fs::exists(old)) {
    if (access(path_.c_str(), W_OK) != 0) fail();
    if (fs::is_symlink(path_, ignored)) path_ = fs::canonical(path_);
  }
  draft_ = text(path_, ".", std::random_device()(), ".part");
  const auto mode = fs::exists(old) ? static_cast<mode_t>(old.permissions()) : mode_t{0666};
  descriptor_ = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
  if (descriptor_ < 0) fail();
}

FileWriter::~FileWriter() {
  close(descriptor_);
  if (!draft_.empty()) unlink(draft_.c_str());
}

void FileWriter::fail() const { throw Error("cannot write ", path_, ": ", std::strerror(errno)); }

void FileWriter::write(std::string_view bytes) {
  while (!bytes.empty()) {
    checkpoint();
    const ssize_t count =
        ::write(descriptor_, bytes.data(), std::min<size_t>(bytes.size(), 1 << 24));
    if (count < 0 && errno != EINTR) fail();
    bytes.remove_prefix(std::max<ssize_t>(0, count));
  }
}

void FileWriter::finish() {
  if (draft_.empty()) return;
  if (fsync(descriptor_) != 0 || rename(draft_.c_str(), path_.c_str()) != 0) fail();
  draft_.clear();
}

}  // namespace ncrank
