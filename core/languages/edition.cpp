#include "languages/edition.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace glassbox {
namespace {

using syntax::TokenCode;

/// Lemon numbers each grammar's terminals afresh, so `TK_IF` of the family is not `TK_IF` of its
/// edition. This finds the one from the other, by the terminal's name.
class Renumbering {
 public:
  Renumbering(const syntax::Grammar& from, const syntax::Grammar& to) : from_(from), to_(to) {}

  /// Nothing if the edition lacks that terminal.
  std::optional<TokenCode> of(TokenCode code) const {
    if (code >= syntax::kFirstPrivateCode) return code;
    for (syntax::Symbol terminal = 0; terminal < to_.terminalCount(); ++terminal) {
      if (to_.names()[terminal] == from_.names()[code]) return static_cast<TokenCode>(terminal);
    }
    return std::nullopt;
  }

  std::vector<syntax::TokenKind> of(const std::vector<syntax::TokenKind>& kinds) const {
    std::vector<syntax::TokenKind> kept;
    for (syntax::TokenKind kind : kinds) {
      const std::optional<TokenCode> code = of(kind.code);
      const std::optional<TokenCode> parsedAs = of(kind.parsedAs);
      if (!code || !parsedAs) continue;
      kind.code = *code;
      kind.parsedAs = *parsedAs;
      kept.push_back(kind);
    }
    return kept;
  }

  std::vector<syntax::BlockMarks> of(const std::vector<syntax::BlockMarks>& blocks) const {
    std::vector<syntax::BlockMarks> kept;
    for (const syntax::BlockMarks& block : blocks) {
      const std::optional<TokenCode> open = of(block.open);
      const std::optional<TokenCode> close = of(block.close);
      if (!open || !close) continue;
      kept.push_back({*open, *close});
      for (const TokenCode code : block.after) {
        if (const std::optional<TokenCode> after = of(code)) kept.back().after.push_back(*after);
      }
    }
    return kept;
  }

 private:
  const syntax::Grammar& from_;
  const syntax::Grammar& to_;
};

void addOrReplace(std::vector<syntax::TokenKind>& kinds, const syntax::TokenKind& kind) {
  const auto old = std::find_if(kinds.begin(), kinds.end(),
                                [&](const auto& each) { return each.code == kind.code; });
  if (old == kinds.end()) {
    kinds.push_back(kind);
  } else {
    *old = kind;
  }
}

}  // namespace

Language editionOf(Language family, Edition edition) {
  Language language = std::move(family);
  language.family = std::exchange(language.id, edition.id);
  language.edition = edition.label;

  syntax::Notation& notation = language.notation;
  if (edition.parser != nullptr) {
    const Renumbering renumbering(notation.parser->grammar(), edition.parser->grammar());
    notation.kinds = renumbering.of(notation.kinds);
    notation.blocks = renumbering.of(notation.blocks);
    notation.parser = edition.parser;
  }
  for (const syntax::TokenKind& kind : edition.kinds) addOrReplace(notation.kinds, kind);
  notation.name = edition.name;
  notation.scan = edition.scan;
  notation.listHabits = std::move(edition.listHabits);
  notation.foreignWords = std::move(edition.foreignWords);
  notation.kindIndexes = {};
  notation = syntax::completed(std::move(notation));
  return language;
}

}  // namespace glassbox
