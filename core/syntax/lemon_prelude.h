#pragma once

// common.y includes this in every grammar, ahead of the code that lemon generates.

#include <cassert>
#include <cstdio>
#include <cstdlib>
#include <string_view>

#include "base/limits.h"
#include "base/text.h"
#include "syntax/parser.h"
#include "syntax/tree_builder.h"

// Lemon leaves out the names of symbols and rules, and its tracing, when this is defined.
#undef NDEBUG

/// Who hears the trace of the parser that is running.
inline const glassbox::syntax::TraceSink* lemonTraceSink = nullptr;

constexpr glassbox::syntax::TraceLine::Kind kindOfTraceLine(std::string_view format) {
  using Kind = glassbox::syntax::TraceLine::Kind;
  if (format.starts_with("%s%s '")) return Kind::Push;
  if (format.starts_with("%sReduce %d")) return Kind::Reduce;
  if (format.starts_with("%sAccept")) return Kind::Accept;
  return format.starts_with("%sStack Overflow") ? Kind::Overflow : Kind::Other;
}

// Lemon prints its trace. Formatting the lines would take many times as long as parsing, so those
// that matter are handed over unformatted.
#undef fprintf
#define fprintf(file, format, ...)                                                               \
  if constexpr (constexpr auto kKind = kindOfTraceLine(format); kKind != decltype(kKind)::Other) \
  lemonTraceSink->onLine({kKind, {__VA_ARGS__}})

// Grammar actions are not inside any namespace.
using glassbox::DiagnosticCode;
using glassbox::syntax::Phrase;
using glassbox::syntax::Role;
using glassbox::syntax::TreeBuilder;
using enum glassbox::syntax::NodeKind;
