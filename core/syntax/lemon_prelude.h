#pragma once

// common.y includes this in every grammar, ahead of the code that lemon generates.

#include <cassert>
#include <cstdio>
#include <cstdlib>

#include "base/limits.h"
#include "base/text.h"
#include "syntax/parser.h"
#include "syntax/tree_builder.h"

// Lemon leaves out the names of symbols and rules, and its tracing, when this is defined.
#undef NDEBUG

// Grammar actions are not inside any namespace.
using glassbox::DiagnosticCode;
using glassbox::syntax::Phrase;
using glassbox::syntax::Role;
using glassbox::syntax::TreeBuilder;
using enum glassbox::syntax::NodeKind;
