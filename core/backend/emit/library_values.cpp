// The library's operations on values, and its way of failing.

#include "backend/emit/library.h"

namespace glassbox::backend {

Code Library::divide(Local dividend, Local divisor) {
  return wasm_.when(wasm_.binary(BinaryenEqInt64(), wasm_.get(divisor), wasm_.i64(-1)),
                    wasm_.binary(BinaryenSubInt64(), wasm_.i64(0), wasm_.get(dividend)),
                    wasm_.binary(BinaryenDivSInt64(), wasm_.get(dividend), wasm_.get(divisor)));
}

Code Library::compareStrings(Function& function, Local a, Local b) {
  const Local i = function.local("i", Value::I32);
  const Local difference = function.local("difference", Value::I32);
  const auto length = [&](Local string) { return wasm_.loadWord(wasm_.get(string), 0); };
  const auto isAtEnd = [&](Local string) {
    return wasm_.binary(BinaryenEqInt32(), wasm_.get(i), length(string));
  };
  const auto byte = [&](Local string) {
    return wasm_.load(Value::I32, 1, wasm_.add(wasm_.get(string), wasm_.get(i)), 4);
  };
  return wasm_.loop("next_byte",
                    {
                        wasm_.when(wasm_.binary(BinaryenOrInt32(), isAtEnd(a), isAtEnd(b)),
                                   wasm_.leave(wasm_.subtract(length(a), length(b)))),
                        wasm_.when(wasm_.tee(difference, wasm_.subtract(byte(a), byte(b))),
                                   wasm_.leave(wasm_.get(difference))),
                        wasm_.set(i, wasm_.plus(wasm_.get(i), 1)),
                        wasm_.branch("next_byte"),
                    });
}

Code Library::writeString(Local string) {
  return call(Service::WriteText,
              {wasm_.plus(wasm_.get(string), 4), wasm_.loadWord(wasm_.get(string), 0)});
}

Code Library::report(Local error, Local value) {
  const auto word = [&](const char* name, uint32_t offset) {
    return wasm_.commented(name, wasm_.loadWord(wasm_.get(error), offset));
  };
  return call(Service::Fail, {word("reason", Data::kReasonOffset), word("line", Data::kLineOffset),
                              word("column", Data::kColumnOffset),
                              word("message", Data::kMessageOffset), wasm_.get(value)});
}

}  // namespace glassbox::backend
