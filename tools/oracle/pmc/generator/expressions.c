/* Expressions that give an integer. Any operand may have a side effect, or throw. */
#include <string.h>

#include "tools/oracle/pmc/generator/grammar.h"

/* A call is left out if it would take its caller's cost past this. */
enum { MAX_COST = 4000 };

// clang-format off
static const Production leaves[] = {
    {"$positive", 2, POSTFIX, 0},
    {"$number", 12, UNARY, 0},
    {"$var", 12, POSTFIX, 0},
    {"$var", 12, POSTFIX, 0},
    {"$bounded", 3, POSTFIX, 0},
    {"$arr[$position]", 4, POSTFIX, USES(ARRAYS)},
    {"*$ptr", 3, UNARY, USES(POINTERS)},
    {"show($number)", 8, POSTFIX, SHOWS},
    {"show($var)", 4, POSTFIX, SHOWS},
    {"aligned($number)", 2, POSTFIX, USES(FUNCTIONS) | USES_PRINTF},
    {"$var++", 2, POSTFIX, USES(INCREMENTS)},
    {"--$var", 2, UNARY, USES(INCREMENTS)},
    {"$var = $small", 2, ASSIGNMENT, 0},
};

static const Production integers[] = {
    {"$leaf", 6, UNARY, 0},
    {"$unfolded_sum", 16, SUM, 0},
    {"$unfolded_product", 8, PRODUCT, 0},
    {"$product / $divisor", 7, PRODUCT, USES(DIVISION)},
    {"$product % $divisor", 6, PRODUCT, USES(DIVISION)},
    {"$product % 1000 / -1", 1, PRODUCT, USES(DIVISION)},
    {"$unfolded_negation", 4, UNARY, 0},
    {"+$postfix", 1, UNARY, 0},
    {"~$unary", 3, UNARY, USES(BITWISE)},
    {"$unary & $unary", 3, BITWISE, MASKS},
    {"$unary | $unary", 3, BITWISE, MASKS},
    {"$unary ^ $unary", 3, BITWISE, MASKS},
    {"$unary | $unary ^ $unary & $equality", 1, BITWISE, MASKS | IN_ANY},
    {"$unfolded_shift", 4, BITWISE, USES(SHIFTS)},
    {"$unary >> $count", 5, BITWISE, USES(SHIFTS)},
    {"$sum << $position + 1 >> $count", 1, BITWISE, USES(SHIFTS) | IN_ANY},
    {"$deep", 1, SUM, 0},

    {"$comparison", 18, EQUALITY, USES(COMPARISONS)},
    {"$conjunction && $equality", 6, CONJUNCTION, USES(LOGIC)},
    {"$disjunction || $conjunction", 6, DISJUNCTION, USES(LOGIC)},
    {"!$unary", 2, UNARY, USES(LOGIC)},
    {"$disjunction ? $conditional : $conditional", 6, CONDITIONAL, USES(TERNARY)},
    {"$expr, $expr", 4, COMMA, USES(COMMA)},
    {"$effect, $expr, $expr", 1, COMMA, USES(COMMA)},

    {"$assignment", 12, ASSIGNMENT, 0},
    {"$increment", 12, UNARY, USES(INCREMENTS)},

    {"$array[$index]", 10, POSTFIX, USES(ARRAYS)},
    {"($arr + 24)[-$tight_index]", 3, POSTFIX, USES(ARRAYS) | WIDE},
    {"($arr + $byte_offset)[0]", 1, POSTFIX, USES(ARRAYS) | WIDE},
    {"*$pointer", 7, UNARY, USES(POINTERS)},
    {"$pointer == $pointer", 1, EQUALITY, USES(POINTERS) | USES(COMPARISONS)},
    {"$array ? $conditional : $small", 1, CONDITIONAL, USES(TERNARY)},
    {"$long_literal[0]", 1, POSTFIX, USES(STRINGS) | USES(ARRAYS) | WIDE},
    {"*($long_literal + $position) & 255", 1, BITWISE, USES(STRINGS) | USES(POINTERS) | MASKS | WIDE},
    {"\"twin\" == \"twin\"", 2, EQUALITY, IN_PMC | USES(STRINGS) | USES(COMPARISONS)},

    {"$call", 16, POSTFIX, 0},
    {"show($expr)", 8, POSTFIX, SHOWS},
    {"$fail($expr)", 2, POSTFIX, USES(FUNCTIONS) | USES(EXCEPTIONS)},
    {"$oper($expr)", 6, POSTFIX, 0},
    {"$oper($expr, $expr)", 1, POSTFIX, 0},
    {"$oper(($again = $function, $expr))", 6, POSTFIX, USES(COMMA)},
    {"strlen($string)", 2, POSTFIX, USES_PRINTF},
    {"labs($product % 1000)", 1, POSTFIX, USES(LIBRARY_WIDTHS) | USES(DIVISION)},
    /* glibc's atoi happens to leave its result sign-extended, and its sscanf does not. */
    {"atoi(\"-12\") + sscanf(\"\", \"a\")", 3, SUM, USES_WIDTHS},
    {"printf(\"%ld\\n\", $expr)", 1, POSTFIX, USES_PRINTF | IN_PMC},
    /* Unlike printf, glibc's sscanf does crash on a misaligned stack. */
    {"sscanf(\"a\", \"a\"), $expr", 1, COMMA, USES_PRINTF | USES(COMMA)},
};

