/* Loops, switches and exceptions, and every way of leaving them that the dialect has. */
#include "tools/oracle/pmc/generator/grammar.h"

#define COUNTS (USES(COMPARISONS) | USES(INCREMENTS)) /* as in i++ < 3 */

/* The counter moves where no `continue` can skip it, and is an index throughout. */
// clang-format off
static const Production loops[] = {
    {"$first = 3;\nwhile ($counter = $counter - 1) $body\n", 1, STATEMENT, USES(WHILE)},
    {"$first = $turns;\nwhile ($counter--) $body\n", 2, STATEMENT, USES(WHILE) | USES(INCREMENTS)},
    {"$first = 0;\nwhile ($counter++ < $turns) $body\n", 2, STATEMENT, USES(WHILE) | COUNTS},
    {"$first = 0;\nwhile ($expr, ++$counter <= $turns) $body\n", 1, STATEMENT,
        USES(WHILE) | COUNTS | USES(COMMA)},
    {"$first = 0;\nwhile (1) {\nif (++$counter > $turns) break;\n$inside}\n", 1, STATEMENT,
        USES(WHILE) | COUNTS | USES(IF) | USES(BREAK)},

    {"for ($first = $turns; $counter; $counter = $counter - 1) $body\n", 1, STATEMENT, USES(FOR)},
    {"for ($first = 0; $counter < $turns; $counter++) $body\n", 4, STATEMENT, USES(FOR) | COUNTS},
    {"for (int $first = 0; $counter < $turns; ++$counter) $body\n", 2, STATEMENT,
        USES(FOR) | COUNTS | USES(INITIALISERS) | USES(SHADOWING)},
    {"for ($first = 3; $counter > 0 && $unary; $effect, $counter--) $body\n", 1, STATEMENT,
        USES(FOR) | COUNTS | USES(LOGIC) | USES(COMMA)},
    {"for ($first = 0; $counter++ < $turns; $effect) $body\n", 4, STATEMENT, USES(FOR) | COUNTS},
    {"$first = $turns;\nfor (; $counter--;) $body\n", 1, STATEMENT, USES(FOR) | USES(INCREMENTS)},
    {"$first = 0;\nfor (;;) {\nif ($counter++ == $turns) break;\n$inside}\n", 1, STATEMENT,
        USES(FOR) | COUNTS | USES(IF) | USES(BREAK)},

    {"$first = 3;\ndo $body while ($counter = $counter - 1);\n", 2, STATEMENT, USES(DO_WHILE)},
    {"$first = 0;\ndo $body while (++$counter < $turns);\n", 4, STATEMENT, USES(DO_WHILE) | COUNTS},
    {"$first = 0;\ndo $body while (0);\n", 1, STATEMENT, USES(DO_WHILE)},
};

/* A jump that must find the right loop. */
static const Production nests[] = {
    {"for ($first = 0; $counter++ < 3; $effect) {\nif ($counter != 2) continue;\n$inside}\n", 1,
        STATEMENT, USES(FOR) | COUNTS | USES(IF) | USES(CONTINUE)},
    {"$first = 3;\nwhile ($counter--) {\nswitch ($counter) {\ncase 1:\ncontinue;\ndefault:\n$inside}\n"
        "$mark}\n", 1, STATEMENT, USES(WHILE) | USES(INCREMENTS) | USES(SWITCH) | USES(CONTINUE)},
    {"$first = 3;\nwhile ($counter--) {\nwhile (1) {\n$mark$break;\n}\n$block\n}\n", 1,
        STATEMENT, USES(WHILE) | USES(INCREMENTS) | USES(BREAK)},
};

static const Production jumps[] = {
    {"$return $expr;\n", 4, STATEMENT, 0},
    {"$bare_return;\n", 6, STATEMENT, 0},
    {"$break;\n", 8, STATEMENT, USES(BREAK)},
    {"$continue;\n", 8, STATEMENT, USES(CONTINUE)},
    {"$throw($expr);\n", 3, STATEMENT, USES(EXCEPTIONS)},
    {"$throw;\n", 1, STATEMENT, USES(EXCEPTIONS) | IN_PMC},
    {"{\n$throw $positive\n}\n", 1, STATEMENT, USES(EXCEPTIONS) | IN_CMM_EXC},
};

static const Production loop_bodies[] = {
    {"{\n$inside}", 4, STATEMENT, 0},
    {"{\nif ($counter) $jump$mark}", 3, STATEMENT, USES(IF)},
    {"{\n$mark$jump}", 2, STATEMENT, 0},
    {"{\n$mark$continue;\n}", 1, STATEMENT, USES(CONTINUE)},
    {"{\n$switch$mark}", 2, STATEMENT, USES(SWITCH)},
    {"{\n$loop$mark}", 2, STATEMENT, 0},
};

