/* Making what a program computes visible: by printf or, without it, by a checksum in the status. */
#include "tools/oracle/pmc/generator/grammar.h"

/* For one call of printf, whose format is an argument too. */
enum { FEW_VALUES = FEW_ARGUMENTS - 1, MANY_VALUES = 12 };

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

bool observe_text(Generator *g, const char *text) {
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
            observe_text(g, texts[i]);
    }
}

void observe_variables(Generator *g, uint32_t from) {
    const char *texts[ARRAY_LENGTH * MAX_VARIABLES];
    uint32_t count = 0;
    for (uint32_t i = from; i < g->at.visible; i++) {
        const Variable *variable = &g->variables[i];
        if (variable->role == ROLE_INTEGER) texts[count++] = variable->name;
        for (int k = 0; variable->role == ROLE_ARRAY && k < ARRAY_LENGTH; k++)
            texts[count++] = arena_printf(g->out.arena, "%s[%d]", variable->name, k);
    }
    observe_all(g, texts, count);
}

static bool observe(Generator *g) { return observe_text(g, "$expr"); }

static bool observe_operator(Generator *g) {
    g->at.depth = below(g, 2);
    return observe_text(g, "$trap");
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
    return observe_text(g, arena_printf(g->out.arena, "%u", ++g->last_name));
}

static bool observe_x(Generator *g) {
    observe_text(g, "x");
    text_truncate(&g->out, g->out.length - 1); /* the line end is the helper's */
    return true;
}

/* Only the low byte of a status is seen, and a remainder depends on the others too. In C--, nothing
 * is printed after the last fflush. */
static bool status(Generator *g) {
    if (grammar_try(g, has(g, USES(DIVISION)) ? "$checksum % 251" : "$checksum")) return true;
    if (has(g, USES_PRINTF) && chance(g, 60)) return grammar_expand(g, "0");
    if (has(g, IN_PMC) || !has(g, USES(LIBRARY))) return grammar_expand(g, "$expr");
    return grammar_try(g, "$var") || grammar_expand(g, "$number");
}

const Hole observation_holes[] = {
    {"observe", .write = observe},
    {"observe_operator", .write = observe_operator},
    {"observe_many", .write = observe_many},
    {"mark", .write = mark},
    {"observe_x", .write = observe_x},
    {"status", .write = status},
    {0},
};