/* One operator, with operands that tell its likely mistakes apart. Inside a larger expression the
 * difference is often lost. */
static const Production traps[] = {
    {"$comparison", 3, EQUALITY, USES(COMPARISONS)},
    {"$assignment", 4, ASSIGNMENT, 0},
    {"$var - ($again = $expr)", 1, SUM, 0},
    {"$var -= ($again = $expr) * 3", 2, ASSIGNMENT, USES(OP_ASSIGN)},
    {"$increment", 3, UNARY, USES(INCREMENTS)},
    {"$element++", 1, POSTFIX, USES(INCREMENTS) | USES(ARRAYS)},
    {"$negative / $divisor", 1, PRODUCT, USES(DIVISION)},
    {"$negative / $power_of_two", 2, PRODUCT, USES(DIVISION)},
    {"$negative % $divisor", 2, PRODUCT, USES(DIVISION)},
    {"$negative >> $count", 2, BITWISE, USES(SHIFTS)},
    {"~$unary", 1, UNARY, USES(BITWISE)},
    {"(show($small), $arr)[show($position)]", 2, POSTFIX, SHOWS | USES(COMMA) | USES(ARRAYS)},
    {"$arr[show($position)] = show($number)", 2, ASSIGNMENT, SHOWS | USES(ARRAYS)},
    {"$arr[($again = make_array($small), 2)] = $expr, $again[2]", 4, COMMA, MAKES_ARRAYS | USES(COMMA)},
    {"$arr[show($position)] $update", 2, ASSIGNMENT, SHOWS | USES(ARRAYS) | USES(OP_ASSIGN)},
    {"*(show($small), &$var) = show($number)", 2, ASSIGNMENT, SHOWS | USES(COMMA) | USES(POINTERS)},
    {"*(show($small), &$var) $update", 1, ASSIGNMENT,
        SHOWS | USES(COMMA) | USES(POINTERS) | USES(OP_ASSIGN)},
    {"$oper = negate, $again(($again = twice, $leaf))", 6, COMMA, USES(COMMA) | USES(FUNCTIONS)},
    {"make_array($small)[$tight_bit + $tight_bit]", 2, POSTFIX, MAKES_ARRAYS},
    {"widen($tight_index + 1)", 2, POSTFIX, USES(FORWARD_CALLS) | WIDE},
    {"$library_result", 5, UNARY, USES_WIDTHS},
    {"$tight_index * 4294967296 ? $leaf : $leaf", 1, CONDITIONAL, USES(BIG_CONSTANTS) | USES(TERNARY)},
};

/* A compiler must know which of the library's results are ints. */
static const Production library_results[] = {
    {"atol(\"-5000000007\")", 1, POSTFIX, WIDE},
    {"strtol(\"123456789a\", 0, 16)", 1, POSTFIX, WIDE},
    {"labs(($tight_index - 5) * 65536 * 65536)", 1, POSTFIX, WIDE},
    {"sscanf(\"\", \"a\") < 0", 1, RELATION, USES(COMPARISONS)},
    {"getchar() + scanf(\"a\")", 1, SUM, 0},
    {"far_cleared($leaf)", 2, POSTFIX, MAKES_ARRAYS | WIDE},
    {"far_set($leaf)", 1, POSTFIX, MAKES_ARRAYS | WIDE},
    {"atoi(\"-7\")", 1, POSTFIX, 0},
};

/* Never a constant, and mostly odd. */
static const Production negatives[] = {
    {"$var = -$positive * 2 - 1", 2, ASSIGNMENT, 0},
    {"show(-$positive)", 2, POSTFIX, SHOWS},
    {"$var * $again * -2 - 1", 1, SUM, 0},
};

