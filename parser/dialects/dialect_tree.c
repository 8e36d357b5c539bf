/* Finding the constructs, and the pitfalls, that show in a resolved tree. */
#include <ctype.h>
#include <string.h>

#include "parser/dialects/dialect.h"

/* Which jumps from here would leave the body of a try. */
typedef struct {
    bool by_return, by_break, by_continue;
} Leaving;

static void note_pitfall(Program *program, Span span, const char *message) {
    if (!program->pitfall.message) program->pitfall = (Diagnostic){SEVERITY_WARNING, span, message};
}

void dialect_use_extension(Program *program, Span span) {
    if (program->dialect != PMC_DIALECT_ANY)
        note_pitfall(program, span, "pmc predefines this name, but a compiler need not");
}

static bool is_shift(Operator op) { return op == S_SHL || op == S_SHR; }

/* Does the ±C author's compiler group this operand otherwise than C does? */
static bool needs_parentheses(const Node *parent, const Node *operand) {
    if (parent->kind != NODE_OP2 || operand->kind != NODE_OP2) return false;
    Operator outer = parent->op, inner = operand->op;
    if (operand == parent->left) return is_shift(outer) && is_shift(inner);
    if (is_shift(outer)) return inner == S_ADD || inner == S_SUB;
    return (outer == S_OR && (inner == S_AND || inner == S_XOR)) ||
           (outer == S_XOR && inner == S_AND);
}

static void check_grouping(Program *program, const Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        if (!each.child->is_parenthesised && needs_parentheses(node, each.child))
            note_pitfall(program, each.child->span,
                         "the ±C author's compiler needs parentheses around this operand");
}

static void check_constant(Program *program, const Node *node) {
    if (node->name)
        dialect_use_word(program, CONSTRUCT_PREDEFINED, node->span, node->name->text);
    else if (!dialect_holds_constant((uint64_t)node->value))
        note_pitfall(program, node->span, "real compilers misread constants of 2^62 or more");
}

bool dialect_indexes_variable(const Node *place) {
    while (place->op == S_INDEX) place = place->left;
    return place->kind == NODE_VAR;
}

static void check_store(Program *program, const Node *store) {
    if (store->sugar != SUGAR_INDEXED_STORE) {
        dialect_use(program, CONSTRUCT_DEREFERENCE, store->span);
        return;
    }
    const Node *place = store->address->operand;
    if (place->op != S_INDEX) return; /* no place at all, which is an error already */
    bool is_chain = dialect_indexes_variable(place);
    dialect_use(program, is_chain ? CONSTRUCT_CHAINED_STORE : CONSTRUCT_COMPUTED_STORE,
                place->span);
}

static void check_declaration(Program *program, const Node *node) {
    if (node->sugar == SUGAR_PROTOTYPE) dialect_use(program, CONSTRUCT_PROTOTYPE, node->span);
    if (node->sugar == SUGAR_NO_PARAMETERS)
        dialect_use(program, CONSTRUCT_FUNCTION_VARIABLE, node->span);
    if (node->operand) dialect_use(program, CONSTRUCT_INITIALISER, node->operand->span);
}

static void check_block(Program *program, const Node *block) {
    bool is_start = block->sugar == SUGAR_NONE;
    Construct late =
        block->sugar == SUGAR_FOR ? CONSTRUCT_FOR_DECLARATION : CONSTRUCT_LATE_DECLARATION;
    for (Children each = tree_children(block); tree_next(&each);) {
        if (each.child->kind != NODE_CLOCAL)
            is_start = false;
        else if (!is_start)
            dialect_use(program, late, each.child->span);
    }
}

static bool is_literal(const Node *label) {
    if (label->op == M_MINUS && !label->is_parenthesised) label = label->operand;
    return label->kind == NODE_CST && !label->name && !label->is_parenthesised;
}

static void check_cases(Program *program, Nodes cases) {
    for (uint32_t i = 0; i < cases.count; i++) {
        const Node *label = cases.at[i]->operand;
        if (label && !is_literal(label)) dialect_use(program, CONSTRUCT_COMPUTED_CASE, label->span);
        if (!label && i + 1 < cases.count)
            dialect_use(program, CONSTRUCT_EARLY_DEFAULT, cases.at[i]->span);
    }
}