static const Production subjects[] = {
    {"$index", 4, ASSIGNMENT, 0},
    {"$bounded", 4, POSTFIX, 0},
    {"1 - $tight_index", 2, SUM, 0},
    {"$product % 3", 2, PRODUCT, USES(DIVISION)},
    {"$expr", 1, ASSIGNMENT, 0},
    {"4294967296 + $tight_index", 1, SUM, USES(BIG_CONSTANTS)},
};

static const Production try_bodies[] = {
    {"{\n$inside}", 3, STATEMENT, 0},
    {"{\n$inside$any_jump}", 4, STATEMENT, 0},
    {"{\n$mark$jump}", 4, STATEMENT, 0},
    {"{\n$mark$throw($expr);\n}", 3, STATEMENT, 0},
    {"{\n$try$mark}", 5, STATEMENT, 0},
    {"{\n$var = $unary - $fail($expr);\n$mark}", 1, STATEMENT, USES(FUNCTIONS)},
};

/* A flag that must get through a finally, or past one. */
static const Production escapes[] = {
    {"try {\n$mark$throw($expr);\n} finally $clause_body\n", 4, STATEMENT, 0},
    {"try {\nthrow Stop($number);\n} catch (Stop stop) {\n$jump} finally {\n$mark}\n", 2,
        STATEMENT, 0},
    {"try {\n$throw($expr);\n} finally {\ntry {\ntry {\nthrow Late($small);\n} finally {\n$mark}\n"
        "} catch (Late late) {\n$mark}\n}\n", 2, STATEMENT, 0},
    {"try {\ntry {\n$jump} finally {\n$mark}\n} finally {\n$mark}\n", 3, STATEMENT, IN_CMM_EXC},
    {"try {\ntry {\n$throw($expr);\n} finally {\n$mark}\n$mark} finally {\n$mark}\n", 2, STATEMENT, 0},
    {"try {\n$mark$jump} finally {\ntry {\n$mark} finally {\n$mark}\n}\n", 2, STATEMENT, 0},
    {"try {\n$jump} finally {\nshow(guarded($small));\n}\n", 2, STATEMENT, SHOWS | IN_CMM_EXC},
};

static const Production clause_bodies[] = {
    {"{\n$mark}", 4, STATEMENT, 0},
    {"{\n$inside$mark}", 2, STATEMENT, 0},
    {"{\n$mark$jump}", 1, STATEMENT, 0},
};
// clang-format on

static const char *const counters[MAX_LOOP_NESTING] = {"i", "j", "k"};

static bool counter(Generator *g) {
    put(g, counters[g->at.loops - 1]);
    return true;
}

/* A loop's first use of its counter, which every function declares. */
static bool first(Generator *g) {
    if (g->at.loops == MAX_LOOP_NESTING) return false;
    g->statements_left--;
    g->at.may_break = g->at.may_continue = true;
    variables_add(g, (Variable){counters[g->at.loops++], ROLE_INDEX, NULL});
    return counter(g);
}

static bool declare_counters(Generator *g) {
    if (has(g, USES(LOOPS) | USES(LOCALS))) put(g, "int i, j, k;\n");
    return true;
}

static bool keyword_if(Generator *g, bool is_allowed, const char *keyword) {
    put(g, keyword);
    return is_allowed;
}

static bool write_break(Generator *g) { return keyword_if(g, g->at.may_break, "break"); }
static bool write_continue(Generator *g) { return keyword_if(g, g->at.may_continue, "continue"); }
static bool write_return(Generator *g) { return keyword_if(g, g->at.may_return, "return"); }
static bool bare_return(Generator *g) { return g->function->is_procedure && write_return(g); }

/* It never fails, so what was written before it is not written in vain. */
static bool any_jump(Generator *g) {
    grammar_try(g, "$jump");
    return true;
}

static void write_case(Generator *g, const char *label) {
    Context outer = g->at;
    text_printf(&g->out, "%s:\n", label);
    grammar_expand(g, chance(g, 15) ? "$inside$mark" : "$mark");
    if (chance(g, 35))
        grammar_try(g, "$jump");
    else if (chance(g, 50) && has(g, USES(BREAK)))
        put(g, "break;\n");
    g->at = outer;
}

static bool write_switch(Generator *g) {
    const char *labels[] = {"case 0",  "case 1",  "case 2",   "case 3",
                            "case -1", "case -2", "case 100", "case 4294967297"};
    uint32_t left = COUNT_OF(labels) - (has(g, USES(BIG_CONSTANTS)) ? 0 : 1);
    uint32_t count = 1 + below(g, 5);
    uint32_t default_at = has(g, IN_ANY) ? below(g, count) : count - 1;
    bool has_default = chance(g, 70);
    grammar_expand(g, "switch ($subject) {\n");
    g->statements_left -= (int)count / 2;
    g->at.may_break = true;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t drawn = below(g, chance(g, 60) ? 3 : left);
        write_case(g, has_default && i == default_at ? "default" : labels[drawn]);
        labels[drawn] = labels[--left];
    }
    put(g, "}\n");
    return true;
}

