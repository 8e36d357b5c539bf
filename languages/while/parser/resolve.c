#include "languages/while/parser/resolve.h"

#include <stdlib.h>

typedef struct {
    Program *program;
    uint32_t *locals; /* by the id of a name: its slot plus 1, or 0 */
    uint32_t local_count;
} Resolver;

static void resolve(Resolver *resolver, Node *node);

static void resolve_lambda(Resolver *resolver, Node *lambda) {
    Arena *arena = &resolver->program->base.arena;
    uint32_t *local = &resolver->locals[lambda->name->id], outer = *local;
    LIST_PUSH(arena, &resolver->program->lambdas, lambda);
    if (!lambda->title) lambda->title = arena_printf(arena, "λ%s", lambda->name->text);
    lambda->captured = resolver->local_count;
    if (!outer) *local = ++resolver->local_count;
    lambda->slot = *local - 1;
    resolve(resolver, lambda->body);
    resolver->local_count = lambda->captured;
    *local = outer;
}

static void resolve_constant(Node *constant) {
    if (constant->name->length <= MAX_SMALL_DIGITS)
        constant->small = strtoll(constant->name->text, NULL, 10);
    else
        constant->slot = global_slot(constant->name);
}

static void resolve_variable(const Resolver *resolver, Node *node) {
    uint32_t local = resolver->locals[node->name->id];
    node->is_local = local > 0;
    node->slot = local ? local - 1 : global_slot(node->name);
}

static void resolve(Resolver *resolver, Node *node) {
    for (; node->kind == NODE_SEQ; node = node->rest) {
        node->id = resolver->program->node_count++;
        resolve(resolver, node->first);
    }
    node->id = resolver->program->node_count++;
    if (node->kind == NODE_LAMBDA) {
        resolve_lambda(resolver, node);
        return;
    }
    if (node->kind == NODE_CONST) resolve_constant(node);
    if (node->kind == NODE_VAR || node->kind == NODE_ASN) resolve_variable(resolver, node);
    if ((node->kind == NODE_ASN || node->kind == NODE_FIELD_ASN) &&
        node->assigned->kind == NODE_LAMBDA)
        node->assigned->title = node->name->text;
    for (int i = 0; i < NODE_PARTS; i++)
        if (node->parts[i]) resolve(resolver, node->parts[i]);
}

void while_resolve(Program *program) {
    uint32_t *locals = ARENA_ARRAY(&program->base.arena, uint32_t, program->base.names.by_id.count);
    resolve(&(Resolver){program, locals, 0}, program->root);
}
