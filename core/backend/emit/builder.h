#pragma once

#include <binaryen-c.h>

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "backend/emit/code_map.h"
#include "base/span.h"

namespace glassbox::backend {

/// A tree of instructions, owned by its module. Each is used once.
using Code = BinaryenExpressionRef;
using Codes = std::vector<Code>;

/// Where all imports come from.
inline constexpr const char* kHostModule = "glassbox";

enum class Value : uint8_t { None, I32, I64, F64 };
inline uint32_t bytesOf(Value type) { return type == Value::I32 ? 4 : 8; }
BinaryenType toBinaryen(Value type);
/// None for an instruction that gives no value or never finishes.
Value fromBinaryen(BinaryenType type);

/// What the text listing says about an instruction. Those without an origin share their parent's.
struct Remark {
  std::optional<Span> origin = {};
  std::string comment = {};
};

struct FunctionRemark {
  /// The name in the program, which Binaryen is not told: it never frees a name.
  std::string name;
  std::vector<std::string> locals;
  std::optional<Span> origin = {};
  std::string comment = {};
};

struct Remarks {
  CodeMap<Remark> code;
  /// By Binaryen's name for the function. Binaryen keeps one copy of each name, so its address will
  /// do as the key.
  std::unordered_map<const char*, FunctionRemark> functions;
  /// The program's name for each function that inlining may have copied, by Binaryen's name.
  std::unordered_map<std::string_view, std::string_view> inlinable;
};

struct Local {
  BinaryenIndex index = 0;
  Value type = Value::None;
};

/// A function under construction. Its parameters must be added before its other locals.
class Function {
 public:
  Local parameter(std::string_view name, Value type);
  Local local(std::string_view name, Value type);
  /// Marks a variable of the program, which keeps its name if a local of ours has the same.
  Local keepName(Local local);

  /// All so far, the parameters first.
  std::vector<Local> locals() const;
  BinaryenIndex parameterCount() const { return parameterCount_; }

 private:
  friend class Builder;

  std::vector<BinaryenType> types_;
  std::vector<std::string> names_;
  std::vector<bool> keepsName_;
  BinaryenIndex parameterCount_ = 0;
};

/// Binaryen's constructors, under the names of the instructions that they make.
class Builder {
 public:
  /// `remarks` is null when no listing is wanted.
  Builder(BinaryenModuleRef module, Remarks* remarks) : module_(module), remarks_(remarks) {}

  BinaryenModuleRef module() const { return module_; }

  Code i32(uint32_t value);
  Code i64(int64_t value);
  Code f64(double value);
  Code zero(Value type);

  Code unary(BinaryenOp op, Code operand) { return BinaryenUnary(module_, op, operand); }
  Code binary(BinaryenOp op, Code a, Code b) { return BinaryenBinary(module_, op, a, b); }
  Code isZero(Code operand) { return unary(BinaryenEqZInt32(), operand); }
  Code add(Code a, Code b) { return binary(BinaryenAddInt32(), a, b); }
  Code subtract(Code a, Code b) { return binary(BinaryenSubInt32(), a, b); }
  /// `address + offset`, or just `address` for 0.
  Code plus(Code address, uint32_t offset);
  /// `number * factor`, or just `number` for 1.
  Code times(Code number, uint32_t factor);

  Code get(Local local) { return BinaryenLocalGet(module_, local.index, toBinaryen(local.type)); }
  Code set(Local local, Code value) { return BinaryenLocalSet(module_, local.index, value); }
  Code tee(Local local, Code value);
  /// Every global is an i32.
  Code get(const char* global) { return BinaryenGlobalGet(module_, global, BinaryenTypeInt32()); }
  Code set(const char* global, Code value) { return BinaryenGlobalSet(module_, global, value); }

  Code load(Value type, uint32_t bytes, Code address, uint32_t offset);
  Code store(Value type, uint32_t bytes, Code address, uint32_t offset, Code value);
  Code loadWord(Code address, uint32_t offset) { return load(Value::I32, 4, address, offset); }
  Code storeWord(Code address, uint32_t offset, Code value) {
    return store(Value::I32, 4, address, offset, value);
  }
  Code copyMemory(Code to, Code from, Code size);

  /// One after another; the last gives the value, if there is one.
  Code sequence(Codes children);
  Code block(const std::string& label, Codes children, Value type = Value::None);
  Code loop(const std::string& label, Codes children);
  Code when(Code condition, Code then, Code otherwise = nullptr);
  /// Evaluates both values, and then the condition.
  Code select(Code condition, Code ifTrue, Code ifFalse);
  Code branch(const std::string& label, Code value = nullptr);
  Code branchIf(const std::string& label, Code condition);
  Code call(const std::string& function, Codes arguments, Value result);
  Code leave(Code value = nullptr) { return BinaryenReturn(module_, value); }
  Code drop(Code value) { return BinaryenDrop(module_, value); }
  Code unreachable() { return BinaryenUnreachable(module_); }
  Code duplicate(Code code) { return BinaryenExpressionCopy(code, module_); }

  /// These add a remark to `code`, and return it. If `from` is called twice, the first origin is
  /// kept, because it comes from the innermost expression.
  Code from(Span origin, Code code);
  Code commented(std::string_view comment, Code code);

  /// With no `body` the function is imported. `remark.locals` is filled in from `function`.
  void define(const std::string& name, Function function, Value result, Code body,
              FunctionRemark remark);

 private:
  BinaryenModuleRef module_;
  Remarks* remarks_;
};

/// Whether control never comes out at the end of `code`.
bool neverFinishes(Code code);

/// The functions that have bodies, in the module's order.
std::vector<BinaryenFunctionRef> definedFunctions(BinaryenModuleRef module);
std::vector<BinaryenFunctionRef> importedFunctions(BinaryenModuleRef module);

}  // namespace glassbox::backend
