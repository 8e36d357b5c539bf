/* A whole program: the features that it draws on, its globals, its functions and main. */
#include "tools/oracle/pmc/generator/generator.h"

#include <inttypes.h>
#include <string.h>

#include "tools/oracle/pmc/generator/grammar.h"

#define EVERY_FEATURE (FEATURE_BIT(FEATURE_COUNT) - 1)
#define BEYOND_CMM_EXC                                                                       \
    (USES(INITIALISERS) | USES(SHIFTS) | USES(OP_ASSIGN) | USES(POINTERS) | USES(DO_WHILE) | \
     USES(BREAK) | USES(CONTINUE) | USES(SWITCH) | USES(FUNCTION_POINTERS) | USES(VARARGS) | \
     USES(ASSERT))
/* A program without one of these shows little. */
#define BASICS (USES(LOCALS) | USES(CALLS) | USES(FUNCTIONS) | USES(LOOPS) | USES_PRINTF)

static const Features dialect_features[] = {
    [PMC_DIALECT_ANY] = EVERY_FEATURE | IN_PMC | IN_CMM_EXC | IN_ANY,
    [PMC_DIALECT_PMC] = EVERY_FEATURE | IN_PMC,
    [PMC_DIALECT_CMM] = EVERY_FEATURE & ~(BEYOND_CMM_EXC | USES(EXCEPTIONS) | USES(FINALLY)),
    [PMC_DIALECT_CMM_EXC] = (EVERY_FEATURE & ~BEYOND_CMM_EXC) | IN_CMM_EXC,
};

/* Swarm testing: each program does without some features, so that no fault is in all of them. */
static Features left_out(Generator *g) {
    static const uint32_t percents[] = {0, 10, 20, 45, 60};
    uint32_t percent = PICK(g, percents);
    Features features = 0;
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        if (chance(g, FEATURE_BIT(feature) & BASICS ? percent / 8 : percent))
            features |= FEATURE_BIT(feature);
    return features;
}

/* Declares a variable that lasts the whole run, and adds to `set_up` what gives it its value.
 * The globals of C-- start undefined. */
static void declare_lasting(Generator *g, Role role, const char *value, Text *set_up) {
    Variable variable = {variables_name(g, role, 0), role, NULL};
    bool is_global = has(g, USES(GLOBALS));
    bool is_constant = role == ROLE_INTEGER || role == ROLE_STRING;
    text_printf(&g->out, "%s %s", variables_type(g, role), variable.name);
    if (is_constant && has(g, USES(INITIALISERS)) && chance(g, 70)) {
        put(g, " = ");
        grammar_expand(g, value);
    } else if (role != ROLE_INTEGER || !is_global || !has(g, IN_PMC)) {
        text_printf(set_up, "%s = %s;\n", variable.name, value);
    }
    put(g, ";\n");
    variables_add(g, variable);
}

static const char *declare_array(Generator *g, Text *set_up) {
    declare_lasting(g, ROLE_ARRAY, "malloc(32)", set_up);
    const char *name = variables_latest(g)->name;
    for (int i = 0; i < ARRAY_LENGTH; i++)
        text_printf(set_up, "%s[%d] = $number;%c", name, i, i + 1 < ARRAY_LENGTH ? ' ' : '\n');
    return name;
}

static void declare_data(Generator *g, Text *set_up) {
    if (!has(g, USES_PRINTF)) declare_lasting(g, ROLE_CHECKSUM, "0", set_up);
    for (uint32_t count = 1 + below(g, 3); count--;)
        declare_lasting(g, ROLE_INTEGER, chance(g, 85) ? "$number" : "$positive * $small - 7",
                        set_up);
    if (has(g, USES(STRINGS)) && chance(g, 25)) declare_lasting(g, ROLE_STRING, "$literal", set_up);
    if (has(g, USES(FUNCTION_POINTERS) | USES(FUNCTIONS)) && chance(g, 70))
        declare_lasting(g, ROLE_OPERATOR, "twice", set_up);
    if (!has(g, USES(ARRAYS) | USES(LIBRARY))) return;

    const char *first = declare_array(g, set_up);
    const char *second = chance(g, 60) ? declare_array(g, set_up) : first;
    if (chance(g, 70)) return;
    declare_lasting(g, ROLE_ROWS, "malloc(16)", set_up);
    const char *rows = variables_latest(g)->name;
    text_printf(set_up, "%s[0] = %s; %s[1] = %s;\n", rows, first, rows, second);
}

