// A rewrite should look like its author's own edit, but must be read back as it was meant, and one
// new symbol can change how a whole text is read. So there are three ways to write, from the most
// familiar to the safest, and the first that reads back right is taken.

#include "workbench/grammar/rewrite/writer.h"

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/read/cursor.h"
#include "workbench/grammar/rewrite/steps.h"

namespace glassbox::workbench::grammar {
namespace {

constexpr size_t kWidestLine = 80;

size_t widthOf(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

bool isPlainName(std::string_view text) {
  Cursor cursor{text};
  return !cursor.seesOneOf("0123456789") && cursor.takeBare() && cursor.atEnd();
}

std::string inQuotes(std::string_view text, char preferred) {
  const auto holdsAny = [&](Spellings marks) {
    return std::any_of(marks.begin(), marks.end(),
                       [&](auto mark) { return text.find(mark) != std::string_view::npos; });
  };
  char quote = preferred == 0 ? '"' : preferred;
  if (holdsAny({"'", "‘", "’"})) quote = '"';
  if (holdsAny({"“", "”", "„"}) || (holdsAny({"\""}) && !holdsAny({"'", "‘", "’"}))) quote = '\'';
  std::string result(1, quote);
  for (Cursor cursor{text}; !cursor.atEnd(); ++cursor.at) {
    const Cursor next{text, cursor.at + 1};
    const bool looksLikeEscape = cursor.sees("\\") && (next.atEnd() || next.seesOneOf("\\'\""));
    if (cursor.peek() == quote || looksLikeEscape) result += '\\';
    result += cursor.peek();
  }
  return result + quote;
}

/// Equal for two rule sets that differ only in their numbering and the order of nonterminals.
std::map<std::string, std::string> meaningOf(const RuleSet& ruleSet) {
  std::map<std::string, std::string> meaning;
  meaning[""] = concat(ruleSet.words[ruleSet.start].text, " ", ruleSet.patterns.size());
  for (const PrecedenceLevel& level : ruleSet.levels) {
    for (const Name name : level.operators) meaning[""] += "\n" + ruleSet.words[name].text;
  }
  for (const Production& production : ruleSet.productions) {
    std::string& rules = meaning[ruleSet.words[production.left].text];
    for (const Name name : production.right)
      rules += (ruleSet.words[name].isNonterminal ? "\nN" : "\nT") + ruleSet.words[name].text;
    rules += "\n|";
  }
  return meaning;
}

class DraftWriter {
 public:
  /// With `isCautious`, every terminal is quoted and the author's style is not followed.
  DraftWriter(const Draft& draft, const Source& source, const Reading& reading, bool isCautious)
      : draft_(draft), source_(source), reading_(reading), isCautious_(isCautious) {
    if (!isCautious && !reading.style.isParserSource()) style_ = reading.style;
  }

  std::string whole() const {
    std::string text;
    const RuleSet& original = draft_.original();
    const Names order = draft_.order();
    if (order[0] != original.start || reading_.declaresStart || isCautious_)
      text += concat("%start ", spell(original.start), "\n");
    for (const PrecedenceLevel& level : original.levels) {
      if (!draft_.hasPrecedence()) break;
      const bool isPlain = level.associativity == Associativity::None;
      text += concat("%", isPlain ? "precedence" : nameOf(level.associativity), " ",
                     level.operators.empty() ? "" : spell(level.operators), "\n");
    }
    if (!text.empty()) text += "\n";
    for (const Name name : order) text += rule(name, 0) + "\n";
    if (!original.patterns.empty()) text += "\n";
    for (const TokenPattern& pattern : original.patterns)
      text += concat(headOf(pattern), " /", source_.text(pattern.span), "/\n");
    return text;
  }

  /// The author's text, with only the rules that changed written anew.
  std::string patched() const {
    const Draft before(draft_.original());
    std::map<Name, std::vector<Name>> madeAfter;
    Name last = reading_.definitions[0].left;
    for (const Name name : draft_.order()) {
      if (draft_.isNew(name)) madeAfter[last].push_back(name);
      if (!draft_.isNew(name)) last = name;
    }
    std::string text;
    uint32_t copied = 0;
    const auto replace = [&](Span span, const std::string& replacement) {
      text += concat(source_.text({copied, std::max(copied, span.start)}), replacement);
      copied = std::max(copied, span.end);
    };
    std::set<Name> isMet;
    for (const Definition& definition : reading_.definitions) {
      const Name name = definition.left;
      const bool isFirst = isMet.insert(name).second;
      const bool isChanged = draft_[name] != before[name];
      const size_t indent = source_.positionAt(definition.span.start).column - 1;
      if (isChanged && isFirst && !draft_[name].empty()) {
        replace(definition.span, rule(name, indent));
      } else if (isChanged) {
        replace(linesOf(source_, definition), "");
      }
      for (const Name made : isFirst ? madeAfter[name] : Names())
        replace(definition.span.atEnd(),
                concat("\n", std::string(indent, ' '), rule(made, indent)));
    }
    return concat(text, source_.text({copied, source_.size()}));
  }

 private:
  std::string spell(Name name) const {
    const Word& word = draft_.word(name);
    if (word.isNonterminal)
      return word.isAngled || !isPlainName(word.text) ? concat("<", word.text, ">") : word.text;
    return word.quote != 0 || isCautious_ ? inQuotes(word.text, word.quote) : word.text;
  }

  std::string spell(const Names& names) const {
    std::vector<std::string> words;
    for (const Name name : names) words.push_back(spell(name));
    return names.empty() ? style_.empty : joined(words, " ");
  }

  std::string headOf(const TokenPattern& pattern) const {
    if (pattern.terminal == kNone) return "%skip";
    const std::string name = spell(pattern.terminal);
    return isPlainName(name) ? name + " =" : "%token " + name;
  }

  std::string rule(Name name, size_t indent) const {
    std::vector<std::string> alternatives;
    for (const Names& names : draft_[name]) {
      const Name precedence = draft_.precedenceOf(name, names);
      alternatives.push_back(spell(names) +
                             (precedence == kNone ? "" : " %prec " + spell(precedence)));
    }
    const std::string head = concat(spell(name), " ", style_.arrow, " ");
    const std::string ending = style_.ending.empty() ? "" : " " + style_.ending;
    std::string line = concat(head, joined(alternatives, " | "), ending);
    if (indent + widthOf(line) <= kWidestLine) return line;
    return concat(head, joined(alternatives, concat("\n", std::string(indent + 4, ' '), "| ")),
                  ending);
  }

  const Draft& draft_;
  const Source& source_;
  const Reading& reading_;
  bool isCautious_;
  Style style_;
};

}  // namespace

Span linesOf(const Source& source, const Definition& definition) {
  const auto indent = static_cast<uint32_t>(source.indentationAt(definition.whole.start).size());
  const uint32_t lineStart = source.lineSpan(source.lineAt(definition.whole.start)).start;
  Cursor after{source.text(), definition.whole.end};
  after.skipBlanks();
  if (lineStart + indent != definition.whole.start || !after.atLineEnd()) return definition.whole;
  after.take("\r");
  after.take("\n");
  return after.since(lineStart);
}

std::optional<WrittenDraft> writeDraft(const Draft& draft, const Source& source,
                                       const Reading& reading) {
  const auto meaning = meaningOf(draft.ruleSet());
  const auto readsBack = [&](const std::string& text) {
    Problems problems;
    const Reading again = read(Source(text), problems);
    return !problems.hasErrors() && meaningOf(again.ruleSet) == meaning;
  };
  const DraftWriter familiar(draft, source, reading, false);
  if (!reading.style.isEbnf() && !reading.style.isParserSource()) {
    if (std::string text = familiar.patched(); readsBack(text))
      return WrittenDraft{.text = std::move(text), .keepsLayout = true};
  }
  if (std::string text = familiar.whole(); readsBack(text)) return WrittenDraft{std::move(text)};
  std::string text = DraftWriter(draft, source, reading, true).whole();
  return readsBack(text) ? std::optional(WrittenDraft{std::move(text)}) : std::nullopt;
}

}  // namespace glassbox::workbench::grammar
