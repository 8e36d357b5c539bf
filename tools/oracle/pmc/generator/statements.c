/* Statements and blocks. Loops, switches and exceptions are in control.c. */
#include "tools/oracle/pmc/generator/grammar.h"

// clang-format off
static const Production simple_statements[] = {
    {"$observe", 12, STATEMENT, 0},
    {"$observe", 12, STATEMENT, 0},
    {"$observe_many", 2, STATEMENT, USES_PRINTF},
    {"$observe_operator", 8, STATEMENT, 0},
    {"$observe_operator", 8, STATEMENT, 0},
    {"$shortcut", 8, STATEMENT, 0},
    {"$shortcut", 8, STATEMENT, 0},
    {"$assignment;\n", 10, STATEMENT, 0},
    {"$increment;\n", 2, STATEMENT, USES(INCREMENTS)},
    {"$expr;\n", 2, STATEMENT, 0},
    {"$call;\n", 2, STATEMENT, 0},
    {"$call_through_variable", 1, STATEMENT, USES(FUNCTION_POINTERS) | USES(LOCALS)},
    {"printf(\"%s\\n\", $string);\n", 4, STATEMENT, USES_PRINTF},
    {"puts($string);\n", 1, STATEMENT, USES_PRINTF},
    {"printf(\"%d %lx\\n\", $expr, $expr);\n", 1, STATEMENT, USES_PRINTF | WIDE},
    {"fprintf(stdout, \"%ld\\n\", $expr);\n", 1, STATEMENT, USES_PRINTF},
    {"free(malloc(8 + $tight_index));\n", 1, STATEMENT, USES(LIBRARY)},
    {"qsort($arr, 4, 8, by_value);\n", 1, STATEMENT, USES(LIBRARY) | USES(FUNCTIONS) |
        USES(FUNCTION_POINTERS) | USES(COMPARISONS) | USES(POINTERS) | WIDE},
    {"$assert($condition);\n", 2, STATEMENT, USES(ASSERT)},
    {"if ($condition) $jump", 7, STATEMENT, USES(IF)},
    {";\n", 1, STATEMENT, 0},
};

static const Production compound_statements[] = {
    {"{\n$declaring_inside}\n", 4, STATEMENT, 0},
    {"if ($condition) $block\n", 4, STATEMENT, USES(IF)},
    {"if ($condition) $block else $block\n", 4, STATEMENT, USES(IF)},
    {"if ($condition) $block else if ($condition) $block else $block\n", 1, STATEMENT, USES(IF)},
    {"if ($condition) if ($condition) $block else $block\n", 1, STATEMENT, USES(IF)},
    {"if ($condition) {\n} else $block\n", 1, STATEMENT, USES(IF)},
    {"$loop", 6, STATEMENT, USES(LOOPS) | USES(LOCALS)},
    {"$loop", 6, STATEMENT, USES(LOOPS) | USES(LOCALS)},
    {"$nest", 4, STATEMENT, USES(LOOPS) | USES(LOCALS) | IN_PMC},
    {"$nest", 4, STATEMENT, USES(LOOPS) | USES(LOCALS) | IN_PMC},
    {"$switch", 6, STATEMENT, USES(SWITCH)},
    {"$try", 8, STATEMENT, USES(EXCEPTIONS)},
    {"$guarded_escape", 6, STATEMENT, USES(FINALLY)},
    {"$guarded_assert", 2, STATEMENT, USES(ASSERT)},
};
// clang-format on

static bool call_through_variable(Generator *g) {
    const Variable *function = variables_pick(g, ROLE_FUNCTION);
    if (!function) return false;
    Variable callee = {variables_name(g, ROLE_FUNCTION, 0), ROLE_FUNCTION, function->signature};
    text_printf(&g->out, "int %s;\n%s = %s;\n", callee.name, callee.name, function->name);
    variables_add(g, callee);
    return expressions_can_afford(g, callee.signature) && grammar_expand(g, "$run_latest");
}

static bool call_latest(Generator *g) { return expressions_call(g, variables_latest(g), NULL); }

/* Calls the function that came into scope last. */
static bool run_latest(Generator *g) {
    if (variables_latest(g)->signature->is_procedure && !has(g, IN_PMC))
        return grammar_expand(g, "$call_latest;\n");
    return observe_text(g, "$call_latest");
}

void statements_write(Generator *g, uint32_t count) {
    while (count--) {
        bool has_room = g->statements_left-- > 0 && g->at.nesting < MAX_NESTING;
        bool is_compound = has_room && chance(g, 45);
        g->at.depth = 1 + below(g, is_compound ? 2 : 3);
        if (has(g, IN_PMC) && has_room && chance(g, 10)) variables_declare(g);
        grammar_choose(g, is_compound ? GRAMMAR(compound_statements) : GRAMMAR(simple_statements),
                       STATEMENT);
    }
}

/* What goes between braces. A statement after a jump tests that a raised flag skips it. */
static bool scope(Generator *g, bool declares) {
    g->at.nesting++;
    g->at.block_start = g->at.visible;
    if (declares) variables_declare(g);
    if (chance(g, 50)) grammar_expand(g, "$mark");
    statements_write(g, g->statements_left > 0 ? 1 + below(g, 2) : 1);
    observe_variables(g, g->at.block_start);
    if (chance(g, 12) && grammar_try(g, "$jump") && chance(g, 40)) statements_write(g, 1);
    return true;
}

static bool inside(Generator *g) { return scope(g, g->statements_left > 0 && chance(g, 30)); }
static bool declaring_inside(Generator *g) { return scope(g, true); }
static bool block(Generator *g) { return grammar_try(g, "{\n$inside}"); }

const Hole statement_holes[] = {
    {"block", .write = block},
    {"declaring_inside", .write = declaring_inside},
    {"inside", .write = inside},
    {"call_through_variable", .write = call_through_variable},
    {"call_latest", .write = call_latest},
    {"run_latest", .write = run_latest},
    {0},
};
