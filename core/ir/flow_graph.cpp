#include "ir/flow_graph.h"

#include <utility>

namespace glassbox::ir {
namespace {

/// Builds the graph in one pass over the statements. An edge whose target has not been seen yet is
/// called loose. A block is made only when a statement needs one, and the loose edges go to it.
class FlowBuilder {
 public:
  explicit FlowBuilder(const Program& program) : program_(program) {}

  FlowGraph run(const Routine& routine) {
    graph_.blocks.resize(2);
    loose_ = {{FlowGraph::kEntry, 0, std::nullopt}};
    block(routine.body);
    jumpTo(FlowGraph::kExit);
    markReachable();
    return std::move(graph_);
  }

 private:
  using Edges = std::vector<FlowGraph::Edge>;

  struct Loop {
    Edges exits = {};
    Edges continues = {};
  };

  uint32_t nextBlock() const { return static_cast<uint32_t>(graph_.blocks.size()); }

  Edges takeLoose() {
    blockIsOpen_ = false;
    return std::exchange(loose_, {});
  }

  void addLoose(const Edges& edges) {
    blockIsOpen_ = false;
    loose_.insert(loose_.end(), edges.begin(), edges.end());
  }

  void moveLooseTo(Edges& edges) {
    for (const FlowGraph::Edge& edge : takeLoose()) edges.push_back(edge);
  }

  void jumpTo(uint32_t target) {
    for (const FlowGraph::Edge& edge : takeLoose())
      graph_.edges.push_back({edge.from, target, edge.when});
  }

  void add(Span statement) {
    if (!blockIsOpen_) {
      jumpTo(nextBlock());
      loose_ = {{nextBlock(), 0, std::nullopt}};
      graph_.blocks.emplace_back();
      blockIsOpen_ = true;
    }
    graph_.blocks.back().statements.push_back(statement);
  }

  /// Ends the block with a condition. The edge for the value `taken` becomes loose, and the other
  /// edge is returned.
  Edges branch(Span condition, bool taken) {
    add(condition);
    takeLoose();
    loose_ = {{nextBlock() - 1, 0, taken}};
    return {{nextBlock() - 1, 0, !taken}};
  }

  Span heading(const Stmt& stmt) const {
    if (!stmt.test.empty()) return stmt.test;
    return {stmt.span.start, program_.exprs[stmt.value].span.end};
  }

  void block(const Block& statements) {
    for (const StmtId id : statements) statement(program_.stmts[id]);
  }

  void statement(const Stmt& stmt) {
    // An If that starts no step is a checker's own, inside one source statement.
    if (stmt.kind == StmtKind::If && stmt.startsStep) return ifStatement(stmt);
    if (stmt.kind == StmtKind::While || stmt.kind == StmtKind::Repeat) return loop(stmt);

    if (stmt.startsStep) add(stmt.span);
    if (stmt.kind == StmtKind::Return) jumpTo(FlowGraph::kExit);
    if (stmt.kind == StmtKind::Continue) moveLooseTo(loops_.back().continues);
    if (stmt.kind == StmtKind::Break) moveLooseTo(loops_[loops_.size() - stmt.levels].exits);
  }

  void ifStatement(const Stmt& stmt) {
    Edges whenFalse = branch(heading(stmt), true);
    block(stmt.body);
    const Edges afterBody = takeLoose();
    loose_ = std::move(whenFalse);
    block(stmt.otherwise);
    addLoose(afterBody);
  }

  void loop(const Stmt& stmt) {
    blockIsOpen_ = false;
    const uint32_t top = nextBlock();
    loops_.emplace_back();
    if (stmt.kind == StmtKind::While && stmt.value)
      loops_.back().exits = branch(heading(stmt), true);
    block(stmt.body);
    if (!loops_.back().continues.empty()) addLoose(loops_.back().continues);
    block(stmt.update);

    Edges whenDone;
    if (stmt.kind == StmtKind::Repeat) whenDone = branch(stmt.test, false);
    const bool isEmpty = nextBlock() == top;
    if (isEmpty) add(stmt.span);
    jumpTo(top);
    addLoose(whenDone);
    addLoose(loops_.back().exits);
    loops_.pop_back();
  }

  void markReachable() {
    std::vector<std::vector<uint32_t>> successors(graph_.blocks.size());
    for (const FlowGraph::Edge& edge : graph_.edges) successors[edge.from].push_back(edge.to);
    for (std::vector<uint32_t> pending{FlowGraph::kEntry}; !pending.empty();) {
      const uint32_t index = pending.back();
      pending.pop_back();
      if (std::exchange(graph_.blocks[index].reachable, true)) continue;
      pending.insert(pending.end(), successors[index].begin(), successors[index].end());
    }
  }

  const Program& program_;
  FlowGraph graph_;
  Edges loose_;
  /// Whether the next statement can join the last block.
  bool blockIsOpen_ = false;
  std::vector<Loop> loops_;
};

}  // namespace

FlowGraph flowGraph(const Program& program, RoutineId routine) {
  return FlowBuilder(program).run(program.routines[routine]);
}

}  // namespace glassbox::ir
