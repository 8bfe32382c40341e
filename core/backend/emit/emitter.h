#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "backend/emit/builder.h"
#include "backend/emit/data.h"
#include "backend/emit/library.h"
#include "backend/emit/own_stack.h"
#include "backend/plan/plan.h"
#include "backend/plan/selection.h"
#include "base/source.h"
#include "ir/places.h"

namespace glassbox::backend {

/// A place where the debugger can stop.
struct Site {
  /// The address of two words: how often the site has run, and whether it has a breakpoint.
  uint32_t address = 0;
  Span span = {};
  /// The place in the text that decides which names are in scope.
  uint32_t scopeOffset = 0;
};

/// What the routines of one module share.
struct ModuleContext {
  const Plan& plan;
  const Source& source;
  Builder& wasm;
  Library& library;
  Data& data;
  std::vector<Site>& sites;
  /// Null unless recursion is to keep off the engine's stack.
  OwnStack* ownStack;
};

/// Binaryen's name for a routine's function.
std::string functionNameOf(ir::RoutineId routine);

/// Translates one routine into one function.
///
/// C++ leaves the order of arguments open, and emitting claims locals and addresses. So no call
/// here has two arguments that emit, unless braces order them: every build gives the same module.
class Emitter {
 public:
  Emitter(const ModuleContext& context, ir::RoutineId routine);

  void define(std::string name);

 private:
  /// `base + offset`. Loads and stores take the two apart.
  struct Address {
    Code base = nullptr;
    uint32_t offset = 0;
    /// Two places of one type are either the same or apart, unless they lie in a union.
    bool isInUnion = false;
  };

  struct Loop {
    uint32_t number = 0;
    bool hasUpdate = false;
    /// Whether some branch goes to the loop's exit, and whether one goes to its update.
    bool isLeft = false;
    bool isContinued = false;
  };

  // routine.cpp
  void addParameters();
  void openFrame(Codes& code);
  void closeFrame(Codes& code);
  void body(Codes& code);
  void finishBody(Codes& code);
  Code withFailureExits(Codes code);
  Value localTypeOf(ir::VariableId variable) const;
  Local localOf(ir::VariableId variable);
  /// A local for a value that is used before anything else is evaluated.
  Local scratch(const char* name, Value type);
  /// A local that holds an address while other code runs. Locals are given back in the reverse
  /// of the order in which they were taken.
  Local takeAddressLocal();
  void giveBackAddressLocal() { --addressLocalsTaken_; }
  Code error(Reason reason, Span span, const std::string& message);
  Code memoryError(Span span, std::string_view subject);
  Code failNow(Code error);
  Code failIf(Code condition, const char* exit, Code error, Span origin);
  Code step(Span span, uint32_t scopeOffset);

  // statement.cpp
  void statements(std::span<const ir::StmtId> block, Codes& code);
  Code statement(const ir::Stmt& stmt);
  void stepBefore(const ir::Stmt& stmt, Codes& code);
  Code declare(ir::VariableId id);
  Code evaluate(ir::ExprId id);
  Code write(const ir::Stmt& stmt);
  Code choose(const ir::Stmt& stmt);
  Code loop(const ir::Stmt& stmt);
  Code leaveLoops(uint32_t levels);
  Code continueLoop();

  // expression.cpp
  /// A scalar's value, or an aggregate's address, which is good until something else is evaluated.
  Code value(ir::ExprId id);
  Code constant(const ir::Expr& expr);
  Code unary(const ir::Expr& expr);
  Code binary(const ir::Expr& expr);
  Code divide(const ir::Expr& expr, Code dividend, Code divisor);
  Code convert(ir::TypeId from, ir::TypeId to, Code operand);
  Code checkTag(const ir::Expr& expr);
  Code conditional(const ir::Expr& expr);
  Code promptAndRead(const ir::Expr& expr);
  Code read(const ir::Expr& expr);

