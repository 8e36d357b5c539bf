/* The functions other than main. Each calls only those above it, and perhaps itself. */
#include <string.h>

#include "tools/oracle/pmc/generator/grammar.h"

static Role parameter_role(Generator *g) {
    if (chance(g, 75)) return ROLE_INTEGER;
    uint32_t drawn = below(g, 4);
    if (drawn == 0 && has(g, USES(ARRAYS) | USES(LIBRARY) | USES(LOCALS))) return ROLE_ARRAY;
    if (drawn == 1 && has(g, USES(POINTERS))) return ROLE_POINTER;
    if (drawn == 2 && has(g, USES(STRINGS))) return ROLE_STRING;
    if (drawn == 3 && has(g, USES(FUNCTION_POINTERS))) return ROLE_OPERATOR;
    return ROLE_INTEGER;
}

static Signature *new_signature(Generator *g) {
    Signature *signature = ARENA_NEW(g->out.arena, Signature);
    uint32_t most = has(g, USES(MANY_ARGUMENTS)) ? MAX_PARAMETERS : FEW_ARGUMENTS;
    uint32_t count = below(g, chance(g, 50) ? 4 : most + 1);
    for (uint32_t i = 0; i < count; i++) signature->parameters[i] = parameter_role(g);
    signature->parameter_count = count;
    signature->is_procedure = chance(g, 20);
    if (count && has(g, USES(RECURSION) | USES(IF)) && chance(g, 25))
        signature->parameters[0] = ROLE_INDEX;
    if (count && count < most && has(g, USES(VARARGS) | USES(LOCALS)) && chance(g, 30))
        signature->extra_arguments = 1 + below(g, most - count);
    return signature;
}

static void write_head(Generator *g, const char *name, const Signature *signature) {
    text_printf(&g->out, "\nint %s(", name);
    for (uint32_t i = 0; i < signature->parameter_count; i++) {
        Role role = signature->parameters[i];
        const char *parameter = variables_name(g, role, g->at.block_start);
        text_printf(&g->out, "%s%s %s", i ? ", " : "", variables_type(g, role), parameter);
        variables_add(g, (Variable){parameter, role, NULL});
    }
    put(g, signature->extra_arguments ? ", ...) {\n" : ") {\n");
}

/* Each cursor reads no more than the caller passes. */
static void read_extra_arguments(Generator *g, uint32_t count) {
    Context outer = g->at;
    const char *name = variables_name(g, ROLE_CURSOR, 0);
    variables_add(g, (Variable){name, ROLE_CURSOR, NULL});
    grammar_expand(g, "int* $cursor;\nva_start($cursor);\n");
    for (; count >= 2; count -= 2) observe_text(g, "va_arg($cursor) - 3 * va_arg($cursor)");
    if (count) observe_text(g, "va_arg($cursor)");
    g->at = outer;
}

/* Once, and outside any loop, so a call runs the body at most MAX_TURNS times. */
static void recurse(Generator *g, Variable self, const char *depth) {
    Context outer = g->at;
    size_t start = g->out.length;
    text_printf(&g->out, "if (%s) ", depth);
    if (!self.signature->is_procedure) grammar_try(g, "$var = ");
    if (expressions_call(g, &self, arena_printf(g->out.arena, "%s - 1", depth)))
        put(g, ";\n");
    else
        text_truncate(&g->out, start);
    g->at = outer;
}

void functions_write(Generator *g, uint32_t statements) {
    Signature *signature = g->function = new_signature(g);
    Variable self = {variables_name(g, ROLE_FUNCTION, 0), ROLE_FUNCTION, signature};
    bool is_recursive = signature->parameter_count && signature->parameters[0] == ROLE_INDEX;
    uint32_t outer = g->at.visible;
    g->at = (Context){
        .may_return = true, .may_throw_out = true, .visible = outer, .block_start = outer};
    g->statements_left = 2 * (int)statements;

    write_head(g, self.name, signature);
    grammar_expand(g, "$counters");
    if (chance(g, 60)) variables_declare(g);
    statements_write(g, statements / 2);
    if (signature->extra_arguments) read_extra_arguments(g, signature->extra_arguments);
    if (signature->extra_arguments && chance(g, 30)) read_extra_arguments(g, 1);
    if (is_recursive) recurse(g, self, g->variables[outer].name);
    statements_write(g, statements - statements / 2);
    observe_variables(g, outer);
    if (!signature->is_procedure)
        grammar_expand(g, "return $expr;\n");
    else if (chance(g, 40))
        put(g, "return;\n");
    put(g, "}\n");

    if (is_recursive) signature->cost *= MAX_TURNS;
    g->at = (Context){.visible = outer};
    variables_add(g, self);
}

/* A production that names a helper asks for the features that the helper uses. */
static const struct {
    const char *name, *rest;
} helpers[] = {
    {"show", "(int x) {\n$observe_x\nreturn x;\n}\n"},
    {"aligned", "(int x) {\nsscanf(\"a\", \"a\");\nreturn x;\n}\n"},
    /* So large a block lies beyond 32 bits, even in an executable that is not relocatable. */
    {"far_cleared",
     "(int x) {\nint* a;\na = calloc(20000, 8);\na[1] = x;\nx = a[1];\nfree(a);\nreturn x;\n}\n"},
    {"far_set", "(int x) {\nint* a;\na = memset(malloc(200000), 0, 8);\nx = x + "
                "a[0];\nfree(a);\nreturn x;\n}\n"},
    {"guarded", "(int x) {\ntry {\nreturn x;\n} finally {\nx = 0;\n}\nreturn 0;\n}\n"},
    {"twice", "(int x) { return x + x; }\n"},
    {"negate", "(int x) { return -x; }\n"},
    {"fail_with", "(int x) { throw Oops(x); }\n"},
    {"fail_if_odd", "(int x) {\nif (x % 2) throw Oops(x);\nreturn x;\n}\n"},
    {"attempt", "() {\ntry {\nfail_with(7);\n} catch (Oops e) {\nreturn e;\n}\nreturn 0;\n}\n"},
    {"bump", "(int x) { return $global = $again + x; }\n"},
    {"weigh", "(int a, int b, int c, int d, int e, int f, int g, int h) {\n"
              "return a - b + c - d + e - f + 3 * g - h;\n}\n"},
    {"rotate", "(int n, int a, int b) {\nif (n) return rotate(n - 1, b, a);\nreturn a - b;\n}\n"},
    {"by_value", "(int* a, int* b) { return (*a > *b) - (*a < *b); }\n"},
    {"make_array", "(int x) {\nint* a;\na = malloc(32);\n"
                   "a[0] = x; a[1] = x + 1; a[2] = 2; a[3] = -3;\nreturn a;\n}\n"},
};

/* A helper may call one above it. */
static bool is_called(size_t helper, const char *users) {
    for (size_t i = helper + 1; i < COUNT_OF(helpers); i++)
        if (strstr(helpers[i].rest, helpers[helper].name) && is_called(i, users)) return true;
    return strstr(users, helpers[helper].name);
}

void functions_write_helpers(Generator *g, const char *users) {
    for (size_t i = 0; i < COUNT_OF(helpers); i++) {
        if (!is_called(i, users)) continue;
        text_printf(&g->out, "\nint %s", helpers[i].name);
        grammar_expand(g, helpers[i].rest);
    }
}