static const Production comparisons[] = {
    {"$relation < $sum", 3, RELATION, 0},       {"$relation <= $sum", 3, RELATION, 0},
    {"$relation > $sum", 3, RELATION, 0},       {"$relation >= $sum", 3, RELATION, 0},
    {"$equality == $relation", 2, EQUALITY, 0}, {"$equality != $relation", 2, EQUALITY, 0},
    /* Words are seldom equal, and indices often are. */
    {"$tight_index <= $tight_index", 2, RELATION, 0}, {"$tight_index >= $tight_index", 2, RELATION, 0},
    {"$tight_index < $tight_index", 1, RELATION, 0},  {"$tight_index == $tight_index", 2, EQUALITY, 0},
    {"$tight_index + 4294967296 == $tight_index", 1, EQUALITY, USES(BIG_CONSTANTS)},
};

static const Production conditions[] = {
    {"$expr", 6, ASSIGNMENT, 0},
    {"$comparison", 8, EQUALITY, USES(COMPARISONS)},
    {"$index", 3, ASSIGNMENT, 0},
    {"$bounded", 3, POSTFIX, 0},
    {"$tight_index * 4294967296", 1, PRODUCT, USES(BIG_CONSTANTS)},
    {"$comparison && $comparison", 1, CONJUNCTION, USES(COMPARISONS) | USES(LOGIC)},
    {"!($comparison) || $comparison", 1, DISJUNCTION, USES(COMPARISONS) | USES(LOGIC)},
};

static const Production assignments[] = {
    {"$var = $expr", 8, ASSIGNMENT, 0},
    {"$element = $expr", 10, ASSIGNMENT, USES(ARRAYS)},
    {"$arr[($again = $array, $index)] = $expr", 3, ASSIGNMENT, USES(ARRAYS) | USES(COMMA)},
    {"*$pointer = $expr", 8, ASSIGNMENT, USES(POINTERS)},
    {"$var $update", 6, ASSIGNMENT, USES(OP_ASSIGN)},
    {"$element $update", 6, ASSIGNMENT, USES(OP_ASSIGN) | USES(ARRAYS)},
    {"*$pointer $update", 4, ASSIGNMENT, USES(OP_ASSIGN) | USES(POINTERS)},
    {"$var = $again - ($again = $expr)", 2, ASSIGNMENT, 0},
};

static const Production updates[] = {
    {"+= $expr", 4, COMMA, 0}, {"-= $expr", 4, COMMA, 0}, {"*= $expr", 2, COMMA, 0},
    {"/= $divisor", 2, COMMA, USES(DIVISION)}, {"%= $divisor", 2, COMMA, USES(DIVISION)},
    {"<<= $count", 1, COMMA, USES(SHIFTS)}, {">>= $count", 1, COMMA, USES(SHIFTS)},
    {"&= $expr", 1, COMMA, MASKS}, {"|= $expr", 1, COMMA, MASKS}, {"^= $expr", 1, COMMA, MASKS},
};

static const Production increments[] = {
    {"$place++", 1, POSTFIX, 0}, {"$place--", 1, POSTFIX, 0},
    {"++$place", 1, UNARY, 0},   {"--$place", 1, UNARY, 0},
};
// clang-format on

const Grammar grammar_of_integers = {integers, COUNT_OF(integers)};

/* How often the loops around may run what is written here. */
static uint32_t repeats(const Generator *g) {
    uint32_t times = 1;
    for (uint32_t i = 0; i < g->at.loops; i++) times *= MAX_TURNS;
    return times;
}

bool expressions_write(Generator *g, Level level) {
    uint32_t depth = g->at.depth;
    g->function->cost += repeats(g);
    if (depth == 0) return grammar_choose(g, GRAMMAR(leaves), level);
    g->at.depth = chance(g, 70) ? depth - 1 : 0;
    bool is_written = grammar_choose(g, &grammar_of_integers, level);
    g->at.depth = depth;
    return is_written;
}

/* A compiler that folds constants in 63 bits must not be led to overflow them. */
static bool unfolded(Generator *g, const char *text) {
    uint32_t variables = g->variables_written, large = g->large_constants_written;
    return grammar_expand(g, text) && (has(g, IN_ANY) || g->variables_written != variables ||
                                       g->large_constants_written == large);
}

static bool sum(Generator *g) {
    return unfolded(g, chance(g, 50) ? "$sum + $product" : "$sum - $product");
}
static bool product(Generator *g) { return unfolded(g, "$product * $unary"); }

