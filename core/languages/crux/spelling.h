#pragma once

#include <string>
#include <string_view>

namespace glassbox::crux {

/// How an edition writes the forms that messages and examples show. The defaults are those of
/// `crux`. A word in braces stands for that part of the form.
struct Spelling {
  std::string_view variable = "{type} {name};";
  std::string_view array = "{type} {name}[{size}];";
  std::string_view arrayType = "{type}[{size}]";
  std::string_view parameter = "{type} {name}";
  std::string_view function = "{type} {name}({parameters})";
  /// The heading of a function with no result.
  std::string_view procedure = "void {name}({parameters})";
  std::string_view beforeAssignment = {};
  std::string_view beforeCall = {};
  /// What comes before the body of a loop that only `break` or `return` can leave.
  std::string_view endlessLoop = "loop";
};

struct Parts {
  std::string name = {};
  std::string type = {};
  std::string size = {};
  std::string parameters = {};
};

/// One of a `Spelling`'s forms, with the parts put in.
std::string filled(std::string_view form, const Parts& parts);

/// A program in `crux`, which may have mistakes, as the edition would write it.
std::string respelt(std::string_view program, const Spelling& spelling);

}  // namespace glassbox::crux
