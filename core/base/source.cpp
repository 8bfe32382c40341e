#include "base/source.h"

#include <algorithm>

#include "base/text.h"

namespace glassbox {

Source::Source(std::string text) : text_(std::move(text)), lineStarts_{0} {
  for (uint32_t offset = 0; offset < size(); ++offset) {
    const auto byte = static_cast<uint8_t>(text_[offset]);
    if (byte >= 0x80) offset += admitMultibyte(offset) - 1;
    if (byte == '\n' || (byte == '\r' && text_[offset + 1] != '\n'))
      lineStarts_.push_back(offset + 1);
  }
}

uint32_t Source::admitMultibyte(uint32_t offset) {
  const uint32_t length = decodeMultibyte(text().substr(offset)).length;
  if (length == 0) {
    text_[offset] = '?';
    return 1;
  }
  const WideCharacter last = wideCharacters_.empty() ? WideCharacter{} : wideCharacters_.back();
  const uint32_t narrow = offset - last.bytes;
  wideCharacters_.push_back({.bytes = offset + length,
                             .characters = last.characters + narrow + 1,
                             .utf16Units = last.utf16Units + narrow + (length == 4 ? 2 : 1)});
  return length;
}

uint32_t Source::lineAt(uint32_t offset) const {
  const auto holds = [&](uint32_t line) {
    return line <= lineStarts_.size() && lineStarts_[line - 1] <= offset &&
           (line == lineStarts_.size() || offset < lineStarts_[line]);
  };
  if (holds(lastLineFound_)) return lastLineFound_;
  if (holds(lastLineFound_ + 1)) return ++lastLineFound_;
  const auto next = std::upper_bound(lineStarts_.begin(), lineStarts_.end(), offset);
  lastLineFound_ = static_cast<uint32_t>(next - lineStarts_.begin());
  return lastLineFound_;
}

Position Source::positionAt(uint32_t offset) const {
  const uint32_t line = lineAt(offset);
  const bool afterByteOrderMark = line == 1 && offset > 0 && text().starts_with("\uFEFF");
  const uint32_t before = characterOffset(offset) - characterOffset(lineStarts_[line - 1]);
  return {line, afterByteOrderMark ? before : before + 1};
}

Span Source::lineSpan(uint32_t line) const {
  Span span{lineStarts_[line - 1], line < lineStarts_.size() ? lineStarts_[line] : size()};
  while (!span.empty() && (text_[span.end - 1] == '\n' || text_[span.end - 1] == '\r')) --span.end;
  return span;
}

std::string_view Source::indentationAt(uint32_t offset) const {
  const std::string_view line = text(lineSpan(lineAt(offset)));
  return line.substr(0, line.find_first_not_of(" \t"));
}

Source::WideCharacter Source::lastWideBefore(uint32_t offset) const {
  const auto next = std::partition_point(wideCharacters_.begin(), wideCharacters_.end(),
                                         [&](WideCharacter wide) { return wide.bytes <= offset; });
  return next == wideCharacters_.begin() ? WideCharacter{} : *(next - 1);
}

uint32_t Source::characterOffset(uint32_t offset) const {
  const WideCharacter wide = lastWideBefore(offset);
  return wide.characters + (offset - wide.bytes);
}

uint32_t Source::utf16Offset(uint32_t offset) const {
  const WideCharacter wide = lastWideBefore(offset);
  return wide.utf16Units + (offset - wide.bytes);
}

uint32_t Source::byteOffset(uint32_t utf16Index) const {
  const auto next =
      std::partition_point(wideCharacters_.begin(), wideCharacters_.end(),
                           [&](WideCharacter wide) { return wide.utf16Units <= utf16Index; });
  const WideCharacter wide = next == wideCharacters_.begin() ? WideCharacter{} : *(next - 1);
  return wide.bytes + std::min(utf16Index - wide.utf16Units, size() - wide.bytes);
}

}  // namespace glassbox
