#pragma once

#include <map>
#include <set>
#include <string>

#include "syntax/damage.h"
#include "syntax/recovery/resolution.h"

namespace glassbox::syntax {

/// Sees to it that one mistake gives one error. It leaves out the syntax errors that follow from an
/// earlier one, and marks the lines about which the checker should keep quiet.
class Reporter {
 public:
  Reporter(Diagnostics& diagnostics, Damage& damage) : diagnostics_(diagnostics), damage_(damage) {}

  void report(const ErrorSite& site, const Resolution& resolution);

  /// Whether it is time to stop looking for errors.
  bool isFull() const;
  /// See `Resolution::mistake`.
  bool hasReported(const std::string& mistake) const { return firstOf_.contains(mistake); }
  /// What the fix for a reported mistake writes, if it has one.
  std::string textOfFix(const std::string& mistake) const;
  /// Whether the line closes a block that a foreign form opened.
  bool isForeignEnding(uint32_t line) const { return foreignEndings_.contains(line); }

 private:
  bool endsForeignBlock(const ErrorSite& site, const Resolution& resolution) const;
  bool followsFromEarlierError(const ErrorSite& site, const Resolution& resolution) const;
  void reportStrayCharacters(const ErrorSite& site, const Resolution& resolution);
  void markDamage(const ErrorSite& site, const Resolution& resolution);
  Diagnostic& add(const Diagnostic& diagnostic);

  Diagnostics& diagnostics_;
  Damage& damage_;
  size_t repairs_ = 0;
  size_t repeats_ = 0;
  std::map<std::string, Diagnostic*> firstOf_;
  std::set<uint32_t> foreignEndings_;
  /// The line of the last repair that was only a guess.
  uint32_t guessedLine_ = 0;
  /// What the last error was, if its repair was only a guess.
  std::optional<DiagnosticCode> lastGuess_;
  bool hasGuessedOpening_ = false;
};

}  // namespace glassbox::syntax
