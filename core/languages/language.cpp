#include "languages/language.h"

#include <array>

#include "languages/bits/bits.h"
#include "languages/crux/crux.h"
#include "languages/simple/simple.h"
#include "languages/source/source.h"
#include "languages/src3/src3.h"

namespace glassbox {

std::span<const Language> languages() {
  static const std::array kAll{
      simple::language(),  //
      crux::language(),    //
      source::language(),  //
      src3::language(),    //
      bits::language(),    //
  };
  return kAll;
}

const Language* findLanguage(std::string_view id) {
  for (const Language& language : languages()) {
    if (language.id == id) return &language;
  }
  return nullptr;
}

}  // namespace glassbox
