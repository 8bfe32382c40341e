#include "base/diagnostic_kinds.h"

#include <array>

namespace glassbox {
namespace {

using enum Severity;

constexpr auto kKinds = std::to_array<DiagnosticKind>({
    {DiagnosticCode::UnexpectedCharacter, "unexpected-character", Error,
     "A character that the language does not use",
     "Outside comments and strings, a program holds only the letters, digits and symbols that "
     "make up its language's tokens."},
    {DiagnosticCode::TypographicCharacter, "typographic-character", Error,
     "A curly quote or a long dash",
     "Word processors and PDF files turn plain quotes and hyphens into typographic ones, which "
     "look alike but are different characters. Type the character again."},
    {DiagnosticCode::UnclosedComment, "unclosed-comment", Error, "A comment that never ends",
     "Without its closing mark, the rest of the file is part of the comment. Where comments nest,"
     " as in SRC3, every opening mark needs a closing mark of its own."},
    {DiagnosticCode::UnclosedString, "unclosed-string", Error, "A string that never ends",
     "A string has to end with a double quote on the line where it starts."},
    {DiagnosticCode::NumberTooLarge, "number-too-large", Error, "A number that does not fit",
     "The largest integer is 9223372036854775807, which is 2^63 - 1, and the largest real is "
     "about 1.8e308. A minus sign is an operator and not part of the number."},
    {DiagnosticCode::NameTooLong, "name-too-long", Error, "A name that is too long",
     "The language limits the length of a name. Choose a shorter one."},
    {DiagnosticCode::RealExponent, "real-exponent", Error, "An exponent of the wrong form",
     "A real may end in a capital `E`, an optional sign and exactly two digits, which multiply it "
     "by that power of ten."},
    {DiagnosticCode::MissingToken, "missing-token", Error, "Something is missing",
     "The grammar needs one more token here. The error points at the end of the token before the"
     " gap, which is often on the line above the place where the parser noticed."},
    {DiagnosticCode::UnexpectedToken, "unexpected-token", Error, "Something is out of place",
     "No rule of the grammar can go on with this token. The message lists what could have come "
     "instead."},
    {DiagnosticCode::MisspelledKeyword, "misspelled-keyword", Error, "A misspelled keyword",
     "A keyword that is not spelled exactly is read as a name, and a name makes no sense here."},
    {DiagnosticCode::ForeignSyntax, "foreign-syntax", Error, "A habit from another language",
     "C, Java, Python or Pascal would allow something like this, but this language does not. "
     "The note says what to write instead."},
    {DiagnosticCode::ChainedComparison, "chained-comparison", Error, "Comparisons in a chain",
     "The result of one comparison cannot be compared again without parentheses. Write each "
     "comparison separately, and join them with a logical operator."},
    {DiagnosticCode::MisplacedDeclaration, "misplaced-declaration", Error,
     "A declaration in the wrong place",
     "Declarations come first in their block, before any statement. Move this one up."},
    {DiagnosticCode::ReturnNeedsParentheses, "return-needs-parentheses", Error,
     "A result without parentheses",
     "The value that a function returns stands in parentheses. Without them, `return` is a whole"
     " statement and the value is read as the start of the next."},
    {DiagnosticCode::ClosingName, "closing-name", Error, "A closing name that does not match",
     "A program or subroutine ends by repeating its own name, in the same letter case."},
    {DiagnosticCode::OtherLanguage, "other-language", Error,
     "A program in another language or edition",
     "Courses change their languages from year to year. This program does not fit the edition that "
     "is chosen, but it fits the one that the message names. Choose that one in the page's menus, "
     "or with `--lang`."},
    {DiagnosticCode::UnsupportedLanguage, "unsupported-language", Error,
     "A language that Glassbox does not compile",
     "The program is in an early edition, or in some other language, that Glassbox cannot "
     "compile. Where Glassbox recognises it, the notes say what gave it away."},
    {DiagnosticCode::UndeclaredName, "undeclared-name", Error, "A name that was not declared",
     "A name can be used only where a declaration of it is in scope. Check the spelling and the "
     "letter case, that the declaration comes first, and that it is not inside a block that has "
     "ended."},
    {DiagnosticCode::RedeclaredName, "redeclared-name", Error, "A name that is declared twice",
     "One scope can give a name only one meaning. The first declaration stands; rename or remove"
     " the second."},
    {DiagnosticCode::ReservedName, "reserved-name", Error, "A type's name used for something else",
     "The names of the types are reserved, so no variable, parameter or function can have one."},
    {DiagnosticCode::UnknownType, "unknown-type", Error, "A type that does not exist",
     "A declaration has to name one of the language's types, or one that the program defines."},
    {DiagnosticCode::UnknownField, "unknown-field", Error, "A field that the record does not have",
     "Only records have fields, and only those that their definition lists."},
    {DiagnosticCode::WrongKindOfName, "wrong-kind-of-name", Error, "A name used as what it is not",
     "Only routines can be called, only arrays take subscripts, and only variables and constants"
     " have values."},
    {DiagnosticCode::CallNotAbove, "call-not-above", Error,
     "A call to a function that is not above",
     "A function can call only those defined above it. That rules out recursion, so use a loop "
     "to repeat."},
    {DiagnosticCode::TypeMismatch, "type-mismatch", Error, "A value of the wrong type",
     "Variables, parameters, results and conditions each take one type, and the two sides of a "
     "comparison have to agree."},
    {DiagnosticCode::InvalidOperand, "invalid-operand", Error,
     "An operand that the operation cannot take",
     "Arithmetic works on numbers and logic on truth values. The message says what this "
     "operation takes."},
    {DiagnosticCode::WholeArray, "whole-array", Error, "A whole array where one value is needed",
     "Pick one element with a subscript, and use a loop to reach them all."},
    {DiagnosticCode::SubscriptCount, "subscript-count", Error, "The wrong number of subscripts",
     "An element is named by exactly one subscript for each dimension of its array."},
    {DiagnosticCode::ArgumentCount, "argument-count", Error, "The wrong number of arguments",
     "A call gives exactly one argument for each parameter in the routine's heading."},
    {DiagnosticCode::ResultCount, "result-count", Error, "The wrong number of results",
     "The `return` list, and the variables that receive a call's results, match the function's "
     "output parameters one for one."},
    {DiagnosticCode::NoValue, "no-value", Error, "A call that gives no value",
     "A routine that returns nothing can be called only as a statement."},
    {DiagnosticCode::UnusedResult, "unused-result", Error, "A function called as a statement",
     "The value that a function returns has to be used: assign it, print it, or make the routine"
     " a procedure."},
    {DiagnosticCode::NotAssignable, "not-assignable", Error, "Something that cannot be changed",
     "Only a variable or a part of one can be assigned, read into or passed by reference. A "
     "constant or a computed value has no place to store the change."},
    {DiagnosticCode::VoidVariable, "void-variable", Error, "A variable of type void",
     "`void` means \"no value\". It marks a function that returns nothing, and nothing can be "
     "stored in it."},
    {DiagnosticCode::InvalidBounds, "invalid-bounds", Error,
     "An array without elements, or without fixed bounds",
     "An array's bounds are whole numbers known before the program runs, and leave room for at "
     "least one element."},
    {DiagnosticCode::TooFewFields, "too-few-fields", Error, "A record with one field",
     "A record or union has at least two fields. For a single value, use a plain variable."},
    {DiagnosticCode::RecursiveType, "recursive-type", Error, "A type that contains itself",
     "A record holds its fields themselves, not pointers to them. One that held itself, directly "
     "or through other types, would need endless memory."},
    {DiagnosticCode::MisplacedUnion, "misplaced-union", Error, "A union outside a record",
     "A union's members share their memory, so something has to say which one holds a value. That "
     "is the field `tagvalue` of the record around it. So a union can only be a field of a "
     "record."},
    {DiagnosticCode::MissingTag, "missing-tag", Error, "A union without a tag",
     "A record that holds a union also has a field `tagvalue`, an int or a real. Its value says "
     "which member can be read: 1 for the first, 2 for the second, and so on."},
    {DiagnosticCode::SecondUnion, "second-union", Error, "Two unions in one record",
     "A record has only one `tagvalue`, so it can hold only one union. Put each union in a record "
     "of its own, and nest those."},
    {DiagnosticCode::OutsideLoop, "outside-loop", Error, "No loop to leave",
     "The statement has to stand inside a loop of its own routine. A loop around the routine, or"
     " around a call of it, does not count."},
    {DiagnosticCode::BreakCount, "break-count", Error, "The wrong number of loops to leave",
     "The number after `break` is at least 1, and at most the number of loops around it in the "
     "same routine."},
    {DiagnosticCode::MisplacedReturn, "misplaced-return", Error,
     "A return that does not fit its routine",
     "A routine with a result returns a value, and one without returns none. A `return` belongs "
     "to the innermost routine around it."},
    {DiagnosticCode::MissingReturn, "missing-return", Error, "A function that does not return",
     "A function has to hand its result back with `return`. The message says what this language "
     "requires."},
    {DiagnosticCode::MissingMain, "missing-main", Error, "No place to start",
     "A program starts by calling `main`, so it has to define one."},
    {DiagnosticCode::InvalidMain, "invalid-main", Error, "A main with the wrong heading",
     "`main` is a function with no parameters and no result."},
    {DiagnosticCode::UncheckedConstruct, "unchecked-construct", Error,
     "A construct that the checker has no rule for",
     "The language's grammar accepts this, but its checker does not know what it means. That is "
     "a fault in Glassbox, or in a language added to it, and not in the program."},
    {DiagnosticCode::SourceTooLarge, "source-too-large", Error,
     "The program's text is past the limit",
     "The compiler takes up to 4 MiB of text. A file this large is seldom a program, so check "
     "that it is the right one."},
    {DiagnosticCode::NestingTooDeep, "nesting-too-deep", Error, "Nesting past the limit",
     "Expressions and blocks can nest only so deep, and each operator of a long sum is one more "
     "level. Keep part of the work in a variable, or move it to a routine."},
    {DiagnosticCode::TooManyErrors, "too-many-errors", Error, "More errors than the limit",
     "The compiler stops listing errors after 100. Mend the first few, which often cause the "
     "rest."},
    {DiagnosticCode::TooManyParameters, "too-many-parameters", Error,
     "More parameters than the limit",
     "A routine has at most 255 parameters, and as many results. Pass an array or a record "
     "instead."},
    {DiagnosticCode::VariableTooLarge, "variable-too-large", Error,
     "An array past the memory limit",
     "A program has 256 MiB of memory, and a number takes 8 bytes of it."},
    {DiagnosticCode::UnusedName, "unused-name", Warning, "A name that is never used",
     "Nothing refers to this declaration. It may be left over, or another name may have been "
     "used by mistake."},
    {DiagnosticCode::UnreachableCode, "unreachable-code", Warning,
     "DiagnosticCode that can never run",
     "Every path leaves or loops for ever before it gets here."},
    {DiagnosticCode::NeverSet, "never-set", Warning, "A variable that is read before it is set",
     "Variables need no declaration, so a misspelled name makes a new variable, whose value is "
     "0."},
    {DiagnosticCode::NoReturn, "no-return", Warning, "A subroutine with no return",
     "Every subroutine gives a value. One that reaches its end without `return` stops the "
     "program with a run-time error."},
    {DiagnosticCode::UnarySign, "unary-sign", Departure, "A sign before an operand",
     "The course's grammar has `+` and `-` only between two operands. Subtract from 0 to negate."},
    {DiagnosticCode::TypographicDash, "typographic-dash", Departure, "A long dash",
     "Pasting from a document turns hyphens into long dashes. One starts a comment where a "
     "statement could begin and is a minus elsewhere, but the course accepts only hyphens."},
    {DiagnosticCode::ParameterAssigned, "parameter-assigned", Departure,
     "A parameter that is changed",
     "The course allows only variables to be assigned or read into. Changing a parameter changes"
     " this call's copy, and never the caller's variable."},
    {DiagnosticCode::BorrowedParentheses, "borrowed-parentheses", Departure,
     "A conditional expression without its own parentheses",
     "The parentheses of a `return` or a call belong to it, so by the course's grammar a "
     "conditional expression inside needs a second pair."},
    {DiagnosticCode::SingleEnd, "single-end", Departure, "One end for two",
     "By the course's grammar one `end` closes the block, and a second, with the name, closes "
     "the program or subroutine."},
    {DiagnosticCode::ClosingPunctuation, "closing-punctuation", Departure,
     "Punctuation after a closing name",
     "By the course's grammar nothing follows the name that closes a program or subroutine."},
    {DiagnosticCode::DeclarationsBeforeBegin, "declarations-before-begin", Departure,
     "Declarations before a subroutine's begin",
     "By the course's grammar a subroutine's body is one block, and its declarations come after "
     "that block's `begin`."},
    {DiagnosticCode::StringCharacter, "string-character", Departure,
     "A string that is not plain ASCII",
     "The course allows only printable ASCII characters in a string, which leaves out tabs and "
     "accented letters."},
    {DiagnosticCode::LargeInteger, "large-integer", Departure, "An integer above 32767",
     "The course's integers have 16 bits, so 32767 is the largest that may be written. Glassbox "
     "computes with 64 bits."},
    {DiagnosticCode::BooleanWritten, "boolean-written", Departure, "A boolean in the output",
     "By the course's rules only integers and texts can be written. Use `if` to choose a text."},
    {DiagnosticCode::DeclarationColon, "declaration-colon", Departure,
     "A declaration with a colon too few or too many",
     "By the course's grammar one colon stands between the type and the name, and a second only "
     "before `global`."},
    {DiagnosticCode::MissingSemicolon, "missing-semicolon", Departure,
     "No semicolon after a record or a call",
     "By the course's grammar a semicolon follows every call. Before 2022, one follows `endrecord` "
     "too."},
    {DiagnosticCode::SpareSemicolon, "spare-semicolon", Departure,
     "A semicolon after a record or union",
     "Since 2022 the course's grammar has no semicolon after `endrecord` or `endunion`."},
    {DiagnosticCode::MainWithoutReturn, "main-without-return", Departure,
     "A main function with no return",
     "By the course's grammar every function ends with `return`, the main one too."},
    {DiagnosticCode::ConditionParentheses, "condition-parentheses", Departure,
     "A condition without parentheses",
     "By the course's grammar the whole condition of an `if` stands in parentheses."},
    {DiagnosticCode::NegationParentheses, "negation-parentheses", Departure,
     "A negation without parentheses",
     "Since 2022 the course's grammar has parentheses around the whole condition after `~`."},
    {DiagnosticCode::LiteralArgument, "literal-argument", Departure, "A number as an argument",
     "By the course's grammar every argument is a variable. Assign the number to one first."},
    {DiagnosticCode::RealDecimals, "real-decimals", Departure,
     "A real without exactly two decimals",
     "The course's pattern for a real has exactly two digits after the point."},
    {DiagnosticCode::EqualsAssignment, "equals-assignment", Departure,
     "An equals sign that assigns", "The course's assignment operator is `<---`."},
    {DiagnosticCode::IntToReal, "int-to-real", Departure, "An int assigned to a real",
     "By the course's rules both sides of an assignment have the same type."},
    {DiagnosticCode::MixedDivision, "mixed-division", Departure,
     "Division between an int and a real",
     "By the course's rules both operands of a division have the same type."},
    {DiagnosticCode::LoopNeverChanges, "loop-never-changes", Departure,
     "A loop that never changes its condition",
     "The course requires the body of a `while` to change at least one variable of the "
     "condition. Otherwise the loop runs never or for ever."},
    {DiagnosticCode::OutputNeverSet, "output-never-set", Departure,
     "An output parameter that is never set",
     "The course requires a function to give each of its output parameters a value."},
});

constexpr bool inOrderOfCodes() {
  for (size_t row = 0; row < kKinds.size(); ++row) {
    if (static_cast<size_t>(kKinds[row].code) != row) return false;
  }
  return true;
}
static_assert(inOrderOfCodes());

}  // namespace

std::span<const DiagnosticKind> diagnosticKinds() { return kKinds; }

}  // namespace glassbox
