/* The judgement ρ, μ, χ, v ⊢ c ⇒ ρ′, μ′, χ′, v′: every rule, in the paper's order. */
#pragma once

// clang-format off
#include "eval/rules/reading.h"
#include "eval/rules/unary.h"
#include "eval/rules/binary.h"
#include "eval/rules/comparisons.h"
#include "eval/rules/assignments.h"
#include "eval/rules/increments.h"
#include "eval/rules/extended_assignments.h"
#include "eval/rules/ternary.h"
#include "eval/rules/sequence.h"
#include "eval/rules/calls.h"
#include "eval/rules/builtins.h"
#include "eval/rules/expression_statements.h"
#include "eval/rules/branching.h"
#include "eval/rules/blocks.h"
#include "eval/rules/loops.h"
#include "eval/rules/control_flow.h"
#include "eval/rules/locals.h"
#include "eval/rules/switches.h"
#include "eval/rules/exceptions.h"
#include "eval/rules/programs.h"
// clang-format on
