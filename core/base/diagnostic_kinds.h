#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace glassbox {

/// Every kind of diagnostic, in the order of the table in diagnostic_kinds.cpp.
enum class DiagnosticCode : uint8_t {
  // Characters and tokens
  UnexpectedCharacter,
  TypographicCharacter,
  UnclosedComment,
  UnclosedString,
  NumberTooLarge,
  NameTooLong,
  RealExponent,

  // Syntax
  MissingToken,
  UnexpectedToken,
  MisspelledKeyword,
  ForeignSyntax,
  ChainedComparison,
  MisplacedDeclaration,
  ReturnNeedsParentheses,
  ClosingName,
  OtherLanguage,
  UnsupportedLanguage,

  // Names
  UndeclaredName,
  RedeclaredName,
  ReservedName,
  UnknownType,
  UnknownField,
  WrongKindOfName,
  CallNotAbove,

  // Types
  TypeMismatch,
  InvalidOperand,
  WholeArray,
  SubscriptCount,
  ArgumentCount,
  ResultCount,
  NoValue,
  UnusedResult,
  NotAssignable,
  VoidVariable,
  InvalidBounds,
  TooFewFields,
  RecursiveType,
  MisplacedUnion,
  MissingTag,
  SecondUnion,

  // Control flow
  OutsideLoop,
  BreakCount,
  MisplacedReturn,
  MissingReturn,
  MissingMain,
  InvalidMain,

  // A fault in a language's definition
  UncheckedConstruct,

  // Limits
  SourceTooLarge,
  NestingTooDeep,
  TooManyErrors,
  TooManyParameters,
  VariableTooLarge,

  // Warnings
  UnusedName,
  UnreachableCode,
  NeverSet,
  NoReturn,

  // Departures
  UnarySign,
  TypographicDash,
  ParameterAssigned,
  BorrowedParentheses,
  SingleEnd,
  ClosingPunctuation,
  DeclarationsBeforeBegin,
  StringCharacter,
  LargeInteger,
  BooleanWritten,
  DeclarationColon,
  MissingSemicolon,
  SpareSemicolon,
  MainWithoutReturn,
  ConditionParentheses,
  NegationParentheses,
  LiteralArgument,
  RealDecimals,
  EqualsAssignment,
  IntToReal,
  MixedDivision,
  LoopNeverChanges,
  OutputNeverSet,
};

enum class Severity : uint8_t {
  Error,
  Warning,
  /// A form that the course's graded rules reject: a warning by default, an error when strict.
  Departure,
};

struct DiagnosticKind {
  DiagnosticCode code;
  /// What users see and scripts match. It never changes.
  std::string_view name;
  Severity severity;
  std::string_view title;
  /// Holds for every language that reports the code. Each language brings its own examples.
  std::string_view explanation;
};

std::span<const DiagnosticKind> diagnosticKinds();

inline const DiagnosticKind& kindOf(DiagnosticCode code) {
  return diagnosticKinds()[static_cast<size_t>(code)];
}

}  // namespace glassbox
