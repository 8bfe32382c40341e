#include "workbench/grammar/parse/tokeniser.h"

#include <algorithm>

#include "base/text.h"
#include "workbench/grammar/limits.h"
#include "workbench/grammar/read/cursor.h"
#include "workbench/patterns/reader.h"
#include "workbench/patterns/thompson.h"

namespace glassbox::workbench::grammar {

Tokeniser::Tokeniser(const Source& source, const RuleSet& ruleSet, const Grammar& grammar,
                     Problems& problems)
    : grammar_(grammar) {
  if (ruleSet.patterns.empty()) return;
  // A terminal without a pattern matches its own name. These come first, so keywords beat names.
  std::vector<patterns::Pattern> all;
  for (Symbol terminal = 1; terminal < grammar.terminalCount(); ++terminal) {
    const auto isOwn = [&](const TokenPattern& x) {
      return x.terminal == grammar.nameOf(terminal);
    };
    if (std::any_of(ruleSet.patterns.begin(), ruleSet.patterns.end(), isOwn)) continue;
    all.push_back(patterns::literalPattern(grammar.word(terminal).text));
    terminalOfPattern_.push_back(terminal);
  }
  std::vector<Span> places(all.size());

  patterns::Surroundings surroundings;
  for (const TokenPattern& written : ruleSet.patterns) {
    const auto pattern = patterns::readPattern(source, written.span, problems, &surroundings);
    if (!pattern) return;
    Symbol terminal = kNone;
    if (written.terminal != kNone) {
      const Word& word = ruleSet.words[written.terminal];
      surroundings.definitions.push_back({word.text, *pattern});
      terminal = grammar.symbolOf(written.terminal);
      if (terminal == kNone && !problems.warningsFull() &&
          source.text().find(concat("{", word.text, "}")) == std::string_view::npos)
        problems.warning("unused-token", word.place, concat("no rule uses ", quoted(word.text)));
      if (terminal == kNone) continue;
    }
    all.push_back(*pattern);
    terminalOfPattern_.push_back(terminal);
    places.push_back(written.span);
  }

  lexicon_ = patterns::Lexicon::build(all, ruleSet.patterns[0].span, problems);
  for (uint32_t i = 0; lexicon_ && i < all.size(); ++i) {
    if (lexicon_->canWin(i)) continue;
    problems.warning("never-wins", places[i], "this pattern never makes a token")
        .note("a spelt terminal or an earlier pattern takes all the text that it matches");
  }
}

/// The longest terminal that is spelt here. Spaces are needed only between words: `id+id` is three
/// terminals and so is `aab`, but `idid` is none.
InputToken Tokeniser::namedAt(std::string_view sentence, uint32_t offset) const {
  const Cursor cursor{sentence, offset};
  InputToken best{kNone, {offset, offset}};
  Cursor afterQuotes = cursor;
  const std::optional<Lexeme> inQuotes = afterQuotes.takeQuoted();
  for (Symbol terminal = 1; terminal < grammar_.terminalCount(); ++terminal) {
    const std::string& text = grammar_.word(terminal).text;
    if (text.size() > best.span.size() && cursor.sees(text)) {
      const auto end = static_cast<uint32_t>(offset + text.size());
      const bool splitsWord = text.size() > decodeUtf8(text).length && cursor.seesNameCharacter() &&
                              Cursor{sentence, end - 1}.seesNameCharacter() &&
                              Cursor{sentence, end}.seesNameCharacter();
      if (!splitsWord) best = {terminal, {offset, end}};
    }
  }
  for (Symbol terminal = 1; inQuotes && best.symbol == kNone && terminal < grammar_.terminalCount();
       ++terminal) {
    if (grammar_.word(terminal).text == inQuotes->text) best = {terminal, inQuotes->span};
  }
  return best;
}

std::vector<InputToken> Tokeniser::cut(std::string_view sentence) const {
  constexpr std::string_view kBlanks = " \t\r\n";
  std::vector<InputToken> tokens;
  for (Cursor cursor{sentence}; !cursor.atEnd() && tokens.size() <= kMostSentenceTokens;) {
    const uint32_t start = cursor.at;
    if (const auto match = lexicon_ ? lexicon_->longestMatch(sentence, start) : std::nullopt) {
      cursor.at += match->length;
      const Symbol terminal = terminalOfPattern_[match->pattern];
      if (terminal != kNone) tokens.push_back({terminal, cursor.since(start)});
      continue;
    }
    if (cursor.seesOneOf(kBlanks) || cursor.sees("\u00A0")) {
      cursor.takeCharacter();
      continue;
    }
    const InputToken named = lexicon_ ? InputToken{kNone} : namedAt(sentence, start);
    if (named.symbol != kNone) {
      tokens.push_back(named);
      cursor.at = named.span.end;
      continue;
    }
    // People write `ε` for the empty sentence, and `$` for the end.
    const bool isMarker = !lexicon_ && (cursor.take("$") || (tokens.empty() && cursor.take("ε")));
    if (isMarker && sentence.find_first_not_of(kBlanks, cursor.at) == std::string_view::npos) break;
    cursor.at = start;
    if (!cursor.takeBare()) cursor.takeCharacter();
    tokens.push_back({kNone, cursor.since(start)});
    break;
  }
  tokens.push_back({kEnd, tokens.empty() ? Span() : tokens.back().span.atEnd()});
  return tokens;
}

std::string Tokeniser::spell(const Symbols& terminals) const {
  std::vector<std::string> words;
  for (const Symbol terminal : terminals) {
    std::optional<std::string> word;
    for (uint32_t i = 0; lexicon_ && !word && i < terminalOfPattern_.size(); ++i) {
      if (terminalOfPattern_[i] == terminal) word = lexicon_->wordFor(i);
    }
    words.push_back(word.value_or(grammar_.word(terminal).text));
  }
  return joined(words, " ");
}

}  // namespace glassbox::workbench::grammar
