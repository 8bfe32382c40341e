#include "languages/src3/src3.h"

namespace glassbox::src3 {

std::vector<Example> examples() {
  return {
      {Code::UnexpectedCharacter, "Demo;\nbegin\n  writeln $5;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 5;\nend\nend Demo"},
      {Code::TypographicCharacter, "Demo;\nbegin\n  writeln “hello”;\nend\nend Demo",
       "Demo;\nbegin\n  writeln \"hello\";\nend\nend Demo"},
      {Code::UnclosedComment, "Demo;\nbegin\n  /* outer /* inner */\n  writeln 1;\nend\nend Demo",
       "Demo;\nbegin\n  /* outer /* inner */ */\n  writeln 1;\nend\nend Demo"},
      {Code::UnclosedString, "Demo;\nbegin\n  writeln \"hello;\nend\nend Demo",
       "Demo;\nbegin\n  writeln \"hello\";\nend\nend Demo"},
      {Code::NumberTooLarge, "Demo;\nbegin\n  writeln 1e309;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1e308;\nend\nend Demo"},
      {Code::MissingToken, "Demo;\nbegin\n  writeln 1\n  writeln 2;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1;\n  writeln 2;\nend\nend Demo"},
      {Code::UnexpectedToken, "Demo;\nbegin\n  writeln 1);\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1;\nend\nend Demo"},
      {Code::MisspelledKeyword, "Demo;\nbegin\n  wirte 1;\nend\nend Demo",
       "Demo;\nbegin\n  write 1;\nend\nend Demo"},
      {Code::ForeignSyntax, "Demo;\nbegin\n  writeln 1 != 2;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1 <> 2;\nend\nend Demo"},
      {Code::ChainedComparison, "Demo;\nbegin\n  writeln 1 < 2 < 3;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1 < 2 && 2 < 3;\nend\nend Demo"},
      {Code::MisplacedDeclaration,
       "Demo;\nbegin\n  writeln 1;\n  var a: int;\n  writeln a;\nend\nend Demo",
       "Demo;\nbegin\n  var a: int;\n  writeln 1;\n  writeln a;\nend\nend Demo"},
      {Code::ClosingName, "Demo;\nbegin\nend\nend demo", "Demo;\nbegin\nend\nend Demo"},
      {Code::UndeclaredName, "Demo;\nbegin\n  writeln total;\nend\nend Demo",
       "Demo;\nbegin\n  var total: int;\n  writeln total;\nend\nend Demo"},
      {Code::RedeclaredName,
       "Demo;\nbegin\n  var a: int;\n  var a: real;\n  writeln a;\nend\nend Demo",
       "Demo;\nbegin\n  var a: int;\n  writeln a;\nend\nend Demo"},
      {Code::WrongKindOfName,
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One;\nend\nend Demo",
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One();\nend\nend "
       "Demo"},
      {Code::TypeMismatch, "Demo;\nbegin\n  var x: int;\n  x := 1.5;\nend\nend Demo",
       "Demo;\nbegin\n  var x: real;\n  x := 1.5;\nend\nend Demo"},
      {Code::InvalidOperand, "Demo;\nbegin\n  writeln 7.5 % 2;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 7 % 2;\nend\nend Demo"},
      {Code::WholeArray, "Demo;\nbegin\n  var a: array[3] of int;\n  writeln a;\nend\nend Demo",
       "Demo;\nbegin\n  var a: array[3] of int;\n  writeln a[0];\nend\nend Demo"},
      {Code::SubscriptCount,
       "Demo;\nbegin\n  var grid: array[3, 3] of int;\n  writeln grid[1];\nend\nend Demo",
       "Demo;\nbegin\n  var grid: array[3, 3] of int;\n  writeln grid[1, 2];\nend\nend Demo"},
      {Code::ArgumentCount,
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One(1);\nend\nend "
       "Demo",
       "Demo;\nOne(): int;\nbegin\n  return 1;\nend\nend One\nbegin\n  writeln One();\nend\nend "
       "Demo"},
      {Code::NotAssignable, "Demo;\nbegin\n  var n: 10;\n  n := 11;\nend\nend Demo",
       "Demo;\nbegin\n  var n: int;\n  n := 11;\nend\nend Demo"},
      {Code::InvalidBounds,
       "Demo;\nbegin\n  var a: array[5..1] of int;\n  a[1] := 1;\nend\nend Demo",
       "Demo;\nbegin\n  var a: array[1..5] of int;\n  a[1] := 1;\nend\nend Demo"},
      {Code::VariableTooLarge,
       "Demo;\nbegin\n  var a: array[1000000000] of int;\n  a[0] := 1;\nend\nend Demo",
       "Demo;\nbegin\n  var a: array[1000000] of int;\n  a[0] := 1;\nend\nend Demo"},
      {Code::UnusedName, "Demo;\nbegin\n  var total: int;\n  writeln 0;\nend\nend Demo",
       "Demo;\nbegin\n  var total: int;\n  writeln total;\nend\nend Demo"},
      {Code::UnreachableCode, "Demo;\nbegin\n  return 0;\n  writeln 1;\nend\nend Demo",
       "Demo;\nbegin\n  writeln 1;\n  return 0;\nend\nend Demo"},
      {Code::NoReturn,
       "Demo;\nGreet(): int;\nbegin\n  writeln \"hello\";\nend\nend Greet\nbegin\n  "
       "Greet();\nend\nend Demo",
       "Demo;\nGreet(): int;\nbegin\n  writeln \"hello\";\n  return 0;\nend\nend Greet\nbegin\n  "
       "Greet();\nend\nend Demo"},
      {Code::SingleEnd, "Demo;\nbegin\n  writeln 1;\nend Demo",
       "Demo;\nbegin\n  writeln 1;\nend\nend Demo"},
      {Code::ClosingPunctuation, "Demo;\nbegin\n  writeln 1;\nend\nend Demo.",
       "Demo;\nbegin\n  writeln 1;\nend\nend Demo"},
      {Code::DeclarationsBeforeBegin,
       "Demo;\nZero(): int;\nvar n: int;\nbegin\n  return n;\nend\nend Zero\nbegin\n  writeln "
       "Zero();\nend\nend Demo",
       "Demo;\nZero(): int;\nbegin\n  var n: int;\n  return n;\nend\nend Zero\nbegin\n  writeln "
       "Zero();\nend\nend Demo"},
      {Code::StringCharacter, "Demo;\nbegin\n  writeln \"café\";\nend\nend Demo",
       "Demo;\nbegin\n  writeln \"cafe\";\nend\nend Demo"},
  };
}

}  // namespace glassbox::src3
