#include "backend/emit/resumable.h"

#include <algorithm>
#include <unordered_set>

#include "backend/emit/children.h"

namespace glassbox::backend {
namespace {

constexpr const char* kSuspend = "suspend";

class Rewriter {
 public:
  Rewriter(const Suspensions& suspensions, Function& function, Builder& wasm, Library& library,
           OwnStack& stack)
      : suspensions_(suspensions),
        function_(function),
        wasm_(wasm),
        library_(library),
        stack_(stack),
        resumeAt_(function.local("resume_at", Value::I32)) {}

  Code rewrite(Code body) {
    findHolders(body);
    Code work = sequenceOf({body});
    if (!neverFinishes(work)) {
      work = suspensions_.result == Value::None ? wasm_.sequence({work, wasm_.leave()})
                                                : wasm_.leave(work);
    }
    // The locals are all known only now.
    const std::vector<Local> saved = function_.locals();
    const Local area = function_.local("area", Value::I32);
    Codes code{wasm_.when(wasm_.get(OwnStack::kResumes), restore(saved, area)),
               wasm_.block(kSuspend, {work}), save(saved, area)};
    if (suspensions_.result != Value::None) code.push_back(wasm_.zero(suspensions_.result));
    return wasm_.sequence(std::move(code));
  }

 private:
  bool isSuspension(Code code) const { return suspensions_.calls.find(code) != nullptr; }

  /// An instruction with no value, and the number of the last suspending call in it, or 0.
  struct Statement {
    Code code = nullptr;
    uint32_t lastCall = 0;
  };
  using Statements = std::vector<Statement>;

  /// Finds the instructions that are, or hold, a suspending call. Trees are too deep to recurse on.
  void findHolders(Code body) {
    std::vector<std::pair<Code, Code>> childAndParent{{body, nullptr}};
    for (size_t i = 0; i < childAndParent.size(); ++i) {
      Code code = childAndParent[i].first;
      for (Code child : childrenOf(code)) childAndParent.emplace_back(child, code);
    }
    for (size_t i = childAndParent.size(); i-- > 0;) {
      const auto [code, parent] = childAndParent[i];
      if (isSuspension(code) || holdsCall(code)) holders_.insert({code, parent});
    }
    holders_.erase(nullptr);
  }

  bool holdsCall(Code code) const { return holders_.contains(code); }

  /// Adds to `before` the work up to the last suspending call in `code`, and returns the rest.
  Code lower(Code code, Statements& before) {
    if (!holdsCall(code)) return code;
    const BinaryenExpressionId id = BinaryenExpressionGetId(code);
    if (id == BinaryenBlockId() || id == BinaryenLoopId() || id == BinaryenIfId())
      return lowerControl(code, before);
    Codes operands = childrenOf(code);
    if (isSuspension(code)) return lowerCall(code, operands, before);

    const auto last = std::find_if(operands.rbegin(), operands.rend(),
                                   [&](Code operand) { return holdsCall(operand); });
    for (Code& operand : operands) {
      operand = lower(operand, before);
      if (&operand == &*last) break;
      operand = kept(operand, before);
    }
    setOperands(code, operands);
    return code;
  }

  /// Evaluates `value` now, and returns an instruction that gives it again.
  Code kept(Code value, Statements& before, uint32_t lastCall = 0) {
    const Value type = fromBinaryen(BinaryenExpressionGetType(value));
    if (type == Value::None) {
      before.push_back({value, lastCall});
      return neverFinishes(value) ? wasm_.unreachable() : BinaryenNop(wasm_.module());
    }
    const Local local = function_.local("kept", type);
    before.push_back({wasm_.set(local, value), lastCall});
    return wasm_.get(local);
  }

  Code lowerControl(Code code, Statements& before) {
    const BinaryenExpressionId id = BinaryenExpressionGetId(code);
    const Value type = fromBinaryen(BinaryenExpressionGetType(code));
    const Codes children = childrenOf(code);
    Code rebuilt = nullptr;
    if (id == BinaryenIfId()) {
      Code condition = kept(lower(children[0], before), before);
      Code then = sequenceOf({children[1]});
      rebuilt =
          wasm_.when(condition, then, children.size() > 2 ? sequenceOf({children[2]}) : nullptr);
    } else if (id == BinaryenLoopId()) {
      rebuilt = wasm_.loop(BinaryenLoopGetName(code), {sequenceOf(children)});
    } else if (const char* label = BinaryenBlockGetName(code)) {
      rebuilt = wasm_.block(label, {sequenceOf(children)}, type);
    } else {
      rebuilt = sequenceOf(children);
    }
    // An `if` whose only calls are in its condition has nothing inside to resume.
    const bool isResumed =
        id != BinaryenIfId() ||
        std::any_of(children.begin() + 1, children.end(), [&](Code arm) { return holdsCall(arm); });
    Code rest = kept(rebuilt, before, isResumed ? calls_ : 0);
    return neverFinishes(code) ? wasm_.unreachable() : rest;
  }

