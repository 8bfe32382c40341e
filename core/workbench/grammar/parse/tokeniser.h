#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/source.h"
#include "workbench/grammar/grammar.h"
#include "workbench/patterns/lexicon.h"
#include "workbench/problems.h"

namespace glassbox::workbench::grammar {

struct InputToken {
  /// `kNone` for text that is no terminal.
  Symbol symbol = kEnd;
  Span span;
};

/// Between a sentence as it is typed and its terminals. Without token patterns, each terminal is
/// typed as its name. With them, the sentence is real text.
class Tokeniser {
 public:
  /// `source` is the grammar's text. What is wrong with its patterns goes to `problems`.
  Tokeniser(const Source& source, const RuleSet& ruleSet, const Grammar& grammar,
            Problems& problems);

  bool scansText() const { return lexicon_.has_value(); }
  /// The last token is `$`. It stops at text that is no terminal, and just past the limit.
  std::vector<InputToken> cut(std::string_view sentence) const;
  /// A sentence that is cut into these terminals.
  std::string spell(const Symbols& terminals) const;

 private:
  InputToken namedAt(std::string_view sentence, uint32_t offset) const;

  const Grammar& grammar_;
  std::optional<patterns::Lexicon> lexicon_;
  /// For each pattern of the lexicon; `kNone` for one that is skipped.
  Symbols terminalOfPattern_;
};

}  // namespace glassbox::workbench::grammar
