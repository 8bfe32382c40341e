// The library's memory management. The stack grows up towards `ceiling`, which long input brings
// down. `stack_limit` is how far the stack can go without a second look.

#include "backend/emit/library.h"

namespace glassbox::backend {

/// Both must be cheap and free of effects.
Code Library::lower(Code a, Code b) {
  Code isLower = wasm_.binary(BinaryenLtUInt32(), wasm_.duplicate(a), wasm_.duplicate(b));
  return wasm_.select(isLower, a, b);
}

Code Library::reserve(Local top, Local error) {
  return wasm_.sequence({
      wasm_.when(wasm_.binary(BinaryenGtUInt32(), wasm_.get(top), wasm_.get(kStackLimit)),
                 call(Service::Grow, {wasm_.get(top), wasm_.get(error)})),
      wasm_.set(kStackTop, wasm_.get(top)),
  });
}

Code Library::push(Function& function, Local size, Local error) {
  const Local address = function.local("address", Value::I32);
  return wasm_.sequence({
      wasm_.set(address, wasm_.get(kStackTop)),
      call(Service::Reserve, {wasm_.add(wasm_.get(address), wasm_.get(size)), wasm_.get(error)}),
      wasm_.get(address),
  });
}

Code Library::grow(Function& function, Local end, Local error) {
  const Local pages = function.local("pages", Value::I32);
  const auto fail = [&] { return call(Service::Report, {wasm_.get(error), wasm_.i64(0)}); };
  // Growing is slow, so each time takes a quarter more than it must.
  Code generous =
      wasm_.add(wasm_.get(end), wasm_.binary(BinaryenShrUInt32(), wasm_.get(end), wasm_.i32(2)));
  Code pagesNeeded = wasm_.binary(BinaryenDivUInt32(),
                                  wasm_.plus(wasm_.get(kStackLimit), kPage - 1), wasm_.i32(kPage));
  Code wasRefused = wasm_.binary(
      BinaryenLtSInt32(), BinaryenMemoryGrow(wasm_.module(), wasm_.get(pages)), wasm_.i32(0));
  return wasm_.sequence({
      wasm_.when(wasm_.binary(BinaryenGtUInt32(), wasm_.get(end), wasm_.get(kCeiling)), fail()),
      wasm_.set(end, generous),
      wasm_.set(kStackLimit, lower(wasm_.get(end), wasm_.get(kCeiling))),
      wasm_.set(pages, wasm_.subtract(pagesNeeded, BinaryenMemorySize(wasm_.module()))),
      wasm_.when(wasm_.binary(BinaryenGtSInt32(), wasm_.get(pages), wasm_.i32(0)),
                 wasm_.when(wasRefused, fail())),
  });
}

/// Strings that are read are never freed. They fill a pool below the stack, and then take the
/// memory from the ceiling down.
Code Library::readString(Function& function, Local error) {
  const Local length = function.local("length", Value::I32);
  const Local size = function.local("size", Value::I32);
  const Local string = function.local("string", Value::I32);
  const auto fits = [&](Code from, Code to) {
    return wasm_.binary(BinaryenLeUInt32(), wasm_.get(size), wasm_.subtract(to, from));
  };
  Code fromPool = wasm_.sequence({
      wasm_.set(string, wasm_.get(kNextString)),
      wasm_.set(kNextString, wasm_.add(wasm_.get(string), wasm_.get(size))),
  });
  Code fromCeiling = wasm_.sequence({
      wasm_.when(wasm_.isZero(fits(wasm_.get(kStackTop), wasm_.get(kCeiling))),
                 call(Service::Report, {wasm_.get(error), wasm_.i64(0)})),
      call(Service::Grow, {wasm_.get(kCeiling), wasm_.get(error)}),
      wasm_.set(string, wasm_.subtract(wasm_.get(kCeiling), wasm_.get(size))),
      wasm_.set(kCeiling, wasm_.get(string)),
      wasm_.set(kStackLimit, wasm_.get(string)),
  });
  Code line = wasm_.loadWord(wasm_.get(error), Data::kLineOffset);
  Code column = wasm_.loadWord(wasm_.get(error), Data::kColumnOffset);
  Code padded = wasm_.binary(BinaryenAndInt32(), wasm_.plus(wasm_.get(length), 7), wasm_.i32(~3U));
  return wasm_.sequence({
      wasm_.set(length, call(Service::ReadLine, {line, column})),
      wasm_.commented("4 bytes of length and the text, rounded up", wasm_.set(size, padded)),
      wasm_.when(fits(wasm_.get(kNextString), wasm_.i32(stackBase_)), fromPool, fromCeiling),
      wasm_.storeWord(wasm_.get(string), 0, wasm_.get(length)),
      call(Service::CopyLine, {wasm_.plus(wasm_.get(string), 4)}),
      wasm_.get(string),
  });
}

}  // namespace glassbox::backend