  // place.cpp
  bool isAggregate(ir::TypeId type) const { return program_.types[type].isAggregate(); }
  bool isLocal(const ir::Expr& place) const;
  Code frameOf(ir::RoutineId owner);
  Address slotOf(ir::VariableId id);
  Address addressOf(ir::VariableId id);
  Address addressOf(const ir::Expr& place);
  Address addressOfElement(const ir::Expr& element);
  Code elementNumber(const ir::Expr& element);
  Code subscript(const ir::Expr& element, size_t dimension);
  Code checkedSubscript(const ir::Expr& element, size_t dimension);
  Code pointerTo(const ir::Expr& place);
  std::string nameOf(const ir::Expr& place) const { return ir::placeName(program_, place); }
  Code fetch(const ir::Expr& place);
  Code assign(const ir::Expr& assignment, bool giveValue);
  Code assignAggregate(const ir::Expr& place, ir::ExprId source, bool giveValue);
  /// Stores a value that needs no temporaries in a place whose subscripts need no checks.
  Code put(ir::ExprId id, Code value);
  Code load(ir::TypeId type, Address address);
  Code store(ir::TypeId type, Address address, Code value);
  // These three may evaluate `to.base` several times, so it must be cheap and free of effects.
  Code clear(ir::TypeId type, Address to);
  Code copy(ir::TypeId type, Address to, Code from);
  Code storeValue(Address to, ir::ExprId id);

  // call.cpp
  Code call(const ir::Expr& expr);
  Code invoke(const ir::Expr& call, std::optional<Local> resultArea);
  Code argument(ir::VariableId parameter, ir::ExprId id);
  Code pushResultArea(const ir::Expr& call, Local area);
  /// Runs `code`, then frees what it pushed on the stack. `mark` must not be in use inside it.
  Code releasingTemporaries(Local mark, Code code, Value type);
  bool leavesTemporary(ir::ExprId id) const;
  Code receive(const ir::Stmt& stmt);
  Code leaveRoutine(const ir::Stmt& stmt);

  // polling.cpp; these add nothing to a module that does not poll
  void countTurn(Codes& code);
  void countCall(Codes& code);
  Code pollAt(uint32_t limit, Code count, Code reset);
  Code pollingIfLarge(uint32_t bytes, Code work);

  // branches.cpp
  /// Adds code that goes to `label` if the condition has the value `when`, and otherwise goes on.
  void branchOn(ir::ExprId condition, bool when, const std::string& label, Codes& code);
  bool isWorthBranching(ir::ExprId condition) const;
  Code valueByBranching(const ir::Expr& logic);
  Code chooseByBranching(const ir::Stmt& stmt);

  // addresses.cpp
  Address foldedAddressOf(const ir::Expr& element);

  // tuned.cpp
  /// Gives the chosen value, or stores it if there is a place.
  Code select(ir::ExprId condition, ir::ExprId ifTrue, ir::ExprId ifFalse, ir::ExprId place = {});
  Code selectStore(const SelectedStore& store);
  Code sequence(const ir::Expr& expr);
  void allButLast(const ir::Expr& sequence, Codes& code);
  bool unrolls(const ir::Expr& call) const;
  Code unroll(const Codes& arguments, Value result);

  const Plan& plan_;
  const ir::Program& program_;
  const Storage& storage_;
  const Source& source_;
  Builder& wasm_;
  Library& library_;
  Data& data_;
  std::vector<Site>& sites_;
  OwnStack* ownStack_;

  ir::RoutineId id_;
  const ir::Routine& routine_;
  const Frame& frame_;

  Function function_;
  Local link_;
  Local resultArea_;
  Local framePointer_;
  std::unordered_map<uint32_t, Local> variableLocals_;
  std::map<std::pair<std::string_view, Value>, Local> scratchLocals_;
  std::vector<Local> addressLocals_;
  size_t addressLocalsTaken_ = 0;

  /// With `ownStack_`, the calls to routines that can call this one.
  CodeMap<ir::RoutineId> callsInCycle_;

  std::vector<Loop> loops_;
  uint32_t loopCount_ = 0;
  uint32_t branchCount_ = 0;
  /// Inside an unrolled call, where a return branches to.
  std::string unrolledLabel_;
  uint32_t unrolledCount_ = 0;

  // A failed check branches to one of these labels with its error, so no loop holds a call to fail.
  static constexpr const char* kBadSubscript = "bad_subscript";
  static constexpr const char* kZeroDivisor = "zero_divisor";
  static constexpr const char* kWrongTag = "wrong_tag";
  bool checksSubscripts_ = false;
  bool checksDivisors_ = false;
  bool checksTags_ = false;
};

/// How a value is held on the operand stack. An aggregate is held by its address.
Value valueTypeOf(ir::TypeId type);

}  // namespace glassbox::backend
