#include "languages/bits/bits.h"

namespace glassbox::bits {

std::vector<Example> examples() {
  return {
      {DiagnosticCode::UnexpectedCharacter, "_main\n  write($5);\n  return;\nend",
       "_main\n  write(5);\n  return;\nend"},
      {DiagnosticCode::TypographicCharacter,
       "_main\n  type int : b2;\n  b2 <--- 5 – 3;\n  return;\nend",
       "_main\n  type int : b2;\n  b2 <--- 5 - 3;\n  return;\nend"},
      {DiagnosticCode::NumberTooLarge, "_main\n  write(9223372036854775808);\n  return;\nend",
       "_main\n  write(9223372036854775807);\n  return;\nend"},
      {DiagnosticCode::NameTooLong, "_main\n  type int : b2bbbbbbbbbbbbbbbbbbbb;\n  return;\nend",
       "_main\n  type int : b2;\n  read(b2);\n  return;\nend"},
      {DiagnosticCode::MissingToken, "_main\n  write(1)\n  return;\nend",
       "_main\n  write(1);\n  return;\nend"},
      {DiagnosticCode::UnexpectedToken, "_main\n  type int : total;\n  return;\nend",
       "_main\n  type int : b2;\n  read(b2);\n  return;\nend"},
      {DiagnosticCode::MisspelledKeyword, "_main\n  wirte(1);\n  return;\nend",
       "_main\n  write(1);\n  return;\nend"},
      {DiagnosticCode::ForeignSyntax, "_main\n  type int : b2;\n  b2 <-- 1;\n  return;\nend",
       "_main\n  type int : b2;\n  b2 <--- 1;\n  return;\nend"},
      {DiagnosticCode::ChainedComparison,
       "_main\n  if (1 < 2 < 3) then\n    write(1);\n  endif\n  return;\nend",
       "_main\n  if ((1 < 2) &&& (2 < 3)) then\n    write(1);\n  endif\n  return;\nend"},
      {DiagnosticCode::MisplacedDeclaration,
       "_main\n  write(1);\n  type int : b2;\n  write(b2);\n  return;\nend",
       "_main\n  type int : b2;\n  write(1);\n  write(b2);\n  return;\nend"},
      {DiagnosticCode::UndeclaredName, "_main\n  write(b2);\n  return;\nend",
       "_main\n  type int : b2;\n  write(b2);\n  return;\nend"},
      {DiagnosticCode::RedeclaredName,
       "_main\n  type int : b2;\n  type real : b2;\n  write(b2);\n  return;\nend",
       "_main\n  type int : b2;\n  write(b2);\n  return;\nend"},
      {DiagnosticCode::UnknownType,
       "_main\n  type record #point : b2;\n  write(b2);\n  return;\nend",
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  type record "
       "#point : b2;\n  write(b2);\n  return;\nend"},
      {DiagnosticCode::UnknownField,
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  type record "
       "#point : b2;\n  write(b2.z);\n  return;\nend",
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  type record "
       "#point : b2;\n  write(b2.y);\n  return;\nend"},
      {DiagnosticCode::CallNotAbove,
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  [c2] <--- call "
       "_same with parameters [b2];\n  return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- "
       "call _same with parameters [d2];\n  return;\nend",
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n "
       " return;\nend"},
      {DiagnosticCode::TypeMismatch, "_main\n  type real : b2;\n  b2 <--- b2 + 1;\n  return;\nend",
       "_main\n  type real : b2;\n  b2 <--- b2 + 1.00;\n  return;\nend"},
      {DiagnosticCode::InvalidOperand,
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  type record "
       "#point : b2;\n  b2 <--- b2 * b2;\n  return;\nend",
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  type record "
       "#point : b2;\n  b2 <--- b2 * 2;\n  return;\nend"},
      {DiagnosticCode::ArgumentCount,
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2, "
       "d2];\n  return;\nend",
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n "
       " return;\nend"},
      {DiagnosticCode::ResultCount,
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return;\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n  "
       "return;\nend",
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n "
       " return;\nend"},
      {DiagnosticCode::TooFewFields,
       "_main\n  record #point\n    type int : x;\n  endrecord;\n  return;\nend",
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  "
       "return;\nend"},
      {DiagnosticCode::MissingReturn,
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- "
       "b2;\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n  "
       "return;\nend",
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n "
       " return;\nend"},
      {DiagnosticCode::UnusedName, "_main\n  type int : b2;\n  write(0);\n  return;\nend",
       "_main\n  type int : b2;\n  write(b2);\n  return;\nend"},
      {DiagnosticCode::DeclarationColon, "_main\n  type int b2;\n  write(b2);\n  return;\nend",
       "_main\n  type int : b2;\n  write(b2);\n  return;\nend"},
      {DiagnosticCode::MissingSemicolon,
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord\n  return;\nend",
       "_main\n  record #point\n    type int : x;\n    type int : y;\n  endrecord;\n  "
       "return;\nend"},
      {DiagnosticCode::MainWithoutReturn, "_main\n  write(1);\nend",
       "_main\n  write(1);\n  return;\nend"},
      {DiagnosticCode::ConditionParentheses,
       "_main\n  if 1 < 2 then\n    write(1);\n  endif\n  return;\nend",
       "_main\n  if (1 < 2) then\n    write(1);\n  endif\n  return;\nend"},
      {DiagnosticCode::LiteralArgument,
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [7];\n  "
       "return;\nend",
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  d2 <--- 7;\n  [d2] <--- call _same with "
       "parameters [d2];\n  return;\nend"},
      {DiagnosticCode::RealDecimals, "_main\n  write(2.5);\n  return;\nend",
       "_main\n  write(2.50);\n  return;\nend"},
      {DiagnosticCode::EqualsAssignment, "_main\n  type int : b2;\n  b2 = 1;\n  return;\nend",
       "_main\n  type int : b2;\n  b2 <--- 1;\n  return;\nend"},
      {DiagnosticCode::IntToReal, "_main\n  type real : b2;\n  b2 <--- 3;\n  return;\nend",
       "_main\n  type real : b2;\n  b2 <--- 3.00;\n  return;\nend"},
      {DiagnosticCode::MixedDivision,
       "_main\n  type real : b2;\n  b2 <--- 7 / 2.00;\n  return;\nend",
       "_main\n  type real : b2;\n  b2 <--- 7.00 / 2.00;\n  return;\nend"},
      {DiagnosticCode::LoopNeverChanges,
       "_main\n  type int : b2;\n  while (b2 < 3)\n    write(b2);\n  endwhile\n  return;\nend",
       "_main\n  type int : b2;\n  while (b2 < 3)\n    write(b2);\n    b2 <--- b2 + 1;\n  "
       "endwhile\n  return;\nend"},
      {DiagnosticCode::OutputNeverSet,
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  return "
       "[c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n  "
       "return;\nend",
       "_same input parameter list [int b2]\noutput parameter list [int c2];\n  c2 <--- b2;\n  "
       "return [c2];\nend\n_main\n  type int : d2;\n  [d2] <--- call _same with parameters [d2];\n "
       " return;\nend"},
  };
}

}  // namespace glassbox::bits
