#pragma once

#include "check/checker.h"

namespace glassbox::source {

/// How an edition writes the value of a `return`.
struct ResultMarks {
  std::string_view before;
  std::string_view after;
  /// As a message names them, and the error for leaving them out.
  std::string_view name;
  DiagnosticCode ifMissing;
};

/// Source's operators and type names.
check::Dialect dialect();

/// The rules of Source, which source-2016/checker.cpp adds to.
class SourceChecker : public check::Checker {
 public:
  SourceChecker(const syntax::Parsed& parsed, Diagnostics& diagnostics, check::Dialect dialect,
                ResultMarks resultMarks);

 protected:
  void onProgram(syntax::NodeId node) override;
  void onStatement(syntax::NodeId node) override;
  void onChange(syntax::NodeId name, const check::Symbol& variable) override;

  void contents(syntax::NodeId block);
  ir::TypeId type(syntax::NodeId node);
  void breakStatement(syntax::NodeId node);

 private:
  bool isReturnWithBareValue(syntax::NodeId node);
  void rejectBareValue(syntax::NodeId value);
  ir::TypeId scalarType(syntax::NodeId node);
  void variables(syntax::NodeId node);
  void routine(syntax::NodeId node);
  void procedureCall(syntax::NodeId node);
  void input(syntax::NodeId node);

  ResultMarks resultMarks_;
};

}  // namespace glassbox::source
