/* The variables in scope, and declaring more. */
#include "tools/oracle/pmc/generator/grammar.h"

/* The names are numbered. None is a register of a common machine, or a name that libc has.
 * A role with no value is never that of a random local or parameter. */
static const struct {
    const char *prefix, *type, *value;
    Features needs;
} roles[] = {
    [ROLE_INTEGER] = {"var", "int", "$expr", 0},
    [ROLE_INDEX] = {"depth", "int", "$index", 0},
    [ROLE_ARRAY] = {"arr", "int*", "$array", USES(ARRAYS)},
    [ROLE_ROWS] = {"rows", "int**", NULL, 0},
    [ROLE_POINTER] = {"ptr", "int*", "$pointer", USES(POINTERS)},
    [ROLE_STRING] = {"text", "char*", "$string", USES(STRINGS)},
    [ROLE_OPERATOR] = {"oper", "int", "$function", USES(FUNCTION_POINTERS)},
    [ROLE_FUNCTION] = {"fun", "int", NULL, 0},
    [ROLE_CURSOR] = {"extras", "int*", NULL, 0},
    [ROLE_CHECKSUM] = {"checksum", "int", NULL, 0},
};

/* Declarations stop this far from MAX_VARIABLES, which leaves room for counters and handlers. */
enum { MAX_DECLARATORS = 20, SPARE_VARIABLES = 32 };

void variables_add(Generator *g, Variable variable) { g->variables[g->at.visible++] = variable; }

const Variable *variables_latest(const Generator *g) { return &g->variables[g->at.visible - 1]; }

/* Among the first `count` variables. NULL also if the one drawn is hidden by one that is unfit. */
static const Variable *pick_among(Generator *g, Role role, uint32_t count) {
    uint32_t candidates[MAX_VARIABLES], found = 0;
    for (uint32_t i = 0; i < count; i++)
        if (g->variables[i].role == role) candidates[found++] = i;
    if (!found) return NULL;
    const char *name = g->variables[candidates[below(g, found)]].name;
    const Variable *innermost = variables_latest(g);
    while (innermost->name != name) innermost--;
    return innermost->role == role && innermost < g->variables + count ? innermost : NULL;
}

const Variable *variables_pick(Generator *g, Role role) {
    return pick_among(g, role, g->at.visible);
}

static bool write_name(Generator *g, const Variable *variable) {
    if (!variable) return false;
    put(g, variable->name);
    g->at.again = variable;
    g->variables_written++;
    return true;
}

bool variables_write(Generator *g, Role role) { return write_name(g, variables_pick(g, role)); }

static bool again(Generator *g) { return write_name(g, g->at.again); }

static bool global(Generator *g) {
    return write_name(g, pick_among(g, ROLE_INTEGER, g->global_count));
}

const char *variables_name(Generator *g, Role role, uint32_t hideable) {
    if (role == ROLE_INTEGER && has(g, USES(SHADOWING)) && chance(g, 40)) {
        const Variable *hidden = pick_among(g, role, hideable);
        if (hidden) return hidden->name;
    }
    return arena_printf(g->out.arena, "%s%u", roles[role].prefix, ++g->last_name);
}

const char *variables_type(Generator *g, Role role) {
    if (role == ROLE_INTEGER && has(g, IN_PMC) && chance(g, 10))
        return chance(g, 50) ? "long" : "char";
    return roles[role].type;
}

const char *variables_value(Role role) { return roles[role].value; }

static Role random_role(Generator *g) {
    static const Role others[] = {ROLE_ARRAY, ROLE_POINTER, ROLE_POINTER, ROLE_STRING,
                                  ROLE_OPERATOR};
    Role role = chance(g, 35) ? PICK(g, others) : ROLE_INTEGER;
    return has(g, roles[role].needs) ? role : ROLE_INTEGER;
}

/* Integers share a declaration. What a star means after a comma depends on the dialect. */
static void start_declarator(Generator *g, const Role *group, uint32_t i) {
    if (i && group[i] == ROLE_INTEGER && group[i - 1] == ROLE_INTEGER)
        put(g, ", ");
    else
        text_printf(&g->out, "%s%s ", i ? ";\n" : "", variables_type(g, group[i]));
}

static bool is_in_scope(const Generator *g, const char *name) {
    for (uint32_t i = 0; i < g->at.visible; i++)
        if (g->variables[i].name == name) return true;
    return false;
}

/* An initialiser is written before its variable is in scope, so it may read the one it hides. */
static bool declare_initialised(Generator *g, const Role *group, uint32_t count,
                                uint32_t hideable) {
    for (uint32_t i = 0; i < count; i++) {
        start_declarator(g, group, i);
        const char *name = variables_name(g, group[i], hideable);
        text_printf(&g->out, "%s = ", name);
        bool reads_outer = is_in_scope(g, name) && chance(g, 60);
        if (reads_outer) text_printf(&g->out, "%s + ", name);
        if (!grammar_expand(g, reads_outer ? "$product" : roles[group[i]].value)) return false;
        variables_add(g, (Variable){name, group[i], NULL});
    }
    put(g, ";\n");
    return true;
}

static bool declare_then_assign(Generator *g, const Role *group, uint32_t count,
                                uint32_t hideable) {
    Variable *declared = &g->variables[g->at.visible];
    for (uint32_t i = 0; i < count; i++) {
        start_declarator(g, group, i);
        variables_add(g, (Variable){variables_name(g, group[i], hideable), ROLE_UNSET, NULL});
        put(g, declared[i].name);
    }
    put(g, ";\n");
    for (uint32_t i = 0; i < count; i++) {
        text_printf(&g->out, "%s = ", declared[i].name);
        if (!grammar_expand(g, roles[group[i]].value)) return false;
        put(g, ";\n");
        declared[i].role = group[i];
    }
    return true;
}

void variables_declare(Generator *g) {
    /* Now and then, enough to outgrow the registers and a one-byte offset in the frame. */
    uint32_t count = chance(g, 2) ? MAX_DECLARATORS : 1 + below(g, 3);
    if (!has(g, USES(LOCALS)) || g->at.visible + count > MAX_VARIABLES - SPARE_VARIABLES) return;
    Role group[MAX_DECLARATORS];
    for (uint32_t i = 0; i < count; i++)
        group[i] = count == MAX_DECLARATORS ? ROLE_INTEGER : random_role(g);

    Context before = g->at;
    size_t start = g->out.length;
    uint32_t hideable = has(g, IN_PMC) ? g->at.visible : g->at.block_start;
    g->at.depth = count == MAX_DECLARATORS ? 0 : below(g, 3);
    bool is_written = has(g, USES(INITIALISERS)) && chance(g, 80)
                          ? declare_initialised(g, group, count, hideable)
                          : declare_then_assign(g, group, count, hideable);
    g->at.depth = before.depth;
    if (is_written) return;
    g->at = before;
    text_truncate(&g->out, start);
}

const Hole variable_holes[] = {
    {"var", .role = ROLE_INTEGER},       {"bounded", .role = ROLE_INDEX},
    {"arr", .role = ROLE_ARRAY},         {"rows", .role = ROLE_ROWS},
    {"ptr", .role = ROLE_POINTER},       {"text", .role = ROLE_STRING},
    {"oper", .role = ROLE_OPERATOR},     {"cursor", .role = ROLE_CURSOR},
    {"checksum", .role = ROLE_CHECKSUM}, {"global", .write = global},
    {"again", .write = again},           {0},
};
