#include "api/grammar_text.h"

#include <algorithm>
#include <map>
#include <vector>

#include "base/text.h"
#include "languages/precedences.h"

namespace glassbox::api {
namespace {

class GrammarWriter {
 public:
  explicit GrammarWriter(const syntax::Notation& notation) : grammar_(notation.parser->grammar()) {
    for (const syntax::TokenKind& kind : notation.kinds) {
      if (!grammar_.isTerminal(kind.code)) continue;
      const char* quote = kind.spelling == "\"" ? "'" : "\"";
      spellings_[grammar_.names()[kind.code]] =
          kind.spelling.empty() ? std::string(kind.name) : concat(quote, kind.spelling, quote);
    }
    for (const std::string_view line : split(declaredPrecedence(*notation.parser), '\n'))
      declare(line);
  }

  std::string text() const {
    std::string result = levels_.empty() ? "" : levels_ + "\n";
    // Each nonterminal comes soon after its first use, as it would in a handout.
    std::vector<bool> isWritten(grammar_.names().size());
    for (std::vector<syntax::Symbol> waiting{grammar_.start()}; !waiting.empty();) {
      const syntax::Symbol left = waiting.back();
      waiting.pop_back();
      if (grammar_.isTerminal(left) || isWritten[left]) continue;
      isWritten[left] = true;
      std::vector<std::string> alternatives;
      std::vector<syntax::Symbol> used;
      for (const syntax::Rule& rule : grammar_.rules()) {
        if (rule.left != left) continue;
        alternatives.push_back(alternative(rule));
        used.insert(used.end(), rule.right.begin(), rule.right.end());
      }
      waiting.insert(waiting.end(), used.rbegin(), used.rend());
      result += concat(grammar_.names()[left], " -> ", joined(alternatives, "\n    | "), "\n");
    }
    return result;
  }

 private:
  std::string spell(std::string_view name) const {
    const auto found = spellings_.find(name);
    return found == spellings_.end() ? std::string(name) : found->second;
  }

  /// See cmake/AssembleGrammar.cmake for the two kinds of line.
  void declare(std::string_view line) {
    const std::vector<std::string_view> words = split(line, ' ');
    if (!line.starts_with('%')) {
      marks_[std::string(line.substr(0, line.rfind(' ')))] = words.back();
      return;
    }
    operators_.insert(operators_.end(), words.begin() + 1, words.end());
    for (const std::string_view word : words)
      levels_ += concat(spell(word), word == words.back() ? "\n" : " ");
  }

  std::string alternative(const syntax::Rule& rule) const {
    std::string key = concat(grammar_.names()[rule.left], " ::=");
    std::vector<std::string> words;
    // Lemon gives a rule the precedence of its first operator, and the workbench of its last token.
    std::string_view firstOperator;
    std::string_view lastToken;
    for (const syntax::Symbol symbol : rule.right) {
      const std::string_view name = grammar_.names()[symbol];
      key += concat(" ", name);
      words.push_back(spell(name));
      if (grammar_.isTerminal(symbol)) lastToken = name;
      if (firstOperator.empty() && std::count(operators_.begin(), operators_.end(), name) > 0)
        firstOperator = name;
    }
    const auto mark = marks_.find(key);
    const std::string_view precedence = mark == marks_.end() ? firstOperator : mark->second;
    if (words.empty()) words.emplace_back("ε");
    if (!precedence.empty() && precedence != lastToken)
      words.push_back("%prec " + spell(precedence));
    return joined(words, " ");
  }

  const syntax::Grammar& grammar_;
  /// By lemon's names for the tokens.
  std::map<std::string_view, std::string> spellings_;
  std::string levels_;
  std::vector<std::string_view> operators_;
  std::map<std::string, std::string_view> marks_;
};

}  // namespace

std::string grammarText(const syntax::Notation& notation) { return GrammarWriter(notation).text(); }

}  // namespace glassbox::api
