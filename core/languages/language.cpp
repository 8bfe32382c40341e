#include "languages/language.h"

#include <utility>

#include "languages/bits/bits.h"
#include "languages/crux/crux.h"
#include "languages/editions.h"
#include "languages/simple/simple.h"
#include "languages/source/source.h"
#include "languages/src3/src3.h"

namespace glassbox {

std::span<const Language> languages() {
  static const std::vector<Language> kAll = [] {
    std::vector<Language> all{
        simple::language(),  //
        crux::language(),    //
        source::language(),  //
        src3::language(),    //
        bits::language(),    //
    };
    for (Language& edition : otherEditions()) all.push_back(std::move(edition));
    return all;
  }();
  return kAll;
}

const Language* findLanguage(std::string_view id) {
  for (const Language& language : languages()) {
    if (language.id == id) return &language;
  }
  return nullptr;
}

}  // namespace glassbox
