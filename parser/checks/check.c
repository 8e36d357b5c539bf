#include "parser/checks/check.h"

#include <stdlib.h>

#include "parser/checks/constant.h"
#include "parser/refuse.h"

typedef struct {
    Program *program;
    const Prelude *prelude;
    unsigned loops, switches; /* around the statement being checked */
} Checker;

/* ---- Expressions */

static bool is_place(const Node *node) {
    if (node->kind == NODE_VAR) return !symbol_is_function(node->symbol);
    return node->op == S_INDEX || node->op == M_DEREF;
}

static void require_place(Checker *checker, const Node *node, const char *deed) {
    if (is_place(node)) return;
    if (node->name && (node->kind == NODE_VAR || node->kind == NODE_CST))
        REFUSE(checker->program, node->span, "cannot %s '%s': it is a %s", deed, node->name->text,
               node->kind == NODE_VAR ? "function" : "constant");
    else
        REFUSE(checker->program, node->span,
               "cannot %s this: only a variable, a[i] or *p is a place in memory", deed);
}

static void check_unary(Checker *checker, const Node *node) {
    if (node->op == M_ADDR && node->operand->kind != NODE_VAR)
        require_place(checker, node->operand, "take the address of");
    if (node->op == M_PRE_INC || node->op == M_POST_INC)
        require_place(checker, node->operand, "increment");
    if (node->op == M_PRE_DEC || node->op == M_POST_DEC)
        require_place(checker, node->operand, "decrement");
}

static void check_right_operand(Checker *checker, const Node *node, Word right) {
    Diagnostics *diagnostics = &checker->program->base.diagnostics;
    if ((node->op == S_DIV || node->op == S_MOD) && right == 0)
        diagnostics_warning(diagnostics, node->right->span, "division by zero");
    if ((node->op == S_SHL || node->op == S_SHR) && right < 0)
        diagnostics_warning(diagnostics, node->right->span, "shift by a negative count");
}

static void check_argument_count(Checker *checker, const Node *call) {
    const Symbol *callee = call->symbol;
    if (!symbol_is_function(callee)) return;
    const Node *definition = callee->declaration;
    const PreludeFunction *library =
        definition ? NULL : &checker->prelude->functions[callee->index];
    uint32_t wanted = definition ? definition->items.count : library->parameters;
    bool is_variadic = definition ? definition->is_variadic : library->is_variadic;
    uint32_t given = call->items.count;
    if (given == wanted || (is_variadic && given > wanted)) return;
    diagnostics_warning(&checker->program->base.diagnostics, call->name_span,
                        "'%s' takes %s%u argument%s, but is given %u", call->name->text,
                        is_variadic ? "at least " : "", wanted, wanted == 1 ? "" : "s", given);
}

static Folded check_expression(Checker *checker, const Node *node) {
    Folded parts[NODE_PARTS] = {0};
    for (int i = 0; i < NODE_PARTS; i++) {
        const Node *part = node->parts[i];
        /* The & of SET_DEREF(&b[i], e) is not in the source, so no message may speak of it. */
        if (i == 0 && node->sugar == SUGAR_INDEXED_STORE && part->op == M_ADDR) {
            part = part->operand;
            require_place(checker, part, "assign to");
        }
        if (part) parts[i] = check_expression(checker, part);
    }
    for (uint32_t i = 0; i < node->items.count; i++) check_expression(checker, node->items.at[i]);

    if (node->kind == NODE_OP1) check_unary(checker, node);
    if (node->kind == NODE_CALL) check_argument_count(checker, node);
    if (node->right && parts[1].constancy == CONSTANT)
        check_right_operand(checker, node, parts[1].value);
    return constant_fold(node, parts);
}

static bool require_constant(Checker *checker, const Node *node, const char *what, Word *value) {
    Folded folded = check_expression(checker, node);
    if (folded.constancy != CONSTANT)
        REFUSE(checker->program, node->span, "%s must be constant%s", what,
               folded.constancy == CONSTANT_DIVIDES_BY_ZERO ? ", but this divides by zero" : "");
    *value = folded.value;
    return folded.constancy == CONSTANT;
}

/* ---- Repeated cases and catches, found by sorting */

typedef struct {
    Word key;
    uint32_t position;
    const Node *clause;
} Keyed;

typedef LIST(Keyed) Keys;