/* So that every function runs, main calls each, and catches what it may throw. */
static void call_from_main(Generator *g, Variable function) {
    Context outer = g->at;
    size_t start = g->out.length;
    Exceptions throws = function.signature->throws;
    g->at.depth = 1;
    variables_add(g, function);
    if (!(throws ? control_try(g, "{\n$run_latest}", throws) : grammar_expand(g, "$run_latest")))
        text_truncate(&g->out, start);
    g->at = outer;
}

/* An uncaught number is small, since a large one might be the address of a literal. */
static const Production endings[] = {
    {"return $status;\n", 12, STATEMENT, 0},
    {"exit($status);\nreturn 1;\n", 1, STATEMENT, USES(LIBRARY)},
    {"", 1, STATEMENT, IN_PMC | USES_PRINTF},
    {"throw Fatal($positive);\n", 1, STATEMENT, IN_PMC | USES_PRINTF | USES(EXCEPTIONS)},
    {"throw Fatal(\"the end\");\n", 1, STATEMENT, IN_PMC | USES_PRINTF | USES(EXCEPTIONS)},
    {"assert(0);\n", 1, STATEMENT, USES_PRINTF | USES(ASSERT)},
};

static void write_main(Generator *g, Text *set_up, uint32_t statements) {
    uint32_t top_level = g->at.visible;
    g->function = ARENA_NEW(g->out.arena, Signature);
    g->statements_left = 2 * (int)statements;
    put(g, chance(g, 70) ? "\nint main() {\n" : "\nint main(int argc, char** argv) {\n");
    grammar_expand(g, "$counters");
    if (!has(g, USES(GLOBALS)) && has(g, USES(LOCALS))) declare_data(g, set_up);
    grammar_expand(g, set_up->chars);

    statements_write(g, statements / 2);
    for (uint32_t i = 0; i < top_level; i++)
        for (uint32_t times = 1 + below(g, 2); times && g->variables[i].signature; times--)
            call_from_main(g, g->variables[i]);
    statements_write(g, statements - statements / 2);
    observe_variables(g, 0);

    /* Some compilers of C-- end the process without flushing. */
    if (!has(g, IN_PMC) && has(g, USES(LIBRARY))) put(g, "fflush(stdout);\n");
    g->at.depth = has(g, USES(LOCALS)) ? 0 : 3;
    grammar_choose(g, GRAMMAR(endings), STATEMENT);
    put(g, "}\n");
}

static void put_indented(Text *out, const char *text) {
    size_t depth = 0;
    for (const char *end; (end = strchr(text, '\n')); text = end + 1) {
        if (*text == '}') depth--;
        if (end > text) text_repeat(out, "    ", depth - (end[-1] == ':'));
        text_append(out, text, (size_t)(end + 1 - text));
        if (end > text && end[-1] == '{') depth++;
    }
}

const char *generator_program(Arena *arena, uint64_t seed, PmcDialect dialect, Features without) {
    Generator *g = ARENA_NEW(arena, Generator);
    *g = (Generator){.random = {random_mix(seed)}, .dialect = dialect, .out = text_new(arena)};
    g->taste = random_next(&g->random);
    g->features =
        (dialect_features[dialect] | WIDE) & ~features_with_dependents(without | left_out(g));
    uint32_t size = 1 + below(g, 3);

    Text set_up = text_new(arena);
    text_printf(&g->out, "/* seed %" PRIu64 " */\n", seed);
    if (has(g, USES(GLOBALS))) declare_data(g, &set_up);
    g->global_count = g->at.visible;

    /* The helpers come first in the text, but only those that the rest turns out to use. */
    Text head = g->out;
    g->out = text_new(arena);
    for (uint32_t count = has(g, USES(FUNCTIONS)) ? size - below(g, 2) : 0; count--;)
        functions_write(g, 2 + below(g, 3));
    write_main(g, &set_up, 2 + size + below(g, 3));
    const char *rest = g->out.chars;
    g->out = head;
    g->at = (Context){.visible = g->global_count};
    functions_write_helpers(g, rest);
    put(g, rest);
    if (strstr(rest, "widen(")) put(g, "\nint widen(int x) { return x * 65536 * 65536 + 7; }\n");

    Text program = text_new(arena);
    put_indented(&program, g->out.chars);
    return program.chars;
}
