#include "base/edits.h"

namespace glassbox {

std::string edited(std::string_view text, const std::vector<Edit>& edits) {
  std::string result;
  uint32_t copied = 0;
  for (const Edit& edit : edits) {
    result.append(text.substr(copied, edit.span.start - copied)).append(edit.text);
    copied = edit.span.end;
  }
  return result.append(text.substr(copied));
}

}  // namespace glassbox