  Code lowerCall(Code call, Codes& arguments, Statements& before) {
    // All are evaluated before any is stored, since one may make a call that uses the same slots.
    for (Code& argument : arguments) argument = kept(lower(argument, before), before);
    Codes suspend;
    for (Code argument : arguments) {
      if (neverFinishes(argument)) return argument;
      const Value type = fromBinaryen(BinaryenExpressionGetType(argument));
      suspend.push_back(stack_.storeArgument(suspend.size(), type, argument));
    }
    suspend.push_back(
        wasm_.set(OwnStack::kCallee, wasm_.i32(suspensions_.calls.find(call)->index + 1)));
    suspend.push_back(wasm_.set(resumeAt_, wasm_.i32(++calls_)));
    suspend.push_back(wasm_.branch(kSuspend));

    Codes code{wasm_.when(isRunning(), wasm_.sequence(std::move(suspend))),
               wasm_.set(resumeAt_, wasm_.i32(0))};
    const Value result = fromBinaryen(BinaryenExpressionGetType(call));
    if (result != Value::None) code.push_back(stack_.loadResult(result));
    return kept(wasm_.sequence(std::move(code)), before, calls_);
  }

  /// `resumeAt_` is 0 except on the way to the call at which the function resumes.
  Code isRunning() { return wasm_.isZero(wasm_.get(resumeAt_)); }

  /// The instructions in order, each skipped if the function is resuming at a later call.
  Code sequenceOf(const Codes& codes) {
    Statements statements;
    for (Code code : codes) {
      Code rest = lower(code, statements);
      statements.push_back({rest});
    }
    const auto lastResumed = std::find_if(statements.rbegin(), statements.rend(),
                                          [](Statement each) { return each.lastCall != 0; });
    // From the last statement with a call on, nothing is ever skipped.
    const auto skippable = std::max<ptrdiff_t>(statements.rend() - lastResumed - 1, 0);
    Codes result;
    for (const Statement& statement : statements) {
      if (std::ssize(result) >= skippable) {
        result.push_back(statement.code);
        continue;
      }
      Code isReached =
          wasm_.binary(BinaryenLeUInt32(), wasm_.get(resumeAt_), wasm_.i32(statement.lastCall));
      result.push_back(wasm_.when(isReached, statement.code));
    }
    return wasm_.sequence(std::move(result));
  }

  Code save(const std::vector<Local>& locals, Local area) {
    const uint32_t size = locals.size() * OwnStack::kSlot;
    Code room = library_.call(
        Service::Push, {wasm_.i32(size + OwnStack::kSlot), stack_.tooDeep(suspensions_.routine)});
    Codes code{wasm_.set(area, room)};
    for (const Local local : locals) {
      code.push_back(wasm_.store(local.type, bytesOf(local.type), wasm_.get(area),
                                 local.index * OwnStack::kSlot, wasm_.get(local)));
    }
    code.push_back(wasm_.storeWord(wasm_.get(area), size, wasm_.i32(suspensions_.routine.index)));
    return wasm_.sequence(std::move(code));
  }

  Code restore(const std::vector<Local>& locals, Local area) {
    const uint32_t size = (locals.size() + 1) * OwnStack::kSlot;
    Codes code{wasm_.set(area, wasm_.subtract(library_.stackTop(), wasm_.i32(size))),
               wasm_.set(kStackTop, wasm_.get(area)), wasm_.set(OwnStack::kResumes, wasm_.i32(0))};
    for (const Local local : locals) {
      code.push_back(wasm_.set(local, wasm_.load(local.type, bytesOf(local.type), wasm_.get(area),
                                                 local.index * OwnStack::kSlot)));
    }
    return wasm_.sequence(std::move(code));
  }

  const Suspensions& suspensions_;
  Function& function_;
  Builder& wasm_;
  Library& library_;
  OwnStack& stack_;
  /// The number of the call at which the function stopped. Calls count from 1, in order.
  Local resumeAt_;
  uint32_t calls_ = 0;
  std::unordered_set<Code> holders_;
};

}  // namespace

Code makeResumable(Code body, const Suspensions& suspensions, Function& function, Builder& wasm,
                   Library& library, OwnStack& stack) {
  return Rewriter(suspensions, function, wasm, library, stack).rewrite(body);
}

}  // namespace glassbox::backend
