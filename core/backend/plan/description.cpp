#include "backend/plan/description.h"

#include "backend/plan/rewrite/split.h"
#include "backend/plan/storage.h"
#include "backend/plan/usage.h"

namespace glassbox::backend {

std::vector<std::string> describeStorage(const ir::Program& program) {
  const ir::Program split = splitLargeRoutines(program);
  const Storage storage = planStorage(split, findUsage(split), 0);
  std::vector<std::string> descriptions;
  descriptions.reserve(program.variables.size());
  for (uint32_t i = 0; i < program.variables.size(); ++i) {
    descriptions.push_back(describe(storage.slots[i]));
  }
  return descriptions;
}

}  // namespace glassbox::backend
