/* Choosing productions, and filling their holes. */
#include "tools/oracle/pmc/generator/grammar.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_PRODUCTIONS = 128 };

static const Hole *hole_named(const char *name, size_t length) {
    static const Hole *const tables[] = {expression_holes, operand_holes,  observation_holes,
                                         variable_holes,   constant_holes, statement_holes,
                                         control_holes,    shortcut_holes};
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        for (const Hole *hole = tables[i]; hole->name; hole++)
            if (*hole->name == *name && !strncmp(hole->name, name, length) && !hole->name[length])
                return hole;
    abort(); /* a misspelt production */
}

static bool fill(Generator *g, const Hole *hole) {
    if (hole->write) return hole->write(g);
    if (hole->grammar == &grammar_of_integers) return expressions_write(g, hole->level);
    if (hole->grammar) return grammar_choose(g, hole->grammar, hole->level);
    return variables_write(g, hole->role);
}

bool grammar_expand(Generator *g, const char *text) {
    for (const char *hole; (hole = strchr(text, '$'));) {
        text_append(&g->out, text, (size_t)(hole++ - text));
        size_t length = strspn(hole, "abcdefghijklmnopqrstuvwxyz_");
        if (!fill(g, hole_named(hole, length))) return false;
        text = hole + length;
    }
    put(g, text);
    return true;
}

bool grammar_try(Generator *g, const char *text) {
    size_t start = g->out.length;
    uint32_t variables_written = g->variables_written;
    Context outer = g->at;
    bool is_written = grammar_expand(g, text);
    if (!is_written) {
        text_truncate(&g->out, start);
        g->variables_written = variables_written;
    }
    g->at = outer;
    return is_written;
}

static bool try_production(Generator *g, const Production *production, Level level) {
    if (production->level >= level) return grammar_try(g, production->text);
    put(g, "(");
    bool is_written = grammar_try(g, production->text);
    if (is_written)
        put(g, ")");
    else
        text_truncate(&g->out, g->out.length - 1);
    return is_written;
}

/* Each program shuns some productions and favours a few, so that a common fault is absent from
 * many programs and a rare one is frequent in some. */
static uint32_t weight_of(const Generator *g, const Grammar *grammar, uint32_t index) {
    static const uint32_t factors[] = {1, 1, 1, 100, 100, 100, 100, 400};
    const Production *production = &grammar->productions[index];
    uint64_t liking = random_mix(g->taste + (uint64_t)grammar->count * MAX_PRODUCTIONS + index);
    return has(g, production->needs) ? production->weight * factors[liking % COUNT_OF(factors)] : 0;
}

/* Each production is tried at most once. */
bool grammar_choose(Generator *g, const Grammar *grammar, Level level) {
    uint32_t weights[MAX_PRODUCTIONS] = {0}, total = 0;
    for (uint32_t i = 0; i < grammar->count; i++) total += weights[i] = weight_of(g, grammar, i);
    while (total) {
        uint32_t i = 0;
        for (uint32_t drawn = below(g, total); drawn >= weights[i]; i++) drawn -= weights[i];
        if (try_production(g, &grammar->productions[i], level)) return true;
        total -= weights[i];
        weights[i] = 0;
    }
    return false;
}
