#include <array>
#include <cctype>
#include <map>

#include "api/stage_view.h"
#include "api/views.h"
#include "base/limits.h"
#include "languages/examples.h"

namespace glassbox::api {
namespace {

std::vector<std::string_view> keywordsOf(const syntax::Notation& notation) {
  std::vector<std::string_view> words;
  for (const syntax::TokenKind& kind : notation.kinds) {
    const bool isWord = !kind.spelling.empty() &&
                        std::isalpha(static_cast<unsigned char>(kind.spelling.back())) != 0;
    if (isWord) words.push_back(kind.spelling);
  }
  return words;
}

std::string_view nameOf(Severity severity) {
  static constexpr std::array<std::string_view, 3> kNames{"error", "warning", "departure"};
  return kNames[static_cast<size_t>(severity)];
}

}  // namespace

std::string_view nameOf(syntax::TokenClass tokenClass) {
  static constexpr auto kNames =
      std::to_array<std::string_view>({"keyword", "type", "name", "number", "string", "constant",
                                       "operator", "punctuation", "comment", "invalid"});
  static_assert(kNames.size() == static_cast<size_t>(syntax::TokenClass::Invalid) + 1);
  return kNames[static_cast<size_t>(tokenClass)];
}

void writeLanguages(Json& json) {
  json.objects(languages(), [&](const Language& language) {
    json.field("id", language.id);
    json.field("name", language.notation.name);
    json.field("family", language.familyId());
    if (!language.edition.empty()) json.field("edition", language.edition);
    json.field("summary", language.summary);
    json.field("extension", language.extension);
    if (!language.lineComment.empty()) json.field("lineComment", language.lineComment);
    if (!language.blockCommentOpen.empty()) {
      json.key("blockComment").object([&] {
        json.field("open", language.blockCommentOpen);
        json.field("close", language.blockCommentClose);
      });
    }
    std::vector<std::string_view> keywords = keywordsOf(language.notation);
    keywords.insert(keywords.end(), language.reservedNames.begin(), language.reservedNames.end());
    json.key("keywords").values(keywords);
    json.key("indentation").object([&] {
      json.key("open").values(language.indentAfter);
      json.key("close").values(language.outdent);
    });
    writeStageList(json, language);
    json.key("tokenKinds").objects(language.notation.kinds, [&](const syntax::TokenKind& kind) {
      json.field("name", kind.name);
      json.field("class", nameOf(kind.tokenClass));
    });
  });
}

void writeExplanations(Json& json) {
  std::map<DiagnosticCode, std::vector<std::pair<std::string_view, Example>>> examples;
  for (const Language& language : languages()) {
    for (const Example& example : examplesOf(language))
      examples[example.code].emplace_back(language.id, example);
  }
  json.objects(diagnosticKinds(), [&](const DiagnosticKind& kind) {
    json.field("code", kind.name);
    json.field("severity", nameOf(kind.severity));
    json.field("title", kind.title);
    json.field("text", kind.explanation);
    json.key("examples").objects(examples[kind.code], [&](const auto& entry) {
      const auto& [language, example] = entry;
      json.field("language", language);
      json.field("wrong", example.wrong);
      json.field("right", example.right);
    });
  });
}

void writeLimits(Json& json) {
  json.object([&] {
    json.field("sourceBytes", limits::kSourceBytes);
    json.field("programMemoryBytes", limits::kProgramMemory);
  });
}

}  // namespace glassbox::api