static int compare_keys(const void *left, const void *right) {
    const Keyed *a = left, *b = right;
    if (a->key != b->key) return a->key < b->key ? -1 : 1;
    return (a->position > b->position) - (a->position < b->position);
}

static void report_repeat(Program *program, const Node *again, const Node *first) {
    if (again->kind == NODE_CATCH)
        diagnostics_warning(&program->base.diagnostics, again->name_span,
                            "duplicate catch of '%s': this one never runs", again->name->text);
    else if (again->operand)
        REFUSE(program, again->operand->span, "duplicate case %lld", (long long)again->value);
    else
        REFUSE(program, again->span, "duplicate default case");
    diagnostics_note(&program->base.diagnostics, first->span, "the first is here");
}

static void report_repeats(Program *program, Keys keys) {
    if (keys.count < 2) return;
    qsort(keys.at, keys.count, sizeof *keys.at, compare_keys);
    for (uint32_t first = 0, i = 1; i < keys.count; i++) {
        if (keys.at[i].key == keys.at[first].key)
            report_repeat(program, keys.at[i].clause, keys.at[first].clause);
        else
            first = i;
    }
}

static NOINLINE void check_labels(Checker *checker, Nodes cases) {
    Arena *arena = &checker->program->base.arena;
    Keys labels = {0}, defaults = {0};
    for (uint32_t i = 0; i < cases.count; i++) {
        Node *clause = cases.at[i];
        if (!clause->operand)
            LIST_PUSH(arena, &defaults, ((Keyed){0, i, clause}));
        else if (require_constant(checker, clause->operand, "a case", &clause->value))
            LIST_PUSH(arena, &labels, ((Keyed){clause->value, i, clause}));
    }
    report_repeats(checker->program, labels);
    report_repeats(checker->program, defaults);
}

static NOINLINE void check_catches(Program *program, Nodes catches) {
    Keys exceptions = {0};
    bool has_caught_all = false;
    for (uint32_t i = 0; i < catches.count; i++) {
        const Node *clause = catches.at[i];
        if (has_caught_all)
            diagnostics_warning(&program->base.diagnostics, clause->name_span,
                                "unreachable catch: the catch (_) above takes every exception");
        else if (clause->name)
            LIST_PUSH(&program->base.arena, &exceptions, ((Keyed){clause->name->id, i, clause}));
        else
            has_caught_all = true;
    }
    report_repeats(program, exceptions);
}

/* ---- Statements and definitions */

static void check_statement(Checker *checker, const Node *node) {
    if (node->kind == NODE_CBREAK && checker->loops + checker->switches == 0)
        REFUSE(checker->program, node->span, "'break' is outside any loop or switch");
    if (node->kind == NODE_CCONTINUE && checker->loops == 0)
        REFUSE(checker->program, node->span, "'continue' is outside any loop");
    if (node->kind == NODE_CSWITCH) check_labels(checker, node->items);
    if (node->kind == NODE_CTRY) check_catches(checker->program, node->items);

    checker->loops += node->kind == NODE_CWHILE;
    checker->switches += node->kind == NODE_CSWITCH;
    for (Children each = tree_children(node); tree_next(&each);) {
        if (!node_is_expression(each.child))
            check_statement(checker, each.child);
        else if (node->kind != NODE_CASE)
            check_expression(checker, each.child);
    }
    checker->loops -= node->kind == NODE_CWHILE;
    checker->switches -= node->kind == NODE_CSWITCH;
}

static void check_main(Program *program) {
    if (!program->main) {
        Span start = {program->root->span.begin, program->root->span.begin, 0};
        REFUSE(program, start, "the program has no function 'main'");
        return;
    }
    const Node *main = program->main->declaration;
    if (main->is_variadic) REFUSE(program, main->name_span, "'main' cannot take '...'");
    if (main->items.count > 2)
        REFUSE(program, main->items.at[2]->span,
               "'main' takes at most two parameters, argc and argv");
}

void check_program(Program *program, const Prelude *prelude) {
    Checker checker = {program, .prelude = prelude};
    for (Children each = tree_children(program->root); tree_next(&each);) {
        Node *definition = each.child;
        if (definition->kind == NODE_CFUN)
            check_statement(&checker, definition->body);
        else if (definition->operand && definition->operand->kind != NODE_STRING)
            require_constant(&checker, definition->operand, "the initialiser of a global",
                             &definition->value);
    }
    check_main(program);
}
