#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/source.h"
#include "workbench/patterns/lexicon.h"
#include "workbench/patterns/reader.h"
#include "workbench/patterns/thompson.h"
#include "workbench/problems.h"

namespace glassbox::workbench::patterns {

/// A line that gives a pattern.
struct Entry {
  /// As written; for a pattern without one, "#2" if it is the second, or "match" if it is alone.
  std::string name;
  bool isNamed = false;
  /// Matched like any token, and then dropped.
  bool isSkipped = false;
  /// Without the spaces around it.
  Span line;
  Span pattern;
};

/// A text of patterns, read and built as far as its errors and the limits allow.
class Document {
 public:
  /// With `isOnePattern` the whole text is a regular expression, and not a list of lines.
  Document(std::string_view text, bool isOnePattern);

  const Source& source() const { return source_; }
  const Problems& problems() const { return problems_; }
  const std::vector<Coloured>& colours() const { return surroundings_.colours; }

  /// In step with each other. Empty if a line has an error.
  const std::vector<Entry>& entries() const { return entries_; }
  const std::vector<Pattern>& patterns() const { return patterns_; }
  /// Whether text is cut into tokens, and not matched a whole word at a time.
  bool cuts() const { return entries_.size() != 1 || entries_[0].isNamed; }

  const std::optional<Thompson>& nfa() const { return nfa_; }
  const std::optional<Lexicon>& lexicon() const { return lexicon_; }

 private:
  void readLines();
  void readLine(Span line);
  bool takeDirective(Span& rest, std::string_view directive);
  std::string_view takeName(Span& rest);
  Span withoutSlashes(Span rest);
  Span withoutComment(Span rest) const;
  void warnOfQuotes(Span pattern);
  void define(std::string_view name, Span line, Pattern pattern);
  void build();
  void warnOfUselessPattern(uint32_t index);
  void warnThatItNeverWins(uint32_t index, const StateSet& lost);

  Span trimmed(Span span) const;
  void colour(Span span, syntax::TokenClass itsColour);

  Source source_;
  Problems problems_;
  Surroundings surroundings_;
  std::vector<Entry> entries_;
  std::vector<Pattern> patterns_;
  std::optional<Thompson> nfa_;
  std::optional<Lexicon> lexicon_;
};

}  // namespace glassbox::workbench::patterns
