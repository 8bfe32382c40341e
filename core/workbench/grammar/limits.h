#pragma once

#include <cstdint>

/// Every limit on the analysis of a grammar. docs/grammars.md gives them to users.
namespace glassbox::workbench::grammar {

inline constexpr uint32_t kMostTextBytes = 1U << 20U;
inline constexpr uint32_t kMostProductions = 5000;
inline constexpr uint32_t kMostTerminals = 1000;
/// On all right sides together.
inline constexpr uint32_t kMostSymbolUses = 50'000;
inline constexpr uint32_t kDeepestBrackets = 100;

inline constexpr uint32_t kMostStates = 20'000;
/// In all the states of an automaton together.
inline constexpr uint32_t kMostItems = 5'000'000;

inline constexpr uint32_t kMostSentenceTokens = 5000;
inline constexpr uint32_t kMostParserSteps = 200'000;
/// A few rules can make even the smallest tree vast: A → B B, B → C C, and so on.
inline constexpr uint32_t kMostExampleNodes = 5000;

// The searches count their steps rather than time, so that every machine gives the same answer.
inline constexpr uint32_t kAmbiguitySteps = 600'000;
inline constexpr uint32_t kComparisonSteps = 3'000'000;
inline constexpr uint32_t kEarleySteps = 3'000'000;
/// All that one rewrite writes, with what it tries and throws away.
inline constexpr uint32_t kMostRewriteSymbols = 1'000'000;

}  // namespace glassbox::workbench::grammar
