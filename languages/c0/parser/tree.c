#include "languages/c0/parser/tree.h"

Symbol *c0_symbol(Program *program, const Name *name) {
    Arena *arena = &program->base.arena;
    while (program->symbols.count <= name->id)
        LIST_PUSH(arena, &program->symbols, ARENA_NEW(arena, Symbol));
    return program->symbols.at[name->id];
}

Node *c0_new_node(Program *program, const Node *model, Node *const *parts, uint32_t count) {
    Node *node = arena_alloc(&program->base.arena, sizeof *node + count * sizeof *parts);
    *node = *model;
    node->id = program->node_count++;
    node->count = count;
    for (uint32_t i = 0; i < count; i++) {
        node->parts[i] = parts[i];
        if (parts[i]->height > node->height) node->height = parts[i]->height;
    }
    if (++node->height > program->height) program->height = node->height;
    return node;
}
