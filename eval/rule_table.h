/* The rules of ±C by name, for the code that applies them or blames them. */
#pragma once

#include "semantics/calculus.h"

/* X(id, number, title). The numbers are the paper's, up to 2.5 and but for 1.11. */
#define SECTIONS(X)                                          \
    X(READING, "1.1", "Reading values")                      \
    X(UNARY, "1.2", "Unary operators")                       \
    X(BINARY, "1.3", "Binary operators")                     \
    X(COMPARISONS, "1.4", "Comparisons")                     \
    X(ASSIGNMENTS, "1.5", "Assignments")                     \
    X(INCREMENTS, "1.6", "Increments")                       \
    X(EXTENDED_ASSIGNMENTS, "1.7", "Extended assignments")   \
    X(TERNARY, "1.8", "Ternary operator")                    \
    X(SEQUENCE, "1.9", "Sequence")                           \
    X(CALLS, "1.10", "Function calls")                       \
    X(BUILTINS, "1.11", "assert and variadic functions")     \
    X(EXPRESSION_STATEMENTS, "2.1", "Expression statements") \
    X(BRANCHING, "2.2", "Conditional branching")             \
    X(BLOCKS, "2.3", "Blocks")                               \
    X(LOOPS, "2.4", "Loops")                                 \
    X(CONTROL_FLOW, "2.5", "Control flow")                   \
    X(LOCALS, "2.6", "Local declarations")                   \
    X(SWITCHES, "2.7", "Switch")                             \
    X(EXCEPTIONS, "2.8", "Exceptions")                       \
    X(PROGRAMS, "3", "Programs")

#define SECTION_ID(id, number, title) SECTION_##id,
typedef enum { SECTIONS(SECTION_ID) } Section;
#undef SECTION_ID

typedef enum {
#define RULE_ENTRY(id, ...) RULE_##id,
#include "eval/rules.def"
#undef RULE_ENTRY
    RULE_COUNT
} Rule;

extern const Calculus pmc_calculus;

static inline const GeneralRule *rule_general(Rule rule) { return &pmc_calculus.rules[rule]; }
static inline Rule rule_of(const GeneralRule *rule) { return (Rule)(rule - pmc_calculus.rules); }
static inline const char *rule_id(Rule rule) { return rule_general(rule)->id; }
static inline bool rule_is_flag_rule(Rule rule) { return rule_has(rule_general(rule), PROPAGATES); }
/* RULE_COUNT if there is none. */
Rule rule_with_id(const char *id);
Section rule_section(Rule rule);
const char *section_number(Section section);
const char *section_title(Section section);
