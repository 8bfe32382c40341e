#include "backend/emit/sections.h"

#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>

#include <unordered_map>

namespace glassbox::backend {
namespace {

void appendLeb128(std::vector<uint8_t>& bytes, size_t value) {
  for (; value >= 128; value /= 128) bytes.push_back(value % 128 + 128);
  bytes.push_back(value);
}

/// A custom section whose content is JSON.
class Section {
 public:
  explicit Section(const Source& source) : source_(source), json(buffer_) {}

  void number(const char* key, int64_t value) {
    json.Key(key);
    json.Int64(value);
  }

  void text(const char* key, const std::string& value) {
    json.Key(key);
    json.String(value.data(), value.size());
  }

  void offset(const char* key, uint32_t value) { number(key, source_.utf16Offset(value)); }

  void position(Span span) {
    const Position at = source_.positionAt(span.start);
    number("line", at.line);
    number("column", at.column);
  }

  void location(Span span) {
    offset("start", span.start);
    offset("end", span.end);
    position(span);
  }

  /// An array of objects, under `key` if there is one. `writeFields(item)` writes the members of
  /// one.
  template <typename Items, typename WriteFields>
  void objects(const char* key, const Items& items, const WriteFields& writeFields) {
    if (key != nullptr) json.Key(key);
    json.StartArray();
    for (const auto& item : items) {
      json.StartObject();
      writeFields(item);
      json.EndObject();
    }
    json.EndArray();
  }

  void appendTo(std::vector<uint8_t>& bytes, std::string_view name) const {
    bytes.push_back(0);
    appendLeb128(bytes, 1 + name.size() + buffer_.GetSize());
    appendLeb128(bytes, name.size());
    bytes.insert(bytes.end(), name.begin(), name.end());
    bytes.insert(bytes.end(), buffer_.GetString(), buffer_.GetString() + buffer_.GetSize());
  }

 private:
  const Source& source_;
  rapidjson::StringBuffer buffer_;

 public:
  rapidjson::Writer<rapidjson::StringBuffer> json;
};

void writeType(Section& section, const ir::Type& type) {
  // In the order of ir::TypeKind.
  static constexpr const char* kKinds[] = {"none",   "none",  "int",    "real", "bool",
                                           "string", "array", "record", "union"};
  section.text("kind", kKinds[static_cast<size_t>(type.kind)]);
  section.text("name", type.name);
  section.number("size", static_cast<int64_t>(type.size));
  if (type.kind == ir::TypeKind::Array) {
    section.number("element", type.element.index);
    section.objects("dimensions", type.dimensions, [&](ir::Bounds bounds) {
      section.text("low", std::to_string(bounds.low));
      section.number("length", static_cast<int64_t>(bounds.length()));
    });
  } else if (type.isAggregate()) {
    section.objects("fields", type.fields, [&](const ir::Field& field) {
      section.text("name", field.name);
      section.number("type", field.type.index);
      section.number("offset", static_cast<int64_t>(field.offset));
    });
    if (type.tag) section.number("tag", static_cast<int64_t>(*type.tag));
  }
}

void writeVariable(Section& section, const ir::Variable& variable, const Slot& slot) {
  // In the order of ir::VariableKind.
  static constexpr const char* kKinds[] = {"global", "local", "parameter", "reference"};
  section.text("name", variable.name);
  section.text("kind", kKinds[static_cast<size_t>(variable.kind)]);
  section.number("type", variable.type.index);
  section.number("owner", static_cast<int32_t>(variable.owner.index));
  section.number(slot.home == Home::Static ? "address" : "offset", slot.offset);
  section.json.Key("indirect");
  section.json.Bool(slot.indirect);
  section.location(variable.span);
  section.offset("visibleStart", variable.visible.start);
  section.offset("visibleEnd", variable.visible.end);
}

}  // namespace

void appendRoutinesSection(std::vector<uint8_t>& bytes, BinaryenModuleRef module, const Plan& plan,
                           const Source& source) {
  std::vector<ir::RoutineId> recursive;
  for (uint32_t i = 0; i < plan.program.routines.size(); ++i) {
    if (plan.usage.routines[i].recursive) recursive.push_back({i});
  }
  if (recursive.empty()) return;

  std::unordered_map<std::string, int64_t> indexes;
  auto index = static_cast<int64_t>(importedFunctions(module).size());
  for (BinaryenFunctionRef function : definedFunctions(module)) {
    indexes[BinaryenFunctionGetName(function)] = index++;
  }
  Section section(source);
  section.objects(nullptr, recursive, [&](ir::RoutineId id) {
    const auto found = indexes.find(functionNameOf(id));
    section.number("function", found == indexes.end() ? -1 : found->second);
    section.text("name", plan.program.routines[id].name);
    section.position(plan.program.routines[id].nameSpan);
  });
  section.appendTo(bytes, "glassbox.routines");
}

void appendDebugSection(std::vector<uint8_t>& bytes, const Plan& plan, const Source& source,
                        const std::vector<Site>& sites, uint32_t firstFrame) {
  const ir::Program& program = plan.program;
  std::vector<ir::VariableId> shown;
  for (uint32_t i = 0; i < program.variables.size(); ++i) {
    const bool isHidden = program.variables[{i}].kind == ir::VariableKind::Temporary;
    if (!isHidden && !plan.storage.slots[i].tooLarge) shown.push_back({i});
  }
  Section section(source);
  section.json.StartObject();
  section.number("firstFrame", firstFrame);
  section.objects("types", program.types.all(),
                  [&](const ir::Type& type) { writeType(section, type); });
  section.objects("routines", program.routines, [&](const ir::Routine& routine) {
    section.text("name", routine.name);
    section.number("parent", static_cast<int32_t>(routine.parent.index));
    section.location(routine.nameSpan);
  });
  section.objects("variables", shown, [&](ir::VariableId id) {
    writeVariable(section, program.variables[id], plan.storage[id]);
  });
  section.objects("sites", sites, [&](const Site& site) {
    section.number("address", site.address);
    section.offset("scope", site.scopeOffset);
    section.location(site.span);
  });
  section.json.EndObject();
  section.appendTo(bytes, "glassbox.debug");
}

}  // namespace glassbox::backend
