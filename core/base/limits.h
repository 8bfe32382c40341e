#pragma once

#include <cstdint>

/// Every limit that the compiler sets. docs/limits.md gives them to users.
namespace glassbox::limits {

inline constexpr uint32_t kMebibyte = 1U << 20U;

inline constexpr uint32_t kSourceBytes = 4 * kMebibyte;

/// Later phases recurse over the tree, and a browser's worker has room for only some 5,000 calls.
inline constexpr uint32_t kExpressionDepth = 1200;
/// Checking a call takes more of those than checking an operator does.
inline constexpr uint32_t kLevelsOfCall = 3;
inline constexpr uint32_t kStatementDepth = 300;
inline constexpr uint32_t kParserStack = 5000;

inline constexpr uint32_t kErrors = 100;
inline constexpr uint32_t kWarnings = 100;

/// The size of one variable, and of all that a running program has in memory at once.
inline constexpr uint32_t kProgramMemory = 256 * kMebibyte;

/// How deep recursion can go in a module that keeps its own stack of calls.
inline constexpr uint32_t kOwnStackDepth = 150'000;

/// WebAssembly engines refuse functions with over 1,000 parameters or results.
inline constexpr uint32_t kParameters = 255;
/// Arithmetic on a record is compiled field by field.
inline constexpr uint32_t kFields = 255;
/// For a record with all those inside it, counting every member of a union.
inline constexpr uint32_t kNumbersInRecord = 10'000;
inline constexpr uint32_t kRecordDepth = 200;
inline constexpr uint32_t kIrOperations = 2'000'000;

}  // namespace glassbox::limits
