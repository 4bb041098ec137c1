// Whole files. Both throw an Error that names the file and the cause.
#pragma once

#include <string>

namespace ncrank {

std::string readFile(const std::string& path, double mostBytes);

// Writes beside the path, so that it keeps what it had until the new file is complete.
class FileWriter {
 public:
  explicit FileWriter(std::string path);
  ~FileWriter();
  FileWriter(const FileWriter&) = delete;
  FileWriter& operator=(const FileWriter&) = delete;

  void write(std::string_view bytes);
  void finish();

 private:
  [[noreturn]] void fail() const;

  std::string path_;
  std::string draft_;  // empty if the path is a device or a pipe, which cannot be replaced
  int descriptor_ = -1;
};

}  // namespace ncrank
