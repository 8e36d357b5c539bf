#include "parser/layout/frames.h"

#include "parser/layout/case_table.h"

typedef struct {
    Arena *arena;
    Symbol *function;
} Layout;

static uint32_t take_slots(const Symbol *variable, uint32_t *size) {
    uint32_t slot = *size;
    *size += variable->has_address ? CELL_SLOTS : 1;
    return slot;
}

/* No two locals share a slot, because an address stays usable until its function returns. */
static void place_local(const Layout *layout, Symbol *local, Symbols *scope) {
    local->slot = take_slots(local, &layout->function->frame_size);
    if (!local->has_address) return;
    LIST_PUSH(layout->arena, &layout->function->cells, local);
    LIST_PUSH(layout->arena, scope, local);
}

static void place_locals(const Layout *layout, Node *node, Symbols *scope) {
    if (!node || node_is_expression(node)) return;
    if (node->kind == NODE_CDECL) place_local(layout, node->symbol, scope);

    Symbols own = {0};
    Symbols *inner = node->kind == NODE_CBLOCK || node->kind == NODE_CATCH ? &own : scope;
    for (int i = 0; i < NODE_PARTS; i++) place_locals(layout, node->parts[i], inner);
    for (uint32_t i = 0; i < node->items.count; i++) place_locals(layout, node->items.at[i], inner);
    if (own.count) node->cells = arena_copy(layout->arena, &own, sizeof own);
}

/* Tells each node its slot, and grows the frame to hold the arguments of every call. */
static void annotate(const Layout *layout, Node *node, uint32_t first_free) {
    if (!node) return;
    if (node->symbol) node->slot = node->symbol->slot;
    if (node->kind == NODE_CSWITCH) node->cases = case_table_build(layout->arena, node);
    if (node->kind == NODE_CALL) {
        node->argument_slot = first_free;
        first_free += node->items.count;
        if (first_free > layout->function->frame_size) layout->function->frame_size = first_free;
    }
    for (int i = 0; i < NODE_PARTS; i++) annotate(layout, node->parts[i], first_free);
    for (uint32_t i = 0; i < node->items.count; i++)
        annotate(layout, node->items.at[i], first_free);
}

static void lay_out_function(Arena *arena, Symbol *function) {
    Layout layout = {arena, function};
    Node *definition = function->declaration;
    Symbols outermost = {0};
    function->frame_size = definition->items.count + definition->is_variadic;
    for (uint32_t i = 0; i < definition->items.count; i++) {
        Symbol *parameter = definition->items.at[i]->symbol;
        parameter->slot = i;
        if (parameter->has_address) place_local(&layout, parameter, &outermost);
    }
    place_locals(&layout, definition->body, &outermost);
    annotate(&layout, definition, function->frame_size);
}

void frames_lay_out(Program *program) {
    for (uint32_t i = 0; i < program->globals.count; i++) {
        Symbol *global = program->globals.at[i];
        global->slot = take_slots(global, &program->global_slots);
        if (global->declaration) global->declaration->slot = global->slot;
    }
    for (uint32_t i = 0; i < program->functions.count; i++) {
        Symbol *function = program->functions.at[i];
        lay_out_function(&program->base.arena, function);
        if (function->frame_size > program->largest_frame)
            program->largest_frame = function->frame_size;
    }
}
