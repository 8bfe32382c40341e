#include "detect/unsupported.h"

#include <algorithm>
#include <initializer_list>
#include <vector>

#include "syntax/lexer.h"

namespace glassbox::detect {
namespace {

using syntax::TokenClass;

/// A text cut into tokens by the nearest language's lexer, to look for tell-tale runs of them.
class Words {
 public:
  /// Each is a token's text, or `<name>`, `<number>` or `<string>` for any token of that class.
  using Run = std::initializer_list<std::string_view>;

  Words(std::string_view nearest, const Source& source)
      : nearest_(*findLanguage(nearest)), source_(source) {
    Diagnostics ignored;
    const std::vector<syntax::Token> all = syntax::lex(nearest_.notation, source, ignored);
    tokens_ = syntax::withoutComments(all);
    hasComments_ = tokens_.size() < all.size();
  }

  bool hasComments() const { return hasComments_; }
  bool startWith(Run run) const { return matchesAt(0, run); }

  std::optional<Span> find(Run run) const {
    for (size_t first = 0; first < tokens_.size(); ++first) {
      if (matchesAt(first, run))
        return cover(tokens_[first].span, tokens_[first + run.size() - 1].span);
    }
    return std::nullopt;
  }

  struct Sign {
    Run run;
    std::string_view description;
  };

  /// The language called `name`, if the text has any of its signs.
  std::optional<Unsupported> betray(std::string_view name,
                                    std::initializer_list<Sign> signs) const {
    for (const Sign& sign : signs) {
      if (const std::optional<Span> span = find(sign.run))
        return Unsupported{name, *span, sign.description, &nearest_};
    }
    return std::nullopt;
  }

 private:
  bool matchesAt(size_t first, Run run) const {
    return first + run.size() <= tokens_.size() &&
           std::all_of(run.begin(), run.end(),
                       [&](std::string_view word) { return matches(tokens_[first++], word); });
  }

  bool matches(const syntax::Token& token, std::string_view word) const {
    const TokenClass tokenClass = nearest_.notation.kind(token.code).tokenClass;
    if (word == "<name>") return tokenClass == TokenClass::Name;
    if (word == "<number>") return tokenClass == TokenClass::Number;
    if (word == "<string>") return tokenClass == TokenClass::String;
    return source_.text(token.span) == word;
  }

  const Language& nearest_;
  const Source& source_;
  std::vector<syntax::Token> tokens_;
  bool hasComments_ = false;
};

/// Spares the lexing of a text that cannot be in the language.
bool mentions(const Source& source, std::string_view word) {
  return source.text().find(word) != std::string_view::npos;
}

std::optional<Unsupported> earlyCrux(const Source& source) {
  if (!mentions(source, "func")) return std::nullopt;
  const Words words("crux-2020", source);
  if (!words.find({"func", "<name>", "("}) || !words.find({")", ":"})) return std::nullopt;
  constexpr std::string_view kFloat = "later editions have no `float`";
  constexpr std::string_view kDimensions = "in later editions an array has one dimension";
  return words.betray("the Crux of 2012 to 2018",
                      {
                          {{":", "float"}, kFloat},
                          {{"::", "printFloat"}, kFloat},
                          {{"::", "readFloat"}, kFloat},
                          {{"<number>", ".", "<number>"}, kFloat},
                          {{":", "int", "[", "<number>", "]", "["}, kDimensions},
                          {{":", "bool", "[", "<number>", "]", "["}, kDimensions},
                      });
}

std::optional<Unsupported> earlySource(const Source& source) {
  if (!mentions(source, "{") && !mentions(source, "begin")) return std::nullopt;
  const Words words("source-2016", source);
  const bool hasBegin = words.startWith({"begin"});
  // Simple starts with `begin` too, but Source has never had semicolons.
  if ((!hasBegin && !words.startWith({"{"})) || words.find({";"})) return std::nullopt;
  // In later editions these words are free for names.
  for (const std::string_view word : {"put", "get", "fi", "yields"}) {
    for (const std::string_view before : {"procedure", "function", "func", "var"}) {
      if (words.find({before, word})) return std::nullopt;
    }
    if (words.find({word, ":"})) return std::nullopt;
  }

  constexpr std::string_view kName = "the Source of 2013 to 2015";
  constexpr std::string_view kPut = "later editions have no `put` or `get`";
  constexpr std::string_view kBegin = "later editions have braces for `begin` and `end`";
  const std::optional<Unsupported> found =
      words.betray(kName, {
                              {{"put", "<string>"}, kPut},
                              {{"put", "<number>"}, kPut},
                              {{"put", "<name>"}, kPut},
                              {{"put", "newline"}, kPut},
                              {{"put", "-"}, kPut},
                              {{"put", "("}, kPut},
                              {{"get", "<name>"}, kPut},
                              {{"fi"}, "later editions have no `fi`"},
                              {{"yields"}, "later editions have no `yields`"},
                          });
  if (found || !hasBegin) return found;
  if (words.hasComments()) return words.betray(kName, {{{"begin"}, kBegin}});
  return words.betray(kName, {{{"begin", "integer"}, kBegin}, {{"begin", "boolean"}, kBegin}});
}

std::optional<Unsupported> bitsOf2018(const Source& source) {
  if (!mentions(source, "_main")) return std::nullopt;
  const Words words("bits", source);
  if (!words.find({"_main"})) return std::nullopt;
  constexpr std::string_view kName = "the BITS of 2018";
  if (auto found =
          words.betray(kName, {{{"_main", "[", "]"}, "in other editions `_main` has no brackets"}}))
    return found;
  // In other editions `matrix` may name a field.
  if (words.find({":", "matrix"})) return std::nullopt;
  return words.betray(kName, {{{"matrix", "<name>"}, "other editions have no `matrix`"}});
}

std::optional<Unsupported> otherMicro(const Source& source) {
  if (!mentions(source, "PROGRAM")) return std::nullopt;
  const Words words("simple", source);
  if (!words.startWith({"PROGRAM", "<name>", "BEGIN"})) return std::nullopt;
  return words.betray("another language called Micro",
                      {{{"PROGRAM", "<name>", "BEGIN"},
                        "Simple, which is also called Micro, has no heading before `begin`"}});
}

}  // namespace

std::optional<Unsupported> recognise(const Source& source) {
  for (const auto recogniser : {earlyCrux, earlySource, bitsOf2018, otherMicro}) {
    if (std::optional<Unsupported> found = recogniser(source)) return found;
  }
  return std::nullopt;
}

}  // namespace glassbox::detect
