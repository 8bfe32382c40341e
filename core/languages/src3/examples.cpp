#include "languages/src3/src3.h"

namespace glassbox::src3 {

std::vector<Example> examples() {
  return {
      {DiagnosticCode::UnexpectedCharacter, "Demo;\nbegin\n  writeln $5;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 5;\nend\nend Demo"},
      {DiagnosticCode::TypographicCharacter, "Demo;\nbegin\n  writeln “hello”;\nend\nend Demo",
       "Demo;\nbegin\n  writeln \"hello\";\nend\nend Demo"},
      {DiagnosticCode::UnclosedComment,
       "Demo;\nbegin\n  /* outer /* inner */\n  writeln 1;\nend\nend Demo",
       "Demo;\nbegin\n  /* outer /* inner */ */\n  writeln 1;\nend\nend Demo"},
      {DiagnosticCode::UnclosedString, "Demo;\nbegin\n  writeln \"hello;\nend\nend Demo",
       "Demo;\nbegin\n  writeln \"hello\";\nend\nend Demo"},
      {DiagnosticCode::NumberTooLarge, "Demo;\nbegin\n  writeln 1e309;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1e308;\nend\nend Demo"},
      {DiagnosticCode::MissingToken, "Demo;\nbegin\n  writeln 1\n  writeln 2;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1;\n  writeln 2;\nend\nend Demo"},
      {DiagnosticCode::UnexpectedToken, "Demo;\nbegin\n  writeln 1);\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1;\nend\nend Demo"},
      {DiagnosticCode::MisspelledKeyword, "Demo;\nbegin\n  wirte 1;\nend\nend Demo",
       "Demo;\nbegin\n  write 1;\nend\nend Demo"},
      {DiagnosticCode::ForeignSyntax, "Demo;\nbegin\n  writeln 1 != 2;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1 <> 2;\nend\nend Demo"},
      {DiagnosticCode::ChainedComparison, "Demo;\nbegin\n  writeln 1 < 2 < 3;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1 < 2 && 2 < 3;\nend\nend Demo"},
      {DiagnosticCode::MisplacedDeclaration,
       "Demo;\nbegin\n  writeln 1;\n  var a: int;\n  writeln a;\nend\nend Demo",
       "Demo;\nbegin\n  var a: int;\n  writeln 1;\n  writeln a;\nend\nend Demo"},
      {DiagnosticCode::ClosingName, "Demo;\nbegin\nend\nend demo", "Demo;\nbegin\nend\nend Demo"},
      {DiagnosticCode::UndeclaredName, "Demo;\nbegin\n  writeln total;\nend\nend Demo",
       "Demo;\nbegin\n  var total: int;\n  writeln total;\nend\nend Demo"},
      {DiagnosticCode::RedeclaredName,
       "Demo;\nbegin\n  var a: int;\n  var a: real;\n  writeln a;\nend\nend Demo",
       "Demo;\nbegin\n  var a: int;\n  writeln a;\nend\nend Demo"},
      {DiagnosticCode::WrongKindOfName,
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One;\nend\nend Demo",
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One();\nend\nend "
       "Demo"},
      {DiagnosticCode::TypeMismatch, "Demo;\nbegin\n  var x: int;\n  x := 1.5;\nend\nend Demo",
       "Demo;\nbegin\n  var x: real;\n  x := 1.5;\nend\nend Demo"},
      {DiagnosticCode::InvalidOperand, "Demo;\nbegin\n  writeln 7.5 % 2;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 7 % 2;\nend\nend Demo"},
      {DiagnosticCode::WholeArray,
       "Demo;\nbegin\n  var a: array[3] of int;\n  writeln a;\nend\nend Demo",
       "Demo;\nbegin\n  var a: array[3] of int;\n  writeln a[0];\nend\nend Demo"},
      {DiagnosticCode::SubscriptCount,
       "Demo;\nbegin\n  var grid: array[3, 3] of int;\n  writeln grid[1];\nend\nend Demo",
       "Demo;\nbegin\n  var grid: array[3, 3] of int;\n  writeln grid[1, 2];\nend\nend Demo"},
      {DiagnosticCode::ArgumentCount,
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One(1);\nend\nend "
       "Demo",
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One();\nend\nend "
       "Demo"},
      {DiagnosticCode::NotAssignable, "Demo;\nbegin\n  var n: 10;\n  n := 11;\nend\nend Demo",
       "Demo;\nbegin\n  var n: int;\n  n := 11;\nend\nend Demo"},
      {DiagnosticCode::InvalidBounds,
       "Demo;\nbegin\n  var a: array[5..1] of int;\n  a[1] := 1;\nend\nend Demo",
       "Demo;\nbegin\n  var a: array[1..5] of int;\n  a[1] := 1;\nend\nend Demo"},
      {DiagnosticCode::VariableTooLarge,
       "Demo;\nbegin\n  var a: array[1000000000] of int;\n  a[0] := 1;\nend\nend Demo",
       "Demo;\nbegin\n  var a: array[1000000] of int;\n  a[0] := 1;\nend\nend Demo"},
      {DiagnosticCode::UnusedName, "Demo;\nbegin\n  var total: int;\n  writeln 0;\nend\nend Demo",
       "Demo;\nbegin\n  var total: int;\n  writeln total;\nend\nend Demo"},
      {DiagnosticCode::UnreachableCode, "Demo;\nbegin\n  return 0;\n  writeln 1;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1;\n  return 0;\nend\nend Demo"},
      {DiagnosticCode::NoReturn,
       "Demo;\nGreet(): int;\nbegin\n  writeln \"hello\";\nend\nend Greet\nbegin\n  "
       "Greet();\nend\nend Demo",
       "Demo;\nGreet(): int;\nbegin\n  writeln \"hello\";\n  return 0;\nend\nend Greet\nbegin\n  "
       "Greet();\nend\nend Demo"},
      {DiagnosticCode::SingleEnd, "Demo;\nbegin\n  writeln 1;\nend Demo",
       "Demo;\nbegin\n  writeln 1;\nend\nend Demo"},
      {DiagnosticCode::ClosingPunctuation, "Demo;\nbegin\n  writeln 1;\nend\nend Demo.",
       "Demo;\nbegin\n  writeln 1;\nend\nend Demo"},
      {DiagnosticCode::DeclarationsBeforeBegin,
       "Demo;\nZero(): int;\nvar n: int;\nbegin\n  return n;\nend\nend Zero\nbegin\n  writeln "
       "Zero();\nend\nend Demo",
       "Demo;\nZero(): int;\nbegin\n  var n: int;\n  return n;\nend\nend Zero\nbegin\n  writeln "
       "Zero();\nend\nend Demo"},
      {DiagnosticCode::StringCharacter, "Demo;\nbegin\n  writeln \"café\";\nend\nend Demo",
       "Demo;\nbegin\n  writeln \"cafe\";\nend\nend Demo"},
  };
}

}  // namespace glassbox::src3
