#include "syntax/habit.h"

namespace glassbox::syntax {
namespace {

static_assert(kPlaceholderNames.size() == static_cast<size_t>(Placeholder::Lines) + 1);

static_assert(isWellFormed("^ <name> <--- <sum> <> <<", "{0} {1} { }"));
static_assert(!isWellFormed("^ <nmae> ++"));
static_assert(!isWellFormed("^ <name ++"));
static_assert(!isWellFormed("^ <name> ++", "{0} = {1} + 1"));

void fill(std::string& text, const Filling& filling) {
  for (size_t at = text.find(filling.hole); at != std::string::npos;
       at = text.find(filling.hole, at + filling.text.size())) {
    text.replace(at, filling.hole.size(), filling.text);
  }
}

}  // namespace

void fill(Habit& habit, const Filling& filling) {
  fill(habit.pattern, filling);
  fill(habit.message, filling);
  fill(habit.advice, filling);
  if (habit.rewrite) fill(*habit.rewrite, filling);
}

std::vector<Habit> habitsOf(std::initializer_list<std::span<const HabitForm>> groups,
                            const std::vector<Filling>& fillings) {
  std::vector<Habit> habits;
  for (const std::span<const HabitForm> group : groups) {
    for (const HabitForm& form : group) {
      Habit habit{std::string(form.pattern), std::string(form.message), std::string(form.advice),
                  std::nullopt, form.code};
      if (form.rewrite != nullptr) habit.rewrite = form.rewrite;
      for (const Filling& filling : fillings) fill(habit, filling);
      for (const std::string_view hole : {"$let", "$tight", "$open", "$close"})
        fill(habit, {hole, ""});
      habits.push_back(std::move(habit));
    }
  }
  return habits;
}

}  // namespace glassbox::syntax
