#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "workbench/patterns/automaton.h"
#include "workbench/patterns/run.h"

namespace glassbox::workbench::patterns {

/// A rule of one of our own lexers.
struct ScannerRule {
  std::string_view pattern;
  /// What its action does that the automaton does not, for a student; empty if nothing.
  std::string remark = {};
  /// The action may take more text.
  bool readsOn = false;
  /// The rule is there to catch a mistake, such as a string that is not closed.
  bool isMistake = false;
};

/// The scanner of one of our own languages. Its states accept indexes into `rules`.
class Scanner {
 public:
  static std::optional<Scanner> of(std::string_view language);

  const std::vector<ScannerRule>& rules() const { return rules_; }

  /// As re2c made it, with the last rule, which takes any stray character for an error.
  const Automaton& whole() const { return whole_; }
  /// As a textbook draws it: without that rule, so an error is where the automaton sticks. The
  /// states have the same numbers.
  const Automaton& drawn() const { return drawn_; }

  /// The minimal DFA for the text of these rules alone, keywords that they also match included.
  Automaton only(std::span<const uint32_t> chosen) const;

  /// A rule that reads on ends with the one of `comments` that starts where it does, if any.
  Run run(std::string_view text, std::span<const Span> comments) const;

 private:
  std::vector<ScannerRule> rules_;
  Automaton whole_;
  Automaton drawn_;
};

}  // namespace glassbox::workbench::patterns
