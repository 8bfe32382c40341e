#pragma once

#include "api/compilation.h"
#include "api/json.h"

namespace glassbox::api {

/// The member `stages` of a language.
void writeStageList(Json& json, const Language& language);

/// False, with nothing written, if the program's language has no such stage.
bool writeStage(Json& json, Compilation& compilation, std::string_view name);

}  // namespace glassbox::api
