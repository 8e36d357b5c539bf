/* The operands that cannot be just any integer: places, indices, divisors, counts and addresses.
 * Each is safe by its form, whatever the variables hold. */
#include "tools/oracle/pmc/generator/grammar.h"

// clang-format off
static const Production places[] = {
    {"$var", 2, POSTFIX, 0},
    {"$element", 3, POSTFIX, USES(ARRAYS)},
    {"*$pointer", 2, UNARY, USES(POINTERS)},
};

static const Production elements[] = {
    {"$arr[$index]", 6, POSTFIX, 0},
    {"$rows[$bit][$index]", 2, POSTFIX, IN_PMC},
    {"$array[$index]", 2, POSTFIX, IN_ANY},
};

static const Production effects[] = {
    {"show($small)", 3, POSTFIX, SHOWS},
    {"$var = $sum", 1, ASSIGNMENT, 0},
    {"putchar('a' + $position)", 1, POSTFIX, USES(LIBRARY)},
};

/* 0 or 1. */
static const Production bits[] = {
    {"1", 1, POSTFIX, 0}, {"0", 1, POSTFIX, 0}, {"show(1)", 1, POSTFIX, SHOWS},
    {"$leaf < $leaf", 1, RELATION, USES(COMPARISONS)}, {"!$leaf", 1, UNARY, USES(LOGIC)},
};

/* 0 … 3. */
static const Production indices[] = {
    {"$position", 5, POSTFIX, 0},
    {"$bounded", 5, POSTFIX, 0},
    {"show($position)", 8, POSTFIX, SHOWS},
    {"$var = $position", 2, ASSIGNMENT, 0},
    {"$unary & 3", 3, BITWISE, MASKS},
    {"$product % 2 + 2", 3, SUM, USES(DIVISION)},
    {"$effect, $position", 2, COMMA, USES(COMMA)},
    {"$disjunction ? $position : $position", 1, CONDITIONAL, USES(TERNARY)},
};

/* Neither 0 nor -1. */
static const Production divisors[] = {
    {"$positive", 4, POSTFIX, 0}, {"-$positive", 3, UNARY, 0}, {"$power_of_two", 5, POSTFIX, 0},
    {"$extreme", 1, POSTFIX, 0}, {"1", 1, POSTFIX, 0}, {"show($positive)", 3, POSTFIX, SHOWS},
    {"$product % 7 + 8", 2, SUM, 0}, {"$product % 7 - 8", 2, SUM, 0},
};

/* 0 … 63. */
static const Production counts[] = {
    {"$shift_count", 6, POSTFIX, 0}, {"show($shift_count)", 2, POSTFIX, SHOWS},
    {"$unary & 63", 3, BITWISE, MASKS | WIDE},
};

static const Production arrays[] = {
    {"$arr", 8, POSTFIX, 0},
    {"$rows[$bit]", 3, POSTFIX, USES(ARRAYS)},
    {"$arr = $arr", 1, ASSIGNMENT, 0},
    {"$effect, $arr", 4, COMMA, USES(COMMA)},
    {"$disjunction ? $arr : $arr", 2, CONDITIONAL, USES(TERNARY)},
    {"make_array($expr)", 3, POSTFIX, MAKES_ARRAYS},
};

/* A pointer variable is assigned only the heap or a global, since those outlive it. */
static const Production pointers[] = {
    {"&$var", 5, UNARY, 0},
    {"$ptr", 6, POSTFIX, 0},
    {"&$element", 4, UNARY, USES(ARRAYS)},
    {"$arr + $byte_offset", 2, SUM, WIDE},
    {"$arr + 8 * $tight_index", 2, SUM, WIDE},
    {"&*$ptr", 1, UNARY, 0},
    {"&*($effect, &$var)", 1, UNARY, USES(COMMA)},
    {"$effect, &$var", 3, COMMA, USES(COMMA)},
    {"$disjunction ? &$var : $ptr", 2, CONDITIONAL, USES(TERNARY)},
    {"$ptr = &$global", 1, ASSIGNMENT, 0},
    {"$ptr = $arr + $byte_offset", 1, ASSIGNMENT, WIDE},
};

static const Production strings[] = {
    {"$literal", 6, POSTFIX, USES(STRINGS)},
    {"$text", 3, POSTFIX, 0},
    {"$literal $literal", 1, POSTFIX, USES(STRINGS) | IN_PMC},
    {"$long_literal + $position", 1, SUM, USES(STRINGS)},
    {"$disjunction ? $literal : $literal", 1, CONDITIONAL, USES(STRINGS) | USES(TERNARY)},
};

static const Production functions[] = {
    {"twice", 2, POSTFIX, USES(FUNCTIONS)}, {"show", 2, POSTFIX, SHOWS},
    {"negate", 2, POSTFIX, USES(FUNCTIONS)}, {"&twice", 1, UNARY, USES(FUNCTIONS) | USES(POINTERS)},
    {"&negate", 1, UNARY, USES(FUNCTIONS) | USES(POINTERS)}, {"$oper", 1, POSTFIX, 0},
};
// clang-format on

const Hole operand_holes[] = {
    {"place", GRAMMAR(places), .level = POSTFIX},
    {"element", GRAMMAR(elements), .level = POSTFIX},
    {"effect", GRAMMAR(effects), .level = ASSIGNMENT},
    {"bit", GRAMMAR(bits), .level = ASSIGNMENT},
    {"tight_bit", GRAMMAR(bits), .level = POSTFIX},
    {"index", GRAMMAR(indices), .level = ASSIGNMENT},
    {"tight_index", GRAMMAR(indices), .level = POSTFIX},
    {"divisor", GRAMMAR(divisors), .level = UNARY},
    {"count", GRAMMAR(counts), .level = UNARY},
    {"array", GRAMMAR(arrays), .level = POSTFIX},
    {"pointer", GRAMMAR(pointers), .level = UNARY},
    {"string", GRAMMAR(strings), .level = ASSIGNMENT},
    {"function", GRAMMAR(functions), .level = ASSIGNMENT},
    {0},
};