static void check_try(Program *program, const Node *node) {
    if (program->dialect == PMC_DIALECT_CMM) return; /* the `try` itself is the error */
    if (node->items.count == 0 && !node->finally)
        dialect_use(program, CONSTRUCT_BARE_TRY, node->span);
    for (Children each = tree_children(node); tree_next(&each);) {
        const Node *part = each.child;
        if (part->kind == NODE_CATCH) {
            if (!part->operand) dialect_use(program, CONSTRUCT_SHORT_CATCH, part->name_span);
            part = part->body;
        }
        if (part->kind != NODE_CBLOCK || part->sugar != SUGAR_NONE)
            dialect_use(program, CONSTRUCT_UNBRACED_TRY, part->span);
    }
}

static void check_expression(Program *program, const Node *node) {
    switch (node->kind) {
    case NODE_CST: check_constant(program, node); break;
    case NODE_VAR:
        if (symbol_is_function(node->symbol))
            dialect_use(program, CONSTRUCT_FUNCTION_POINTER, node->span);
        break;
    case NODE_CALL:
        /* WEXITSTATUS and its like are macros in C, so there is nothing to link them to. */
        if (node->symbol->kind == SYMBOL_LIBRARY && isupper((unsigned char)node->name->text[0]))
            dialect_use_extension(program, node->name_span);
        if (symbol_is_variable(node->symbol))
            dialect_use(program, CONSTRUCT_FUNCTION_POINTER, node->name_span);
        break;
    case NODE_OP1:
        if (node->op == M_DEREF) dialect_use(program, CONSTRUCT_DEREFERENCE, node->span);
        break;
    case NODE_OP2:
        if (program->dialect == PMC_DIALECT_PMC) check_grouping(program, node);
        break;
    case NODE_SET_DEREF:
    case NODE_OPSET_DEREF: check_store(program, node); break;
    case NODE_ASSERT: dialect_use_word(program, CONSTRUCT_PREDEFINED, node->span, "assert"); break;
    default: break;
    }
}

static void check_statement(Program *program, const Node *node, Leaving leaving) {
    switch (node->kind) {
    case NODE_CDECL: check_declaration(program, node); break;
    case NODE_CBLOCK: check_block(program, node); break;
    case NODE_CSWITCH: check_cases(program, node->items); break;
    case NODE_CTRY: check_try(program, node); break;
    case NODE_CWHILE:
        if (dialect_is_cmm(program->dialect) && node->condition->sugar == SUGAR_IMPLIED)
            note_pitfall(program, node->span,
                         "most compilers of C-- mishandle a 'for' with no condition");
        break;
    case NODE_CRETURN:
        if (leaving.by_return && program->dialect != PMC_DIALECT_CMM)
            dialect_use(program, CONSTRUCT_RETURN_FROM_TRY, node->span);
        break;
    case NODE_CBREAK:
    case NODE_CCONTINUE:
        if (node->kind == NODE_CBREAK ? leaving.by_break : leaving.by_continue)
            dialect_use(program, CONSTRUCT_JUMP_FROM_TRY, node->span);
        break;
    default: break;
    }
}

static void check_name(Program *program, const Node *node) {
    if (!node->name || node->kind == NODE_STRING) return;
    if (strcmp(node->name->text, "linux") == 0 || strcmp(node->name->text, "unix") == 0)
        note_pitfall(program, node->span, "cpp defines the names linux and unix as 1");
}

static void check(Program *program, const Node *node, Leaving leaving) {
    check_name(program, node);
    if (node_is_expression(node))
        check_expression(program, node);
    else
        check_statement(program, node, leaving);

    if (node->kind == NODE_CWHILE) leaving.by_continue = false;
    if (node->kind == NODE_CWHILE || node->kind == NODE_CSWITCH) leaving.by_break = false;
    for (Children each = tree_children(node); tree_next(&each);) {
        bool is_try_body = node->kind == NODE_CTRY && each.child == node->body;
        check(program, each.child, is_try_body ? (Leaving){true, true, true} : leaving);
    }
}

void dialect_check_tree(Program *program) {
    if (program->dialect == PMC_DIALECT_ANY) return;
    if (span_is_known(program->base.diagnostics.ignored_directive))
        note_pitfall(program, program->base.diagnostics.ignored_directive,
                     "cpp hands system headers and pragmas on to the compiler");
    check(program, program->root, (Leaving){0});
}
