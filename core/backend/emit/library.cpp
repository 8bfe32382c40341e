#include "backend/emit/library.h"

#include "base/limits.h"
#include "base/text.h"

namespace glassbox::backend {
namespace {

struct Signature {
  const char* name;
  /// Names between spaces. One that ends in `:i` is an i64, in `:f` an f64, and any other an i32.
  const char* parameters;
  Value result = Value::None;
  const char* purpose = "";
};

/// In the order of `Service`.
constexpr Signature kSignatures[] = {
    {"step", "site", Value::None, "Counts a step, and pauses if the debugger asked for it."},
    {"enter", "frame routine", Value::None, "Records a call for the debugger."},
    {"leave", "frame", Value::None, "Records a return for the debugger."},
    {"divide", "dividend:i divisor:i", Value::I64,
     "Like i64.div_s, but the lowest integer over -1 wraps and does not trap."},
    {"compare_strings", "a b", Value::I32,
     "Negative, zero or positive as $a sorts before, with or after $b."},
    {"write_string", "string", Value::None, "A string is the address of a length and its bytes."},
    {"read_string", "error", Value::I32, "Reads a line into memory of its own."},
    {"push", "size error", Value::I32, "Takes $size bytes of the stack and gives their address."},
    {"reserve", "top error", Value::None,
     "Moves the top of the stack, with more memory if needed."},
    {"grow", "end error", Value::None, "Makes the memory reach $end, or fails."},
    {"report", "error value:i", Value::None, "Fails with the error recorded at address $error."},
    {"write_int", "value:i"},
    {"write_real", "value:f"},
    {"write_fixed", "value:f decimals"},
    {"write_bool", "value"},
    {"write_byte", "value"},
    {"write_text", "address length"},
    {"read_int", "line column", Value::I64},
    {"read_real", "line column", Value::F64},
    {"read_bool", "line column", Value::I32},
    {"read_byte", "line column", Value::I32},
    {"read_line", "line column", Value::I32},
    {"copy_line", "address"},
    {"pause", ""},
    {"poll", ""},
    {kLoopMark, ""},
    {"fail", "reason line column message value:i"},
};

/// Room for the strings that a program reads, before it needs the far end of the memory.
constexpr uint32_t kStringPool = limits::kMebibyte / 4;

const Signature& signatureOf(Service service) { return kSignatures[static_cast<size_t>(service)]; }

Value typeOfParameter(std::string_view parameter) {
  if (parameter.ends_with(":i")) return Value::I64;
  return parameter.ends_with(":f") ? Value::F64 : Value::I32;
}

}  // namespace

Code Library::call(Service service, Codes arguments) {
  used_.at(static_cast<size_t>(service)) = true;
  return wasm_.call(signatureOf(service).name, std::move(arguments), signatureOf(service).result);
}

Code Library::stackTop() {
  // The stack's globals come with the function that makes it grow.
  used_.at(static_cast<size_t>(Service::Grow)) = true;
  return wasm_.get(kStackTop);
}

Code Library::callsSincePoll() {
  countsCalls_ = true;
  return wasm_.get(kCallsSincePoll);
}

void Library::finish(const Data& data, uint32_t staticBytes, Names& functionNames) {
  static_assert(std::size(kSignatures) == kServices);
  const uint32_t poolStart = (data.end() + 7U) & ~7U;
  stackBase_ = poolStart + (uses(Service::ReadString) ? kStringPool : 0);
  for (size_t i = 0; i < kServices; ++i) {
    if (used_.at(i)) add(static_cast<Service>(i), functionNames);
  }

  const uint32_t ceiling = stackBase_ + limits::kProgramMemory - staticBytes;
  initialPages_ = (stackBase_ + kPage - 1) / kPage;
  maximumPages_ = uses(Service::Grow) ? (ceiling + kPage - 1) / kPage : initialPages_;
  if (uses(Service::Grow)) {
    addGlobal(kStackTop, stackBase_);
    addGlobal(kStackLimit, std::min(initialPages_ * kPage, ceiling));
    addGlobal(kCeiling, ceiling);
  }
  if (uses(Service::ReadString)) addGlobal(kNextString, poolStart);
  if (countsCalls_) addGlobal(kCallsSincePoll, 0);
  if (uses(Service::Enter)) addDebugGlobals();
  addMemory(data);
}

void Library::add(Service service, Names& functionNames) {
  const Signature& signature = signatureOf(service);
  Function function;
  Parameters parameters;
  for (const std::string_view parameter : split(signature.parameters, ' ')) {
    const std::string_view name = parameter.substr(0, parameter.find(':'));
    parameters.push_back(function.parameter(name, typeOfParameter(parameter)));
  }
  Code body = bodyOf(service, function, parameters);
  wasm_.define(signature.name, std::move(function), signature.result, body,
               {.name = functionNames.claim(signature.name), .comment = signature.purpose});
}

Code Library::bodyOf(Service service, Function& function, const Parameters& parameters) {
  switch (service) {
    case Service::Step: return step(parameters[0]);
    case Service::Enter: return enter(parameters[0], parameters[1]);
    case Service::Leave: return leave(parameters[0]);
    case Service::Divide: return divide(parameters[0], parameters[1]);
    case Service::CompareStrings: return compareStrings(function, parameters[0], parameters[1]);
    case Service::WriteString: return writeString(parameters[0]);
    case Service::ReadString: return readString(function, parameters[0]);
    case Service::Push: return push(function, parameters[0], parameters[1]);
    case Service::Reserve: return reserve(parameters[0], parameters[1]);
    case Service::Grow: return grow(function, parameters[0], parameters[1]);
    case Service::Report: return report(parameters[0], parameters[1]);
    default: return nullptr;
  }
}

void Library::addGlobal(const char* name, uint32_t value) {
  BinaryenAddGlobal(wasm_.module(), name, BinaryenTypeInt32(), true, wasm_.i32(value));
}

void Library::addMemory(const Data& data) {
  const char* bytes = data.bytes().data();
  bool passive = false;
  Code offset = wasm_.i32(data.start());
  BinaryenIndex size = data.bytes().size();
  BinaryenSetMemory(wasm_.module(), initialPages_, maximumPages_, "memory", &bytes, &passive,
                    &offset, &size, size == 0 ? 0 : 1, false);
}

}  // namespace glassbox::backend
