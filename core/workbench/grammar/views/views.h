#pragma once

#include <optional>
#include <string_view>

#include "api/json.h"
#include "api/request.h"
#include "workbench/grammar/document.h"

/// Each of these writes the answer to one query of wasm_runtime/workbench/grammar.ts. All but the
/// first three need a document without errors. A request for what is not there gets null.
namespace glassbox::workbench::grammar {

struct Question {
  Document& document;
  const api::Request& request;
  api::Json& json;
  /// The request's, made valid UTF-8.
  std::string_view sentence;
};

void writeVerdict(const Question& question);
void writeTokens(const Question& question);
void writeLimits(const Question& question);
void writeRules(const Question& question);
void writeSets(const Question& question);
void writeReason(const Question& question);
void writeRounds(const Question& question);

void writeMethod(const Question& question);
void writeLl1Table(const Question& question);
void writeStates(const Question& question);
void writeStatesAround(const Question& question);
void writeConflicts(const Question& question);

void writeAmbiguity(const Question& question);
void writeSentences(const Question& question);
void writeComparison(const Question& question);
void writeRewrites(const Question& question);
void writeRewrite(const Question& question);

void writeParse(const Question& question);

/// From "lalr1" and back.
std::optional<Method> methodNamed(std::string_view name);
std::string_view nameOf(Method method);
void writeTree(api::Json& json, const Grammar& grammar, const Tree& tree);

/// `kNone` becomes -1.
inline int32_t orMinusOne(uint32_t number) { return static_cast<int32_t>(number); }

}  // namespace glassbox::workbench::grammar