/* By their bit. The last carries a string, and the others an integer. */
static const char *const exception_names[] = {"Oops", "Stop", "Late", "AssertionFailure"};

bool control_throws(Generator *g, Exceptions exceptions) {
    Exceptions escaping = exceptions & ~g->at.caught;
    if (escaping && !g->at.may_throw_out) return false;
    g->function->throws |= escaping;
    return true;
}

static bool write_throw(Generator *g) {
    uint32_t bit = chance(g, 70) ? 0 : 1 + below(g, 2);
    text_printf(&g->out, "throw %s", exception_names[bit]);
    /* A function that throws at once would run little of itself, and of its callers. */
    return (g->at.caught || chance(g, 50)) && control_throws(g, 1U << bit);
}

static bool write_assert(Generator *g) {
    return keyword_if(g, control_throws(g, ASSERTION_FAILURE), "assert");
}

static void catch_clause(Generator *g, uint32_t bit) {
    Context outer = g->at;
    text_printf(&g->out, " catch (%s", exception_names[bit]);
    if (has(g, IN_PMC) && (1U << bit == ASSERTION_FAILURE || chance(g, 20))) {
        grammar_try(g, chance(g, 50) ? ") $clause_body" : " _) $clause_body");
        return;
    }
    const char *name = variables_name(g, ROLE_INTEGER, g->at.visible);
    variables_add(g, (Variable){name, ROLE_INTEGER, NULL});
    text_printf(&g->out, " %s) {\n", name);
    observe_text(g, name);
    if (chance(g, 30)) grammar_try(g, "$block\n");
    if (chance(g, 50)) grammar_try(g, "$jump");
    put(g, "}");
    g->at = outer;
}

bool control_try(Generator *g, const char *body, Exceptions caught) {
    Context outer = g->at;
    bool catches_all = has(g, IN_PMC) && chance(g, 15);
    g->statements_left--;
    g->at.caught |= catches_all ? EVERY_EXCEPTION : caught;
    if (g->dialect == PMC_DIALECT_PMC)
        g->at.may_break = g->at.may_continue = g->at.may_return = false;
    put(g, "try ");
    bool is_written = grammar_expand(g, body);
    g->at = outer;
    if (!is_written) return false;

    uint32_t start = below(g, COUNT_OF(exception_names));
    for (uint32_t i = 0; i < COUNT_OF(exception_names); i++) {
        uint32_t bit = (start + i) % COUNT_OF(exception_names);
        if (caught >> bit & 1) catch_clause(g, bit);
    }
    if (catches_all)
        grammar_try(g, chance(g, 50) ? " catch (_) $clause_body" : " catch (_ _) $clause_body");
    if (has(g, USES(FINALLY)) && (!caught || chance(g, 50)))
        grammar_try(g, " finally $clause_body");
    put(g, "\n");
    return true;
}

static bool write_try(Generator *g) {
    if (g->at.nesting++ >= MAX_NESTING) return false;
    Exceptions caught = chance(g, 50) ? OOPS : 0;
    if (chance(g, 40)) caught |= 1U << below(g, has(g, USES(ASSERT)) ? 4 : 3);
    if (!caught && !has(g, USES(FINALLY))) caught = OOPS;
    return control_try(g, "$try_body", caught);
}

static bool escape(Generator *g) { return control_try(g, "{\n$escape$mark}", OOPS); }

static bool guarded_assert(Generator *g) {
    return control_try(g, "{\n$assert($condition);\n$mark$assert($bit);\n$mark}",
                       ASSERTION_FAILURE);
}

const Hole control_holes[] = {
    {"loop", .grammar = GRAMMAR(loops)},
    {"nest", .grammar = GRAMMAR(nests)},
    {"body", .grammar = GRAMMAR(loop_bodies)},
    {"counters", .write = declare_counters},
    {"first", .write = first},
    {"counter", .write = counter},
    {"jump", .grammar = GRAMMAR(jumps)},
    {"any_jump", .write = any_jump},
    {"break", .write = write_break},
    {"continue", .write = write_continue},
    {"return", .write = write_return},
    {"bare_return", .write = bare_return},
    {"switch", .write = write_switch},
    {"subject", .grammar = GRAMMAR(subjects)},
    {"try", .write = write_try},
    {"try_body", .grammar = GRAMMAR(try_bodies)},
    {"clause_body", .grammar = GRAMMAR(clause_bodies)},
    {"escape", .grammar = GRAMMAR(escapes)},
    {"guarded_escape", .write = escape},
    {"guarded_assert", .write = guarded_assert},
    {"throw", .write = write_throw},
    {"assert", .write = write_assert},
    {0},
};
