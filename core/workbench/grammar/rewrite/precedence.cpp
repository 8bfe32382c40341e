// An ambiguous operator rule becomes one nonterminal for each level of precedence:
//
//   E → E + E | E * E | - E | id      becomes      E  → E + E1 | E1
//                                                  E1 → E1 * E2 | E2
//                                                  E2 → - E2 | E3
//                                                  E3 → id
//
// The side that recurs gives the associativity. Prefix and postfix operators go below the infix
// ones, since anywhere else they would cost the language sentences such as `id * - id`.

#include <algorithm>
#include <array>

#include "base/text.h"
#include "workbench/grammar/read/cursor.h"
#include "workbench/grammar/rewrite/steps.h"

namespace glassbox::workbench::grammar {
namespace {

struct UsualLevel {
  Associativity associativity;
  std::string_view operators;
};

/// Loosest first, as signs and as the words that tokens are named by.
constexpr std::array<UsualLevel, 14> kUsualLevels{{
    {Associativity::Left, "; , semicolon comma"},
    {Associativity::Right, ":= <- += -= *= /= assign assignop"},
    {Associativity::Right, "? -> => → ⇒ implies question"},
    {Associativity::Left, "|| ∨ or"},
    {Associativity::Left, "&& ∧ and"},
    {Associativity::Left, "| ∪ xor"},
    {Associativity::Left, "& ∩"},
    {Associativity::Left, "= == != <> ≠ eq ne neq equal equals"},
    {Associativity::Left, "< <= > >= ≤ ≥ lt le gt ge less greater relop"},
    {Associativity::Left, "<< >> shl shr"},
    {Associativity::Left, "+ - − plus minus add sub addop"},
    {Associativity::Left, "* / % × ÷ mul mult times star div divide slash mod mulop"},
    {Associativity::Right, "^ ** ↑ pow power"},
    {Associativity::Left, ". dot"},
}};

/// `TK_PLUS` is looked up as `plus`. What is not known binds tighter than what is.
size_t usualLevelOf(const std::string& name) {
  const std::string word = lowerCase(name.substr(name.rfind('_') + 1));
  size_t level = 0;
  for (; level < kUsualLevels.size(); ++level) {
    const std::vector<std::string_view> known = split(kUsualLevels[level].operators, ' ');
    if (std::find(known.begin(), known.end(), word) != known.end()) break;
  }
  return level;
}

/// A nonterminal's alternatives, by which of their ends are the nonterminal itself.
struct Shapes {
  Alternatives infix;
  Alternatives prefix;
  Alternatives postfix;
  Alternatives operands;
};

/// `E op E`, where each rule of `op` is one terminal, counts as a rule for each of those.
Shapes shapesOf(const Draft& draft, Name name) {
  const auto isOneTerminal = [&](const Names& names) {
    return names.size() == 1 && !draft.word(names[0]).isNonterminal;
  };
  Shapes shapes;
  for (const Names& names : draft[name]) {
    const bool opens = !names.empty() && names.front() == name;
    const bool closes = !names.empty() && names.back() == name;
    if (opens && names.size() == 1) continue;
    if (!opens || !closes) {
      (opens ? shapes.postfix : closes ? shapes.prefix : shapes.operands).push_back(names);
    } else if (const Alternatives& signs = draft[names[1]];
               names.size() == 3 && !signs.empty() &&
               std::all_of(signs.begin(), signs.end(), isOneTerminal)) {
      for (const Names& sign : signs) shapes.infix.push_back({name, sign[0], name});
    } else {
      shapes.infix.push_back(names);
    }
  }
  return shapes;
}

/// The name by which an alternative's level is looked up. In `E E` it is that of E.
const std::string& operatorOf(const Draft& draft, Name left, const Names& names) {
  const Name declared = draft.precedenceOf(left, names);
  return draft.word(declared != kNone ? declared : names[names[0] == left ? 1 : 0]).text;
}

size_t levelOf(const std::vector<NamedLevel>& levels, const std::string& name) {
  const auto holds = [&](const NamedLevel& level) {
    return std::find(level.operators.begin(), level.operators.end(), name) != level.operators.end();
  };
  return std::find_if(levels.begin(), levels.end(), holds) - levels.begin();
}

std::vector<NamedLevel> givenLevels(const Draft& draft, std::string_view wanted) {
  std::vector<NamedLevel> levels;
  for (const std::string_view line : split(wanted, '\n')) {
    const std::vector<std::string_view> words = split(line, ' ');
    if (words.empty()) continue;
    levels.push_back({associativityNamed(words[0]).value_or(Associativity::Left),
                      {words.begin() + 1, words.end()}});
  }
  if (!levels.empty()) return levels;
  for (const PrecedenceLevel& declared : draft.original().levels) {
    levels.push_back({declared.associativity});
    for (const Name name : declared.operators)
      levels.back().operators.push_back(draft.word(name).text);
  }
  return levels;
}

class Layering {
 public:
  Layering(Draft& draft, Name top, const std::vector<NamedLevel>& levels)
      : draft_(draft), top_(top), layer_(top), levels_(levels), shapes_(shapesOf(draft, top)) {}

