// The native compiler, for comparing with the Emscripten one: `answer REQUEST… < PATHS`.
// For each program and request it prints the reply's JSON on one line and its bytes, in hex, on
// the next.

#include <iostream>
#include <span>

#include "api/backend/session.h"
#include "api/session.h"
#include "base/text.h"
#include "core/programs.h"

namespace {

/// Hands the program over for a request that only the back end knows.
glassbox::api::Reply answer(glassbox::api::Session& session, std::string_view request) {
  glassbox::api::Reply reply = session.answer(request);
  if (!reply.json.starts_with(R"({"error":"there is no query)")) return reply;
  const std::string packed = session.answer(R"({"query":"packed"})").bytes;
  glassbox::api::BackEndSession backEnd;
  backEnd.answer(R"({"query":"open"})", packed);
  return backEnd.answer(request);
}

}  // namespace

int main(int argc, char** argv) {
  using glassbox::concat;
  constexpr std::string_view kDigits = "0123456789abcdef";
  glassbox::api::Session session;
  for (std::string path; std::getline(std::cin, path);) {
    const std::string_view language = glassbox::tests::languageOf(path)->id;
    session.answer(concat(R"({"query":"open","language":")", language, R"("})"),
                   glassbox::tests::readFile(path));
    for (const char* request : std::span(argv, static_cast<size_t>(argc)).subspan(1)) {
      const glassbox::api::Reply reply = answer(session, request);
      std::string hex;
      for (const char each : reply.bytes) {
        const auto byte = static_cast<uint8_t>(each);
        hex += {kDigits[byte / 16], kDigits[byte % 16]};
      }
      std::cout << reply.json << '\n' << hex << '\n';
    }
  }
}
