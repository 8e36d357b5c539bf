#include "parser/checks/resolve.h"

#include <string.h>

#include "parser/checks/builtins.h"
#include "parser/checks/scopes.h"
#include "parser/dialects/dialect.h"
#include "parser/grammar/foreign.h"
#include "parser/refuse.h"
#include "parser/tree/build.h"

typedef struct {
    Program *program;
    Scopes scopes;
    bool is_variadic; /* the function being walked */
} Resolver;

static void resolve(Resolver *resolver, Node *node);

static void resolve_children(Resolver *resolver, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);) resolve(resolver, each.child);
}

/* ---- Uses of names */

static NOINLINE void report_undeclared(Resolver *resolver, const Node *node) {
    Program *program = resolver->program;
    if (foreign_refuse_word(program, node->name, node->name_span)) return;
    if (builtin_is_named(node->name))
        REFUSE(program, node->name_span, "'%s' can only be called", node->name->text);
    else
        REFUSE(program, node->name_span, "undeclared variable '%s'%s", node->name->text,
               scopes_suggest(&resolver->scopes, node->name));
}

static const PreludeConstant *constant_named(const Resolver *resolver, const Name *name) {
    const Meaning *meaning = scopes_meaning(&resolver->scopes, name);
    return meaning->declared ? NULL : meaning->constant;
}

static void bind_variable(Resolver *resolver, Node *node) {
    node->symbol = scopes_find(&resolver->scopes, node->name);
    if (node->symbol->kind == SYMBOL_UNKNOWN) report_undeclared(resolver, node);
}

static void resolve_var(Resolver *resolver, Node *node) {
    const PreludeConstant *constant = constant_named(resolver, node->name);
    if (constant) {
        node->kind = NODE_CST;
        node->value = constant->value;
        if (constant->is_extension) dialect_use_extension(resolver->program, node->span);
    } else {
        bind_variable(resolver, node);
    }
}

/* The rules for x = e and x[i] = e need a variable. A function or a constant goes the way of any
 * other expression: SET_DEREF(&x, e), which the checks refuse, or SET_DEREF(&x[i], e). */
static NOINLINE void store_through_address(Arena *arena, Node *store) {
    Node *place = build_over(build_var(arena, store->name), store->name_span);
    place->name_span = store->name_span;
    if (store->index) place = build_binary(arena, S_INDEX, place, store->index);
    store->kind = store->op == OP_NONE ? NODE_SET_DEREF : NODE_OPSET_DEREF;
    store->sugar = SUGAR_INDEXED_STORE;
    store->name = NULL;
    store->address = build_unary(arena, M_ADDR, place);
}

static void resolve_store(Resolver *resolver, Node *store) {
    if (constant_named(resolver, store->name) ||
        symbol_is_function(scopes_find(&resolver->scopes, store->name)))
        store_through_address(&resolver->program->base.arena, store);
    else
        bind_variable(resolver, store);
    resolve_children(resolver, store);
}

static NOINLINE void bind_callee(Resolver *resolver, Node *call) {
    call->symbol = scopes_find(&resolver->scopes, call->name);
    bool is_unknown = call->symbol->kind == SYMBOL_UNKNOWN;
    if (is_unknown && builtin_is_named(call->name)) {
        builtin_rewrite_call(&resolver->scopes, call, resolver->is_variadic);
        return;
    }
    call->site = scopes_add_site(&resolver->scopes, call->span, call->name);
    if (is_unknown && !foreign_refuse_word(resolver->program, call->name, call->name_span))
        diagnostics_warning(&resolver->program->base.diagnostics, call->name_span,
                            "unknown function '%s'%s", call->name->text,
                            scopes_suggest(&resolver->scopes, call->name));
}

/* ---- Declarations */

static bool is_prototype(const Resolver *resolver, const Node *node, SymbolKind kind) {
    if (node->kind != NODE_CDECL || node->operand) return false;
    if (node->sugar != SUGAR_NO_PARAMETERS) return node->sugar == SUGAR_PROTOTYPE;
    const Meaning *meaning = scopes_meaning(&resolver->scopes, node->name);
    /* In pmc it is a variable. A global would then clash with the function: say why. */
    if (resolver->program->dialect == PMC_DIALECT_PMC)
        return meaning->is_function && kind == SYMBOL_GLOBAL;
    return meaning->is_function || meaning->library;
}

static void drop_prototypes(Resolver *resolver, Nodes *declarations, SymbolKind kind) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < declarations->count; i++) {
        Node *node = declarations->at[i];
        if (is_prototype(resolver, node, kind))
            dialect_use(resolver->program, CONSTRUCT_PROTOTYPE, node->span);
        else
            declarations->at[kept++] = node;
    }
    declarations->count = kept;
}

/* `FILE *f = …;` parses as a product. If FILE means nothing, it was meant as a declaration. */
static NOINLINE bool recover_declaration(Resolver *resolver, Node *statement) {
    Node *product = statement->operand;
    if (product->kind == NODE_ESEQ && product->items.count > 0) product = product->items.at[0];
    if (product->sugar == SUGAR_INDEXED_STORE) product = product->address->operand;
    if (product->kind != NODE_OP2 || product->op != S_MUL) return false;
    Node *type = product->left, *variable = product->right;
    while (variable->op == M_DEREF) variable = variable->operand;
    if (type->kind != NODE_VAR || variable->kind != NODE_VAR) return false;
    if (constant_named(resolver, type->name) ||
        scopes_find(&resolver->scopes, type->name)->kind != SYMBOL_UNKNOWN ||
        scopes_find(&resolver->scopes, variable->name)->kind != SYMBOL_UNKNOWN)
        return false;

    foreign_refuse_type(resolver->program, type->name, type->name_span);
    scopes_declare(&resolver->scopes, variable, SYMBOL_LOCAL);
    statement->operand = variable;
    return true;
}

