#include <set>

#include "base/text.h"
#include "stages/stages.h"

namespace glassbox::stages {
namespace {

using syntax::NodeId;
using syntax::NodeKind;
using syntax::Role;

/// Follows the textbook's compiler, which emits each tuple as its parser gets there. So
/// `a := b + 1;` declares `a`, then `b`, then `Temp&1`, and only then adds and stores.
class TuplePrinter {
 public:
  explicit TuplePrinter(const syntax::Tree& tree) : tree_(tree) {}

  Listing print() {
    for (const NodeId node : tree_.children(tree_.root(), Role::Statement)) statement(node);
    listing_.add("Halt", 0, tree_.tokens()[tree_[tree_.root()].lastToken].span);
    return std::move(listing_);
  }

 private:
  void emit(NodeId origin, const std::string& tuple) { listing_.add(tuple, 0, tree_[origin].span); }

  void statement(NodeId node) {
    if (tree_[node].kind == NodeKind::Assign) {
      const std::string target = operand(tree_.child(node, Role::Target));
      const std::string value = operand(tree_.child(node, Role::Value));
      return emit(node, concat("Store ", value, ",", target));
    }
    const std::string_view verb = tree_[node].kind == NodeKind::Read ? "Read " : "Write ";
    for (NodeId item = tree_[node].firstChild; item; item = tree_[item].nextSibling)
      emit(item, concat(verb, operand(item), ",Integer"));
  }

  /// Emits what computes the expression, and gives the name or number that holds it.
  std::string operand(NodeId node) {
    const NodeKind kind = tree_[node].kind;
    if (kind == NodeKind::Integer) return std::string(tree_.text(node));
    if (kind == NodeKind::Name) return declared(node, std::string(tree_.text(node)));

    const bool isSign = kind == NodeKind::Unary;
    const std::string left = isSign ? "0" : operand(tree_.child(node, Role::Left));
    const std::string right = operand(tree_.child(node, isSign ? Role::Operand : Role::Right));
    std::string result = declared(node, concat("Temp&", ++temporaries_));
    emit(node,
         concat(tree_.spelling(node) == "+" ? "ADD " : "SUB ", left, ",", right, ",", result));
    return result;
  }

  std::string declared(NodeId origin, std::string name) {
    if (names_.insert(name).second) emit(origin, concat("Declare ", name, ",Integer"));
    return name;
  }

  const syntax::Tree& tree_;
  std::set<std::string> names_;
  uint32_t temporaries_ = 0;
  Listing listing_;
};

}  // namespace

Listing simpleTuples(const Phases& phases) { return TuplePrinter(phases.parsed.tree).print(); }

}  // namespace glassbox::stages
