#pragma once

#include <algorithm>
#include <string>

#include "api/compilation.h"
#include "backend/module.h"
#include "base/text.h"
#include "ir/flow_graph.h"
#include "ir/printer.h"
#include "ir/verifier.h"
#include "syntax/trace.h"

namespace glassbox::tests {

/// What holds of every phase's result for any text at all. Unit tests and fuzzers share it.
class Invariants {
 public:
  Invariants(const Language& language, std::string_view text)
      : compilation_(language, text, false) {}

  /// The first that is broken, or the empty string.
  std::string violation() {
    tokens();
    tree();
    diagnostics();
    trace();
    if (const ir::Program* program = compilation_.program()) laterPhases(*program);
    return violation_;
  }

 private:
  void require(bool holds, const char* invariant) {
    if (!holds && violation_.empty()) violation_ = invariant;
  }

  void requireInBounds(Span span) {
    const std::string_view text = compilation_.source().text();
    const auto isBoundary = [&](uint32_t at) {
      return at == text.size() || decodeUtf8(text.substr(at)).length > 0;
    };
    require(span.start <= span.end && span.end <= text.size() && isBoundary(span.start) &&
                isBoundary(span.end),
            "a span lies in the text, between whole characters");
  }

  void tokens() {
    uint32_t end = 0;
    for (const syntax::Token& token : compilation_.tokens()) {
      requireInBounds(token.span);
      require(token.span.start >= end, "tokens are in order");
      require(token.span.empty() == (token.code == syntax::kEndOfFile),
              "only the last token is empty");
      end = token.span.end;
    }
  }

  void tree() {
    const syntax::Tree& tree = compilation_.parsed().tree;
    if (!tree.root())
      return require(compilation_.diagnostics().hasErrors(), "only an error leaves no tree");
    for (const syntax::Node& parent : tree.nodes()) {
      requireInBounds(parent.span);
      uint32_t end = parent.span.start;
      for (syntax::NodeId id = parent.firstChild; id; id = tree[id].nextSibling) {
        require(parent.span.contains(tree[id].span), "a parent encloses its children");
        require(tree[id].span.start >= end, "siblings are in order");
        require(tree[id].role != syntax::Role::None, "a child has a role");
        end = tree[id].span.end;
      }
    }
  }

  void diagnostics() {
    require(compilation_.parsed().errors.empty() || compilation_.diagnostics().hasErrors(),
            "a repair comes with an error");
    for (const Diagnostic& diagnostic : compilation_.diagnostics().inSourceOrder()) {
      requireInBounds(diagnostic.span);
      for (const Note& note : diagnostic.notes) requireInBounds(note.span.value_or(Span{}));
      uint32_t end = 0;
      for (const Edit& edit : diagnostic.fix.value_or(Fix{}).edits) {
        requireInBounds(edit.span);
        require(edit.span.start >= end, "a fix's edits are in order");
        end = edit.span.end;
      }
    }
  }

  void trace() {
    if (!compilation_.parsed().tree.root()) return;
    const syntax::Trace trace = syntax::trace(compilation_.parsed());
    const syntax::Grammar& grammar = compilation_.language().notation.parser->grammar();
    require(trace.steps.back().action == syntax::Action::Kind::Accept,
            "the parser accepts what recovery gives it");

    Id<syntax::Trace::Entry> before;
    for (const syntax::Trace::Step& step : trace.steps) {
      if (step.action == syntax::Action::Kind::Reduce) {
        // Lemon skips a rule `a ::= b` that has no action, which would hide it from the stepper.
        const std::vector<syntax::Symbol>& right = grammar.rules()[step.detail].right;
        for (size_t at = right.size(); at-- > 0;) {
          require(trace.entries[before].symbol == right[at],
                  "a reduction pops its rule's right side");
          before = trace.entries[before].below;
        }
      }
      before = step.top;
    }
  }

  void listing(const Listing& lines) {
    const auto lineEnds = std::count(lines.text().begin(), lines.text().end(), '\n');
    require(static_cast<size_t>(lineEnds) == lines.origins().size(), "each line has one origin");
    for (const std::optional<Span> origin : lines.origins())
      requireInBounds(origin.value_or(Span{}));
  }

  void laterPhases(const ir::Program& program) {
    if (const auto fault = ir::verify(program)) return require(false, fault->c_str());
    listing(ir::print(program));
    for (const ir::Routine& routine : program.routines) {
      const ir::FlowGraph graph = ir::flowGraph(program, program.routines.idOf(routine));
      for (const ir::FlowGraph::Edge& edge : graph.edges) {
        require(edge.from < graph.blocks.size() && edge.to < graph.blocks.size(),
                "an edge joins two blocks");
      }
    }

    // A module runs Binaryen's validator as it is built.
    const Source& source = compilation_.source();
    for (const size_t passes : {size_t{0}, backend::optimiserPasses().size()}) {
      listing(backend::Module(program, source, backend::Build::Listed, passes).text());
    }
    require(!backend::Module(program, source, backend::Build::Debug, 0).bytes().empty(),
            "there is a debug module");
  }

  api::Compilation compilation_;
  std::string violation_;
};

}  // namespace glassbox::tests
