#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "api/compilation.h"
#include "base/text.h"
#include "ir/flow_graph.h"
#include "ir/printer.h"
#include "ir/verifier.h"

namespace glassbox::ir {
namespace {

using testing::HasSubstr;
using testing::UnorderedElementsAre;

Program compiled(std::string_view language, std::string_view text) {
  api::Compilation compilation(*findLanguage(language), text, false);
  EXPECT_NE(compilation.program(), nullptr) << text;
  return compilation.checked()->program;
}

Expr& firstWith(Program& program, Op op) {
  ExprId id{0};
  while (program.exprs[id].op != op) ++id.index;
  return program.exprs[id];
}

/// "first statement of one block -> that of another", with a star on what cannot be reached.
std::vector<std::string> edgesOf(std::string_view language, std::string_view text) {
  const Program program = compiled(language, text);
  const FlowGraph graph = flowGraph(program, program.entry);
  const auto name = [&](uint32_t index) {
    const FlowGraph::BasicBlock& block = graph.blocks[index];
    std::string_view first = index == FlowGraph::kEntry ? "entry" : "exit";
    if (!block.statements.empty())
      first = text.substr(block.statements[0].start, block.statements[0].size());
    return concat(first, block.reachable ? "" : "*");
  };
  std::vector<std::string> edges;
  for (const FlowGraph::Edge& edge : graph.edges) {
    const char* label = edge.when.value_or(false) ? " -true-> " : " -false-> ";
    edges.push_back(concat(name(edge.from), edge.when ? label : " -> ", name(edge.to)));
  }
  return edges;
}

TEST(Verifier, RejectsOperandsOfTheWrongType) {
  Program program = compiled("source", "print 1 + 2");
  EXPECT_EQ(verify(program), std::nullopt);
  firstWith(program, Op::Constant).type = kReal;
  EXPECT_THAT(verify(program).value_or(""), HasSubstr("types"));
}

TEST(Verifier, RejectsASharedExpression) {
  Program program = compiled("source", "print 1 + 2");
  Expr& sum = firstWith(program, Op::Add);
  sum.operands[1] = sum.operands[0];
  EXPECT_THAT(verify(program).value_or(""), HasSubstr("one parent"));
}

TEST(Verifier, RejectsABreakPastTheOutermostLoop) {
  Program program = compiled("source", "while true { break }");
  program.stmts[{0}].levels = 2;
  EXPECT_THAT(verify(program).value_or(""), HasSubstr("statement"));
}

TEST(Verifier, RejectsAnotherRoutinesVariable) {
  Program program = compiled("source", "var a integer func p() { var b integer } print a");
  firstWith(program, Op::Variable).variable = {1};
  EXPECT_THAT(verify(program).value_or(""), HasSubstr("owner"));
}

TEST(Types, MeasureArraysWithoutWrapping) {
  Types types;
  EXPECT_EQ(types.sizeOf(types.array("", kInt, {{-1, 1}, {0, 4}})), 120U);
  EXPECT_EQ(types.sizeOf(types.array("", kInt, {{1, int64_t{1} << 62}})), UINT64_MAX);
  EXPECT_EQ(types.sizeOf(types.array("", kBool, {{INT64_MIN, INT64_MAX}})), UINT64_MAX);
}

TEST(Printer, ShowsConversionsAndTellsShadowedNamesApart) {
  EXPECT_EQ(print(compiled("src3", "P; var x: real; begin var x: int; writeln x + 0.5; end end P"))
                .text(),
            "entry routine P()\n"
            "  declare x: real\n"
            "  declare x'2: int\n"
            "  write add(to_real(x'2), 0.5)\n"
            "  write_byte 10\n"
            "end\n");
}

TEST(FlowGraph, LabelsBothWaysOutOfACondition) {
  EXPECT_THAT(
      edgesOf("source", "if true { print 1 } print 2"),
      UnorderedElementsAre("entry -> if true", "if true -true-> print 1",
                           "if true -false-> print 2", "print 1 -> print 2", "print 2 -> exit"));
}

TEST(FlowGraph, FollowsABreakOutOfSeveralLoops) {
  EXPECT_THAT(edgesOf("source", "while true { repeat { break 2 } until false } print 1"),
              UnorderedElementsAre("entry -> while true", "while true -true-> break 2",
                                   "while true -false-> print 1", "break 2 -> print 1",
                                   "until false* -false-> break 2",
                                   "until false* -true-> while true", "print 1 -> exit"));
}

TEST(FlowGraph, GivesAnEmptyEndlessLoopABlock) {
  EXPECT_THAT(
      edgesOf("crux", "void main() { loop { } println(); }"),
      UnorderedElementsAre("entry -> loop { }", "loop { } -> loop { }", "println();* -> exit*"));
}

}  // namespace
}  // namespace glassbox::ir
