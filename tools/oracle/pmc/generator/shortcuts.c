/* The forms for which a compiler is tempted to take a short cut: an operand that is 0, 1 or a plain
 * variable, a double negation, a test whose value is not needed, a tail call, a dense switch. */
#include "tools/oracle/pmc/generator/grammar.h"

#define TESTS (USES(COMPARISONS) | USES(LOGIC))
#define WEIGHS (USES(FUNCTIONS) | USES(MANY_ARGUMENTS))
#define BUMPS (USES(FUNCTIONS) | USES(GLOBALS))

// clang-format off
static const Production values[] = {
    {"show($small) * 0", 2, PRODUCT, SHOWS},
    {"0 * show($small) + 1 * $var", 1, SUM, SHOWS},
    {"show($small) % 1 + $var / 1", 1, SUM, SHOWS | USES(DIVISION)},
    {"0 - $negative", 1, SUM, 0},
    {"$var - $small + $positive", 1, SUM, 0},
    {"$var++ - $again++", 1, SUM, USES(INCREMENTS)},
    {"-(-$var) + ~~$var", 1, SUM, USES(BITWISE)},
    {"!!$negative", 2, UNARY, USES(LOGIC)},
    {"$positive || $leaf", 1, DISJUNCTION, USES(LOGIC)},
    {"-$positive / $positive + -$positive % $positive", 1, SUM, USES(DIVISION)},
    {"($position < $tight_index) + 2 * ($position >= $tight_index)", 2, SUM, USES(COMPARISONS)},
    {"$var + $extreme", 1, SUM, 0},
    {"bump($positive) - $global", 2, SUM, BUMPS},
    {"$global - bump($positive)", 2, SUM, BUMPS},
    {"($bit ? show($small) : $leaf) - $var * $leaf", 1, SUM, SHOWS | USES(TERNARY)},
    {"weigh($leaf, weigh(1, 2, 3, 4, 5, 6, $leaf, $leaf), 3, 4, 5, 6, $var + 7, $leaf)", 2, POSTFIX,
        WEIGHS},
    {"rotate($index, $leaf, $leaf)", 2, POSTFIX, USES(FUNCTIONS) | USES(RECURSION) | USES(IF)},
    {"$var - attempt() - $var", 2, SUM, USES(FUNCTIONS) | USES(EXCEPTIONS)},
};

static const Production tests[] = {
    {"!($tight_bit && $tight_bit)", 2, UNARY, USES(LOGIC)},
    {"!($tight_bit || $tight_bit)", 2, UNARY, USES(LOGIC)},
    {"$tight_bit && $tight_bit || !$tight_bit", 1, DISJUNCTION, USES(LOGIC)},
    {"$tight_index <= $position", 1, RELATION, USES(COMPARISONS)},
    {"!($tight_index < $tight_index)", 1, UNARY, TESTS},
    {"$bit", 1, ASSIGNMENT, 0},
};

static const Production statements[] = {
    {"$observe_shortcut", 12, STATEMENT, 0},
    {"$observe_shortcut", 12, STATEMENT, 0},
    {"$tight_bit && show($small);\n$tight_bit || show($small);\n", 2, STATEMENT, SHOWS | USES(LOGIC)},
    {"if ($test) {\n$mark} else {\n$mark}\n", 4, STATEMENT, USES(IF)},
    {"if ($test) {\n$mark\nif ($test) $jump} else {\n$mark}\n", 3, STATEMENT, USES(IF)},
    {"$first = 4;\nwhile ($counter--) {\nswitch (2 * $counter - 1) {\ncase 0:\n$mark\ncase 1:\n$mark\n"
        "case 2:\n$mark\ncase 4:\n$mark\ndefault:\n$mark}\n}\n", 2, STATEMENT,
        USES(LOOPS) | USES(LOCALS) | USES(WHILE) | USES(INCREMENTS) | USES(SWITCH)},
};
// clang-format on

static bool observe_shortcut(Generator *g) { return observe_text(g, "$shortcut_value"); }

const Hole shortcut_holes[] = {
    {"shortcut", GRAMMAR(statements), .level = STATEMENT},
    {"shortcut_value", GRAMMAR(values), .level = ASSIGNMENT},
    {"test", GRAMMAR(tests), .level = ASSIGNMENT},
    {"observe_shortcut", .write = observe_shortcut},
    {0},
};
