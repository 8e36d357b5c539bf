/* Statements and blocks, and making what they compute visible. Loops, switches and exceptions are
 * in control.c. */
#include "tools/oracle/generator/grammar.h"

enum { FEW_VALUES = 5, MANY_VALUES = 12 };

// clang-format off
static const Production simple_statements[] = {
    {"$observe", 12, STATEMENT, 0},
    {"$observe", 12, STATEMENT, 0},
    {"$observe_many", 2, STATEMENT, USES_PRINTF},
    {"$observe_operator", 8, STATEMENT, 0},
    {"$observe_operator", 8, STATEMENT, 0},
    {"$assignment;\n", 10, STATEMENT, 0},
    {"$increment;\n", 2, STATEMENT, USES(INCREMENTS)},
    {"$expr;\n", 2, STATEMENT, 0},
    {"$call;\n", 2, STATEMENT, 0},
    {"$call_through_variable", 1, STATEMENT, USES(FUNCTION_POINTERS) | USES(LOCALS)},
    {"printf(\"%s\\n\", $string);\n", 4, STATEMENT, USES_PRINTF},
    {"puts($string);\n", 1, STATEMENT, USES_PRINTF},
    {"printf(\"%d %lx\\n\", $expr, $expr);\n", 1, STATEMENT, USES_PRINTF},
    {"fprintf(stdout, \"%ld\\n\", $expr);\n", 1, STATEMENT, USES_PRINTF},
    {"free(malloc(8 + $tight_index));\n", 1, STATEMENT, USES(LIBRARY)},
    {"qsort($arr, 4, 8, by_value);\n", 1, STATEMENT, USES(LIBRARY) | USES(FUNCTIONS) |
        USES(FUNCTION_POINTERS) | USES(COMPARISONS) | USES(POINTERS)},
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

static bool print_values(Generator *g, const char *const *texts, uint32_t count) {
    put(g, "printf(\"%ld");
    text_repeat(&g->out, " %ld", count - 1);
    put(g, "\\n\"");
    for (uint32_t i = 0; i < count; i++) {
        put(g, ", ");
        if (!grammar_expand(g, texts[i])) return false;
    }
    put(g, ");\n");
    return true;
}

bool statements_observe(Generator *g, const char *text) {
    if (has(g, USES_PRINTF)) return print_values(g, &text, 1);
    bool is_summed = grammar_try(g, "$checksum = $checksum * 31 + (");
    bool is_written = grammar_expand(g, text);
    put(g, is_summed ? ");\n" : ";\n");
    return is_written;
}

static void observe_all(Generator *g, const char *const *texts, uint32_t count) {
    for (uint32_t i = 0; i < count; i += has(g, USES_PRINTF) ? FEW_VALUES : 1) {
        if (has(g, USES_PRINTF))
            print_values(g, texts + i, count - i < FEW_VALUES ? count - i : FEW_VALUES);
        else
            statements_observe(g, texts[i]);
    }
}

void statements_observe_variables(Generator *g, uint32_t from) {
    const char *texts[4 * MAX_VARIABLES];
    uint32_t count = 0;
    for (uint32_t i = from; i < g->at.visible; i++) {
        const Variable *variable = &g->variables[i];
        if (variable->role == ROLE_INTEGER) texts[count++] = variable->name;
        for (int k = 0; variable->role == ROLE_ARRAY && k < 4; k++)
            texts[count++] = arena_printf(g->out.arena, "%s[%d]", variable->name, k);
    }
    observe_all(g, texts, count);
}

static bool observe(Generator *g) { return statements_observe(g, "$expr"); }

static bool observe_operator(Generator *g) {
    g->at.depth = below(g, 2);
    return statements_observe(g, "$trap");
}

static bool observe_many(Generator *g) {
    const char *texts[MANY_VALUES];
    uint32_t count = 2 + below(g, (has(g, USES(MANY_ARGUMENTS)) ? MANY_VALUES : FEW_VALUES) - 1);
    for (uint32_t i = 0; i < count; i++) texts[i] = "$expr";
    g->at.depth = count < FEW_VALUES;
    return print_values(g, texts, count);
}

/* It shows that a place in the program was reached. */
static bool mark(Generator *g) {
    return statements_observe(g, arena_printf(g->out.arena, "%u", ++g->last_name));
}

static bool call_through_variable(Generator *g) {
    const Variable *function = variables_pick(g, ROLE_FUNCTION);
    if (!function) return false;
    Variable callee = {variables_name(g, ROLE_FUNCTION, 0), ROLE_FUNCTION, function->signature};
    text_printf(&g->out, "int %s;\n%s = %s;\n", callee.name, callee.name, function->name);
    variables_add(g, callee);
    return expressions_can_afford(g, callee.signature) && grammar_expand(g, "$run_latest");
}

static const Variable *latest(const Generator *g) { return &g->variables[g->at.visible - 1]; }

static bool call_latest(Generator *g) { return expressions_call(g, latest(g), NULL); }

/* Calls the function that came into scope last. */
static bool run_latest(Generator *g) {
    if (latest(g)->signature->is_procedure && !has(g, IN_PMC))
        return grammar_expand(g, "$call_latest;\n");
    return statements_observe(g, "$call_latest");
}

static bool observe_x(Generator *g) {
    statements_observe(g, "x");
    text_truncate(&g->out, g->out.length - 1); /* the line end is the helper's */
    return true;
}

/* Only the low byte of a status is seen, and a remainder depends on the others too. */
static bool status(Generator *g) {
    return grammar_try(g, has(g, USES(DIVISION)) ? "$checksum % 251" : "$checksum") ||
           grammar_expand(g, has(g, USES_PRINTF) && chance(g, 60) ? "0" : "$expr");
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
    if (chance(g, 50)) mark(g);
    statements_write(g, g->statements_left > 0 ? 1 + below(g, 2) : 1);
    statements_observe_variables(g, g->at.block_start);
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
    {"observe", .write = observe},
    {"observe_operator", .write = observe_operator},
    {"observe_many", .write = observe_many},
    {"mark", .write = mark},
    {"call_through_variable", .write = call_through_variable},
    {"call_latest", .write = call_latest},
    {"run_latest", .write = run_latest},
    {"observe_x", .write = observe_x},
    {"status", .write = status},
    {0},
};
