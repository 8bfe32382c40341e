#pragma once

#include <optional>
#include <string>

#include "base/source.h"
#include "workbench/grammar/analysis.h"
#include "workbench/grammar/parse/tokeniser.h"
#include "workbench/grammar/read/reader.h"
#include "workbench/problems.h"

namespace glassbox::workbench::grammar {

/// A grammar's text, and all that comes of it.
struct Document {
  explicit Document(std::string text);

  /// Adds the warnings about the rules to `problems`, the first time.
  void lint();

  Source source;
  Problems problems;
  Reading reading;
  /// These two are there if the text has no errors.
  std::optional<Analysis> analysis;
  std::optional<Tokeniser> tokeniser;
  bool isLinted = false;
};

}  // namespace glassbox::workbench::grammar
