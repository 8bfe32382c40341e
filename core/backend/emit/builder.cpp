#include "backend/emit/builder.h"

#include "backend/plan/names.h"

namespace glassbox::backend {
namespace {

std::vector<BinaryenFunctionRef> functionsOf(BinaryenModuleRef module, bool defined) {
  std::vector<BinaryenFunctionRef> functions;
  for (BinaryenIndex i = 0; i < BinaryenGetNumFunctions(module); ++i) {
    BinaryenFunctionRef function = BinaryenGetFunctionByIndex(module, i);
    if ((BinaryenFunctionGetBody(function) != nullptr) == defined) functions.push_back(function);
  }
  return functions;
}

}  // namespace

std::vector<BinaryenFunctionRef> definedFunctions(BinaryenModuleRef module) {
  return functionsOf(module, true);
}

std::vector<BinaryenFunctionRef> importedFunctions(BinaryenModuleRef module) {
  return functionsOf(module, false);
}

BinaryenType toBinaryen(Value type) {
  switch (type) {
    case Value::I32: return BinaryenTypeInt32();
    case Value::I64: return BinaryenTypeInt64();
    case Value::F64: return BinaryenTypeFloat64();
    case Value::None: break;
  }
  return BinaryenTypeNone();
}

Value fromBinaryen(BinaryenType type) {
  for (const Value value : {Value::I32, Value::I64, Value::F64}) {
    if (type == toBinaryen(value)) return value;
  }
  return Value::None;
}

bool neverFinishes(Code code) {
  return BinaryenExpressionGetType(code) == BinaryenTypeUnreachable();
}

Local Function::parameter(std::string_view name, Value type) {
  ++parameterCount_;
  return local(name, type);
}

Local Function::local(std::string_view name, Value type) {
  types_.push_back(toBinaryen(type));
  names_.emplace_back(name);
  keepsName_.push_back(false);
  return {static_cast<BinaryenIndex>(types_.size() - 1), type};
}

std::vector<Local> Function::locals() const {
  std::vector<Local> all;
  all.reserve(types_.size());
  for (BinaryenIndex i = 0; i < types_.size(); ++i) all.push_back({i, fromBinaryen(types_[i])});
  return all;
}

Local Function::keepName(Local local) {
  keepsName_[local.index] = true;
  return local;
}

Code Builder::i32(uint32_t value) {
  return BinaryenConst(module_, BinaryenLiteralInt32(static_cast<int32_t>(value)));
}

Code Builder::i64(int64_t value) { return BinaryenConst(module_, BinaryenLiteralInt64(value)); }

Code Builder::f64(double value) { return BinaryenConst(module_, BinaryenLiteralFloat64(value)); }

Code Builder::zero(Value type) {
  if (type == Value::F64) return f64(0);
  return type == Value::I64 ? i64(0) : i32(0);
}

Code Builder::plus(Code address, uint32_t offset) {
  if (offset == 0) return address;
  if (BinaryenExpressionGetId(address) != BinaryenConstId()) return add(address, i32(offset));
  return i32(static_cast<uint32_t>(BinaryenConstGetValueI32(address)) + offset);
}

Code Builder::times(Code number, uint32_t factor) {
  return factor == 1 ? number : binary(BinaryenMulInt32(), number, i32(factor));
}

Code Builder::tee(Local local, Code value) {
  return BinaryenLocalTee(module_, local.index, value, toBinaryen(local.type));
}

Code Builder::load(Value type, uint32_t bytes, Code address, uint32_t offset) {
  return BinaryenLoad(module_, bytes, false, offset, 0, toBinaryen(type), address);
}

Code Builder::store(Value type, uint32_t bytes, Code address, uint32_t offset, Code value) {
  return BinaryenStore(module_, bytes, offset, 0, address, value, toBinaryen(type));
}

Code Builder::copyMemory(Code to, Code from, Code size) {
  return BinaryenMemoryCopy(module_, to, from, size);
}

Code Builder::sequence(Codes children) {
  if (children.size() == 1) return children[0];
  return BinaryenBlock(module_, nullptr, children.data(), children.size(), BinaryenTypeAuto());
}

Code Builder::block(const std::string& label, Codes children, Value type) {
  return BinaryenBlock(module_, label.c_str(), children.data(), children.size(), toBinaryen(type));
}

Code Builder::loop(const std::string& label, Codes children) {
  return BinaryenLoop(module_, label.c_str(), sequence(std::move(children)));
}

Code Builder::when(Code condition, Code then, Code otherwise) {
  return BinaryenIf(module_, condition, then, otherwise);
}

Code Builder::select(Code condition, Code ifTrue, Code ifFalse) {
  return BinaryenSelect(module_, condition, ifTrue, ifFalse, BinaryenTypeAuto());
}

Code Builder::branch(const std::string& label, Code value) {
  return BinaryenBreak(module_, label.c_str(), nullptr, value);
}

Code Builder::branchIf(const std::string& label, Code condition) {
  return BinaryenBreak(module_, label.c_str(), condition, nullptr);
}

Code Builder::call(const std::string& function, Codes arguments, Value result) {
  return BinaryenCall(module_, function.c_str(), arguments.data(), arguments.size(),
                      toBinaryen(result));
}

Code Builder::from(Span origin, Code code) {
  if (remarks_ == nullptr) return code;
  Remark& remark = remarks_->code[code];
  if (!remark.origin) remark.origin = origin;
  return code;
}

Code Builder::commented(std::string_view comment, Code code) {
  if (remarks_ != nullptr) remarks_->code[code].comment = comment;
  return code;
}

void Builder::define(const std::string& name, Function function, Value result, Code body,
                     FunctionRemark remark) {
  BinaryenType* types = function.types_.data();
  const BinaryenIndex parameters = function.parameterCount_;
  const BinaryenType parameterTypes = BinaryenTypeCreate(types, parameters);
  if (body == nullptr) {
    BinaryenAddFunctionImport(module_, name.c_str(), kHostModule, name.c_str(), parameterTypes,
                              toBinaryen(result));
  } else {
    BinaryenAddFunction(module_, name.c_str(), parameterTypes, toBinaryen(result),
                        types + parameters, function.types_.size() - parameters, body);
  }
  if (remarks_ == nullptr) return;
  remark.locals = std::move(function.names_);
  Names names;
  for (const bool keepsName : {true, false}) {
    for (size_t i = 0; i < remark.locals.size(); ++i) {
      if (function.keepsName_[i] == keepsName) remark.locals[i] = names.claim(remark.locals[i]);
    }
  }
  const char* key = BinaryenFunctionGetName(BinaryenGetFunction(module_, name.c_str()));
  remarks_->functions.emplace(key, std::move(remark));
}

}  // namespace glassbox::backend
