#pragma once

#include <optional>
#include <string>

#include "workbench/grammar/read/reader.h"
#include "workbench/grammar/rewrite/draft.h"

namespace glassbox::workbench::grammar {

struct WrittenDraft {
  std::string text;
  /// Whether only the changed rules were replaced, so that comments and layout are kept.
  bool keepsLayout = false;
};

/// A draft as text, as like `source` as can be. Nothing if it is past the reader's limits.
std::optional<WrittenDraft> writeDraft(const Draft& draft, const Source& source,
                                       const Reading& reading);

/// What to delete in order to remove a rule: its whole lines, if it has them to itself.
Span linesOf(const Source& source, const Definition& definition);

}  // namespace glassbox::workbench::grammar
