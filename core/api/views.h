#pragma once

#include "api/compilation.h"
#include "api/json.h"
#include "syntax/trace.h"

/// The front end's answers, each one JSON value as wasm_runtime/compiler/results.ts types it.
namespace glassbox::api {

// catalogue_views.cpp
void writeLanguages(Json& json);
void writeExplanations(Json& json);
void writeLimits(Json& json);
std::string_view nameOf(syntax::TokenClass tokenClass);

// program_views.cpp
void writeTokens(Json& json, const Compilation& compilation);
void writeVerdict(Json& json, Compilation& compilation);
void writeTree(Json& json, Compilation& compilation);
void writeRoutines(Json& json, const ir::Program& program);
void writeFlow(Json& json, const ir::Program& program, const Source& source, ir::RoutineId routine);

// symbol_views.cpp
void writeSymbols(Json& json, Compilation& compilation);
void writeInspection(Json& json, Compilation& compilation, uint32_t offset);
void writeCompletions(Json& json, Compilation& compilation, uint32_t offset);

// parser_views.cpp
void writeGrammar(Json& json, const syntax::Notation& notation);
void writeHabits(Json& json, const syntax::Notation& notation);
void writeSyntaxErrors(Json& json, const syntax::Parsed& parsed);
void writeTrace(Json& json, const syntax::Parsed& parsed, const syntax::Trace& trace);
void writeParserState(Json& json, const syntax::Parser& parser, const syntax::Trace& trace,
                      Id<syntax::Trace::Entry> top);

}  // namespace glassbox::api
