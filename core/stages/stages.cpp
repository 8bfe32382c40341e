#include "stages/stages.h"

#include <array>

#include "base/text.h"

namespace glassbox::stages {
namespace {

Listing tokens(const Phases& phases) {
  const Source& source = phases.parsed.tree.source();
  Listing listing;
  for (const syntax::Token& token : phases.tokens) {
    if (token.code == syntax::kComment || token.code == syntax::kEndOfFile) continue;
    listing.add(row({{concat(source.lineAt(token.span.start)), 6},
                     {source.text(token.span), 22},
                     {phases.language.notation.kind(token.code).name, 0}}),
                0, token.span);
  }
  return listing;
}

constexpr auto kStages = std::to_array<Stage>({
    {"", "tokens", "Each token's line, lexeme and name", Needs::Tokens, false, tokens},
    {"crux", "parse-tree", "The rules of the parse, as an outline", Needs::SoundSyntax, true,
     cruxParseTree},
    {"crux", "ast", "The abstract syntax tree, with line numbers", Needs::SoundSyntax, true,
     cruxAst},
    {"crux", "types", "The same tree, with its types", Needs::NoErrors, true, cruxTypes},
    {"bits", "parse-tree", "The parse tree's nodes, in order", Needs::SoundSyntax, false,
     bitsParseTree},
    {"bits", "symbols", "Each variable's type, scope and offset", Needs::NoErrors, false,
     bitsSymbols},
    {"simple", "tuples", "Three-address code", Needs::NoErrors, false, simpleTuples},
});

}  // namespace

std::vector<Stage> stagesOf(const Language& language) {
  std::vector<Stage> stages;
  for (Stage stage : kStages) {
    if (!stage.family.empty() && stage.family != language.familyId()) continue;
    // We have a course's expected outputs only for its family's own edition.
    stage.isExact = stage.isExact && language.family.empty();
    stages.push_back(stage);
  }
  return stages;
}

std::string row(std::initializer_list<std::pair<std::string_view, size_t>> cells) {
  std::string line;
  for (const auto& [text, width] : cells)
    line.append(text).append(text.size() < width ? width - text.size() : 1, ' ');
  return line.erase(line.find_last_not_of(' ') + 1);
}

}  // namespace glassbox::stages
