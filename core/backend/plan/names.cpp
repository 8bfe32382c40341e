#include "backend/plan/names.h"

#include <algorithm>
#include <cctype>

#include "base/text.h"

namespace glassbox::backend {
namespace {

/// A name is repeated at every use, so a huge one would make a huge listing.
constexpr size_t kLongestName = 64;

bool isIllegal(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) == 0 &&
         std::string_view("_#./").find(c) == std::string_view::npos;
}

}  // namespace

std::string Names::claim(std::string_view wanted) {
  std::string stem(wanted.empty() ? "unnamed" : wanted.substr(0, kLongestName));
  std::replace_if(stem.begin(), stem.end(), isIllegal, '_');
  std::string name = stem;
  while (!claims_.emplace(name, 1).second) name = concat(stem, ".", ++claims_[stem]);
  return name;
}

}  // namespace glassbox::backend
