#include "syntax/parse.h"

#include "syntax/tree_builder.h"

namespace glassbox::syntax {

Parsed parse(const Notation& notation, const Source& source, const std::vector<Token>& tokens,
             Diagnostics& diagnostics, const Recompile& recompile) {
  Recovered recovered = recover(notation, source, tokens, diagnostics, recompile);
  Parsed parsed{Tree(notation, source, std::move(recovered.tokens)), std::move(recovered.damage),
                std::move(recovered.errors)};
  buildTree(parsed.tree, parsed.damage, diagnostics);
  return parsed;
}

void buildTree(Tree& tree, const Damage& damage, Diagnostics& diagnostics, const TraceSink& trace) {
  const Notation& notation = tree.notation();
  std::vector<TokenCode> terminals;
  terminals.reserve(tree.tokens().size());
  for (const Token& token : tree.tokens())
    terminals.push_back(notation.kind(token.code).terminal());

  TreeBuilder builder(tree, damage, diagnostics);
  notation.parser->run(terminals, builder, trace);
}

}  // namespace glassbox::syntax