/* Small constants are enough to overflow a shift. */
static bool shift(Generator *g) {
    uint32_t variables = g->variables_written;
    return grammar_expand(g, "$unary << $count") &&
           (has(g, IN_ANY) || g->variables_written != variables);
}

/* Only -2⁶² has no opposite in 63 bits, and only a bitwise operator leads to it. */
static bool negation(Generator *g) {
    size_t start = g->out.length;
    return unfolded(g, "-$postfix") || !strpbrk(g->out.chars + start, "~&|^");
}

/* More operands waiting at once than there are registers, whichever side is evaluated first. */
static bool deep(Generator *g) {
    static const char *const operators[] = {" + ", " - ", " - ", " * "};
    uint32_t length = 8 + below(g, 12);
    bool leans_right = chance(g, 50);
    g->at.depth = 0;
    if (!leans_right) text_repeat(&g->out, "(", length);
    if (!leans_right && !grammar_expand(g, "$var")) return false;
    for (uint32_t i = 0; i < length; i++) {
        if (leans_right) grammar_expand(g, "$leaf");
        put(g, PICK(g, operators));
        grammar_expand(g, leans_right ? "(" : "$leaf)");
    }
    if (leans_right && !grammar_expand(g, "$var")) return false;
    if (leans_right) text_repeat(&g->out, ")", length);
    return grammar_expand(g, " - $leaf");
}

bool expressions_can_afford(const Generator *g, const Signature *callee) {
    return g->function->cost + repeats(g) * callee->cost <= MAX_COST;
}

bool expressions_call(Generator *g, const Variable *callee, const char *first) {
    const Signature *signature = callee->signature;
    uint32_t count = signature->parameter_count + signature->extra_arguments;
    if (!control_throws(g, signature->throws)) return false;
    if (count > 4) g->at.depth = g->at.depth > 1 ? 1 : 0; /* or the line would be too long */
    text_printf(&g->out, "%s(", callee->name);
    for (uint32_t i = 0; i < count; i++) {
        Role role = i < signature->parameter_count ? signature->parameters[i] : ROLE_INTEGER;
        if (i) put(g, ", ");
        if (!grammar_expand(g, i == 0 && first ? first : variables_value(role))) return false;
    }
    put(g, ")");
    g->function->cost += repeats(g) * signature->cost;
    return true;
}

/* In C--, what a procedure gives is undefined. */
static bool call(Generator *g) {
    const Variable *callee = variables_pick(g, ROLE_FUNCTION);
    return callee && (has(g, IN_PMC) || !callee->signature->is_procedure) &&
           expressions_can_afford(g, callee->signature) && expressions_call(g, callee, NULL);
}

static bool fail(Generator *g) {
    put(g, has(g, USES(IF) | USES(DIVISION)) && chance(g, 50) ? "fail_if_odd" : "fail_with");
    return control_throws(g, OOPS);
}

const Hole expression_holes[] = {
    {"expr", &grammar_of_integers, .level = ASSIGNMENT},
    {"conditional", &grammar_of_integers, .level = CONDITIONAL},
    {"disjunction", &grammar_of_integers, .level = DISJUNCTION},
    {"conjunction", &grammar_of_integers, .level = CONJUNCTION},
    {"equality", &grammar_of_integers, .level = EQUALITY},
    {"relation", &grammar_of_integers, .level = RELATION},
    {"sum", &grammar_of_integers, .level = SUM},
    {"product", &grammar_of_integers, .level = PRODUCT},
    {"unary", &grammar_of_integers, .level = UNARY},
    {"postfix", &grammar_of_integers, .level = POSTFIX},
    {"leaf", GRAMMAR(leaves), .level = UNARY},
    {"trap", GRAMMAR(traps), .level = ASSIGNMENT},
    {"library_result", GRAMMAR(library_results), .level = UNARY},
    {"negative", GRAMMAR(negatives), .level = UNARY},
    {"comparison", GRAMMAR(comparisons), .level = EQUALITY},
    {"condition", GRAMMAR(conditions), .level = ASSIGNMENT},
    {"assignment", GRAMMAR(assignments), .level = ASSIGNMENT},
    {"update", GRAMMAR(updates), .level = COMMA},
    {"increment", GRAMMAR(increments), .level = UNARY},
    {"unfolded_sum", .write = sum},
    {"unfolded_product", .write = product},
    {"unfolded_shift", .write = shift},
    {"unfolded_negation", .write = negation},
    {"deep", .write = deep},
    {"call", .write = call},
    {"fail", .write = fail},
    {0},
};
