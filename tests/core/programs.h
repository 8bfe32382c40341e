#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "languages/language.h"

namespace glassbox::tests {

struct ProgramFile {
  std::string path;
  const Language* language;
  std::string text;
};

inline std::string readFile(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  return {std::istreambuf_iterator<char>(file), {}};
}

/// Null if the extension is no language's.
inline const Language* languageOf(const std::filesystem::path& path) {
  for (const Language& language : languages()) {
    if (path.extension() == language.extension) return &language;
  }
  return nullptr;
}

/// Every program under a folder of the repository, sorted by path.
inline std::vector<ProgramFile> programsUnder(const char* folder) {
  std::vector<ProgramFile> programs;
  const std::filesystem::path root = std::filesystem::path(GLASSBOX_SOURCE_DIR) / folder;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(root)) {
    if (const Language* language = languageOf(entry.path())) {
      programs.push_back({entry.path(), language, readFile(entry.path())});
    }
  }
  std::sort(programs.begin(), programs.end(),
            [](const auto& a, const auto& b) { return a.path < b.path; });
  return programs;
}

}  // namespace glassbox::tests