  void run() {
    std::map<size_t, Alternatives> byLevel;
    for (const Names& names : shapes_.infix) byLevel[rank(names)].push_back(names);
    for (const auto& [level, alternatives] : byLevel) {
      const bool groupsRight = levels_[level].associativity == Associativity::Right;
      // `- a ^ b` is `- (a ^ b)`, and `a ^ - b` is still derived.
      const bool isPower = groupsRight && level == byLevel.rbegin()->first &&
                           !shapes_.prefix.empty() && arePrefixesLooserThan(level);
      const Name rightOperand = layer_;
      if (isPower) addPrefixes();
      addInfix(alternatives, groupsRight ? rightOperand : kNone);
      describe(level, alternatives);
    }
    if (!shapes_.prefix.empty()) addPrefixes();
    for (Names& names : shapes_.postfix) names.front() = layer_;
    shapes_.postfix.insert(shapes_.postfix.end(), shapes_.operands.begin(), shapes_.operands.end());
    draft_.set(layer_, shapes_.postfix);
    draft_.steps.push_back(concat("Gave ", draft_.show(top_),
                                  " levels of precedence, loosest first: ", joined(told_, "; "),
                                  "."));
    draft_.steps.insert(draft_.steps.end(), caveats_.begin(), caveats_.end());
  }

 private:
  size_t rank(const Names& names) const {
    return levelOf(levels_, operatorOf(draft_, top_, names));
  }

  bool arePrefixesLooserThan(size_t level) const {
    return std::all_of(shapes_.prefix.begin(), shapes_.prefix.end(),
                       [&](const Names& names) { return rank(names) < level; });
  }

  Name nextLayer() { return draft_.addLayer(layer_, draft_.word(top_).text, true); }

  void finishLayer(Alternatives alternatives, Name next) {
    alternatives.push_back({next});
    draft_.set(layer_, alternatives);
    layer_ = next;
  }

  /// Operators group to the left unless there is a `rightOperand`.
  void addInfix(Alternatives alternatives, Name rightOperand) {
    const Name next = nextLayer();
    for (Names& names : alternatives) {
      names.front() = rightOperand == kNone ? layer_ : next;
      names.back() = rightOperand == kNone ? next : rightOperand;
    }
    finishLayer(std::move(alternatives), next);
  }

  void addPrefixes() {
    std::vector<std::string> signs;
    for (Names& names : shapes_.prefix) {
      signs.push_back(draft_.show(names[0]));
      names.back() = layer_;
    }
    told_.push_back(concat("prefix ", joined(signs, " ")));
    finishLayer(std::exchange(shapes_.prefix, {}), nextLayer());
  }

  void describe(size_t level, const Alternatives& alternatives) {
    std::vector<std::string> signs;
    for (const Names& names : alternatives)
      signs.push_back(names.size() == 2 ? draft_.show(names) : draft_.show(names[1]));
    const Associativity associativity = levels_[level].associativity;
    told_.push_back(concat(joined(signs, " "), " to the ",
                           associativity == Associativity::Right ? "right" : "left"));
    if (associativity == Associativity::Nonassoc) {
      caveats_.push_back(concat("The rules derive chains of ", signs[0],
                                ", so these group to the left. To forbid them, as `%nonassoc` "
                                "does, put the next level on both sides."));
    }
  }

  Draft& draft_;
  Name top_;
  /// The nonterminal that gets the next level.
  Name layer_;
  const std::vector<NamedLevel>& levels_;
  Shapes shapes_;
  std::vector<std::string> told_;
  std::vector<std::string> caveats_;
};

}  // namespace

std::string_view nameOf(Associativity associativity) {
  constexpr std::array kNames{"left", "right", "nonassoc", "none"};
  return kNames[static_cast<size_t>(associativity)];
}

Names operatorRules(const Draft& draft) {
  Names names = draft.order();
  std::erase_if(names, [&](Name name) {
    const Shapes shapes = shapesOf(draft, name);
    const bool isAmbiguous =
        !shapes.infix.empty() || (!shapes.prefix.empty() && !shapes.postfix.empty());
    return !isAmbiguous || shapes.operands.empty();
  });
  return names;
}

std::vector<NamedLevel> chooseLevels(const Draft& draft, std::string_view wanted) {
  std::vector<NamedLevel> levels = givenLevels(draft, wanted);
  std::map<size_t, NamedLevel> guessed;
  std::set<std::string> seen;
  for (const Name name : operatorRules(draft)) {
    for (const Names& names : shapesOf(draft, name).infix) {
      const std::string& sign = operatorOf(draft, name, names);
      if (levelOf(levels, sign) < levels.size() || !seen.insert(sign).second) continue;
      const size_t usual = usualLevelOf(sign);
      const bool isKnown = usual < kUsualLevels.size();
      NamedLevel& level = guessed[isKnown ? usual : usual + seen.size()];
      if (isKnown) level.associativity = kUsualLevels[usual].associativity;
      level.operators.push_back(sign);
    }
  }
  for (const auto& [usual, level] : guessed) levels.push_back(level);
  return levels;
}

void layerOperators(Draft& draft, const std::vector<NamedLevel>& levels) {
  for (const Name name : operatorRules(draft)) Layering(draft, name, levels).run();
  draft.prune();
}

}  // namespace glassbox::workbench::grammar
