#pragma once

#include <array>
#include <cstdint>
#include <utility>

#include "api/json.h"

namespace glassbox::api {

/// Keeps a reply for JavaScript to read, until the next one replaces it. Returns the address of
/// four 32-bit words: the address and size of its JSON text, then the address and size of its
/// bytes.
inline const uintptr_t* publish(Reply next) {
  static Reply reply;
  static std::array<uintptr_t, 4> words;
  reply = std::move(next);
  words = {reinterpret_cast<uintptr_t>(reply.json.data()), reply.json.size(),
           reinterpret_cast<uintptr_t>(reply.bytes.data()), reply.bytes.size()};
  return words.data();
}

}  // namespace glassbox::api
