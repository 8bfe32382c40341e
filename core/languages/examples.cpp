#include "languages/examples.h"

#include <algorithm>

#include "base/edits.h"
#include "languages/example_files.h"
#include "syntax/lexer.h"

namespace glassbox {
namespace {

constexpr std::string_view kEntryMark = "=== ";
constexpr std::string_view kRightMark = "\n--- right\n";

/// Removes the start of `text`, up to and including `mark`, and gives what came before the mark.
std::string_view takeUntil(std::string_view& text, std::string_view mark) {
  const std::string_view taken = text.substr(0, text.find(mark));
  text.remove_prefix(std::min(text.size(), taken.size() + mark.size()));
  return taken;
}

std::string withoutLastLineEnds(std::string_view text) {
  return std::string(text.substr(0, text.find_last_not_of('\n') + 1));
}

std::vector<Example> readExamples(std::string_view file) {
  std::vector<Example> examples;
  takeUntil(file, kEntryMark);
  while (!file.empty()) {
    std::string_view entry = takeUntil(file, kEntryMark);
    const std::string_view name = takeUntil(entry, "\n");
    const std::string_view wrong = takeUntil(entry, kRightMark);
    for (const DiagnosticKind& kind : diagnosticKinds()) {
      if (kind.name == name)
        examples.push_back({kind.code, withoutLastLineEnds(wrong), withoutLastLineEnds(entry)});
    }
  }
  return examples;
}

/// `program` with the edition's spelling of each of the family's tokens: `inicio` for `begin`.
std::string withOwnWords(const std::string& program, const syntax::Notation& family,
                         const syntax::Notation& edition) {
  Diagnostics ignored;
  std::vector<Edit> edits;
  for (const syntax::Token& token : syntax::lex(family, Source(program), ignored)) {
    // Such a token shares its name with another, as BITS's `=` does with `<---`.
    if (token.code >= syntax::kFirstPrivateCode) continue;
    const syntax::TokenKind& old = family.kind(token.code);
    const auto own = std::find_if(edition.kinds.begin(), edition.kinds.end(),
                                  [&](const auto& kind) { return kind.name == old.name; });
    if (own != edition.kinds.end() && own->spelling != old.spelling && !old.spelling.empty())
      edits.push_back({token.span, std::string(own->spelling)});
  }
  return edited(program, edits);
}

}  // namespace

std::vector<Example> examplesOf(const Language& language) {
  std::vector<Example> examples = readExamples(exampleFile(language.id));
  if (language.family.empty()) return examples;

  const Language& family = *findLanguage(language.family);
  const auto translated = [&](const std::string& program) {
    return withOwnWords(language.respell ? language.respell(program) : program, family.notation,
                        language.notation);
  };
  for (const Example& inherited : examplesOf(family)) {
    const auto replaces = [&](const Example& own) { return own.code == inherited.code; };
    if (std::none_of(examples.begin(), examples.end(), replaces))
      examples.push_back(
          {inherited.code, translated(inherited.wrong), translated(inherited.right)});
  }
  std::erase_if(examples, [](const Example& example) { return example.wrong.empty(); });
  return examples;
}

}  // namespace glassbox