static void drop_empty_declarations(Nodes *statements) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < statements->count; i++)
        if (statements->at[i]->kind != NODE_CLOCAL || statements->at[i]->items.count > 0)
            statements->at[kept++] = statements->at[i];
    statements->count = kept;
}

static void resolve_scope(Resolver *resolver, Node *node) {
    uint32_t mark = scopes_open(&resolver->scopes);
    resolve_children(resolver, node);
    scopes_close(&resolver->scopes, mark);
    drop_empty_declarations(&node->items);
}

static void resolve(Resolver *resolver, Node *node) {
    switch (node->kind) {
    case NODE_VAR: resolve_var(resolver, node); break;
    case NODE_STRING: scopes_add_string(&resolver->scopes, node); break;
    case NODE_VA_START:
    case NODE_VA_ARG: bind_variable(resolver, node); break;
    case NODE_SET_VAR:
    case NODE_SET_ARRAY:
    case NODE_OPSET_VAR:
    case NODE_OPSET_ARRAY: resolve_store(resolver, node); break;
    case NODE_OP1:
        resolve(resolver, node->operand);
        if (node->op == M_ADDR && node->operand->kind == NODE_VAR)
            node->operand->symbol->has_address = symbol_is_variable(node->operand->symbol);
        break;
    case NODE_CALL:
        resolve_children(resolver, node);
        bind_callee(resolver, node);
        break;
    case NODE_CEXPR:
        if (!recover_declaration(resolver, node)) resolve(resolver, node->operand);
        break;
    case NODE_CLOCAL:
        drop_prototypes(resolver, &node->items, SYMBOL_LOCAL);
        resolve_children(resolver, node);
        break;
    case NODE_CDECL: /* the initialiser does not see the name */
        resolve_children(resolver, node);
        scopes_declare(&resolver->scopes, node, SYMBOL_LOCAL);
        break;
    case NODE_CBLOCK:
    case NODE_CATCH: resolve_scope(resolver, node); break;
    default: resolve_children(resolver, node);
    }
    build_measure(node);
}

/* ---- The top level */

static void report_twice(Program *program, const Node *again, const Symbol *first,
                         const char *complaint) {
    diagnostics_error(&program->base.diagnostics, again->name_span, "'%s' %s", again->name->text,
                      complaint);
    /* What one dialect takes for a variable, another may take for a prototype. */
    if (again->sugar != SUGAR_NO_PARAMETERS && first->declaration->sugar != SUGAR_NO_PARAMETERS)
        program->is_invalid_everywhere = true;
    diagnostics_note(&program->base.diagnostics, first->declaration->name_span,
                     "the first is here");
}

static void resolve_function(Resolver *resolver, Node *function) {
    uint32_t mark = scopes_open(&resolver->scopes);
    for (uint32_t i = 0; i < function->items.count; i++) {
        Node *parameter = function->items.at[i];
        const Symbol *earlier = scopes_meaning(&resolver->scopes, parameter->name)->declared;
        if (earlier && earlier->kind == SYMBOL_LOCAL)
            report_twice(resolver->program, parameter, earlier, "is a duplicate parameter");
        scopes_declare(&resolver->scopes, parameter, SYMBOL_LOCAL);
    }
    resolver->is_variadic = function->is_variadic;
    resolve(resolver, function->body);
    resolver->is_variadic = false;
    scopes_close(&resolver->scopes, mark);
}

static void define(Resolver *resolver, Node *definition) {
    Program *program = resolver->program;
    const Symbol *earlier = scopes_meaning(&resolver->scopes, definition->name)->declared;
    if (earlier && earlier->declaration)
        report_twice(program, definition, earlier, "is defined twice");
    if (builtin_is_named(definition->name) && !dialect_is_cmm(program->dialect))
        REFUSE(program, definition->name_span, "'%s' is built in, and cannot be defined",
               definition->name->text);

    bool is_function = definition->kind == NODE_CFUN;
    Symbol *symbol = scopes_declare(&resolver->scopes, definition,
                                    is_function ? SYMBOL_FUNCTION : SYMBOL_GLOBAL);
    if (is_function && strcmp(definition->name->text, "main") == 0) program->main = symbol;
}

/* Top-level names are visible in the whole file, so all are defined before any is looked up. */
void resolve_program(Program *program, const Prelude *prelude) {
    Resolver resolver = {program, .scopes = scopes_new(program, prelude)};
    Node *root = program->root;
    for (Children each = tree_children(root); tree_next(&each);)
        if (each.child->kind == NODE_CFUN)
            scopes_meaning(&resolver.scopes, each.child->name)->is_function = true;
    drop_prototypes(&resolver, &root->items, SYMBOL_GLOBAL);
    for (Children each = tree_children(root); tree_next(&each);) define(&resolver, each.child);

    for (Children each = tree_children(root); tree_next(&each);) {
        if (each.child->kind == NODE_CFUN)
            resolve_function(&resolver, each.child);
        else
            resolve_children(&resolver, each.child);
        build_measure(each.child);
    }
    build_measure(root);
}
