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

/// The language of the extension, or its edition if a folder on the path is named after one. Null
/// if the extension is no language's.
inline const Language* languageOf(const std::filesystem::path& path) {
  const Language* found = nullptr;
  for (const Language& language : languages()) {
    const bool namesFolder = std::find(path.begin(), path.end(), language.id) != path.end();
    if (path.extension() == language.extension && (found == nullptr || namesFolder))
      found = &language;
  }
  return found;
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
