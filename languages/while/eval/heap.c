/* A mark-and-sweep collector, which runs each time that the heap has doubled. */
#include "languages/while/eval/heap.h"

#include <stdlib.h>

#include "languages/while/eval/endings.h"
#include "languages/while/eval/trace/trace.h"

enum {
    LEAST_GROWTH = 256 << 10,
    /* A run at the edge of its budget would collect all the time, so it may go this part over. */
    OVERDRAFT = 16,
};

static size_t closure_size(const Node *lambda) {
    return sizeof(Closure) + lambda->captured * sizeof(Val);
}

static size_t big_size(const mp_int *number) {
    return sizeof(Big) + (size_t)number->alloc * sizeof(mp_digit);
}

/* Gives the size that it had. */
static size_t free_cell(Val v) {
    size_t size = 0;
    switch (v.cell->kind) {
    case CELL_INTEGER:
        size = big_size(&v.big->number);
        mp_clear(&v.big->number);
        free(v.big->decimal);
        break;
    case CELL_CLOSURE: size = closure_size(v.closure->lambda); break;
    case CELL_OBJECT:
        size = sizeof(Object) + v.object->capacity * sizeof(Field);
        free(v.object->fields);
        break;
    }
    free(v.cell);
    return size;
}

static void mark(Cell **pending, Val v) {
    if (!v.bits || is_small(v) || v.cell->is_marked) return;
    v.cell->is_marked = true;
    v.cell->next_marked = *pending;
    *pending = v.cell;
}

static void mark_all(const Machine *m) {
    Cell *pending = NULL;
    for (uint32_t i = 0; i <= m->program->base.names.by_id.count; i++)
        mark(&pending, m->globals[i]);
    for (const Val *held = m->bottom; held < m->top; held++) mark(&pending, *held);
    while (pending) {
        Val v = {.cell = pending};
        pending = pending->next_marked;
        for (uint32_t i = 0; v.cell->kind == CELL_CLOSURE && i < v.closure->lambda->captured; i++)
            mark(&pending, v.closure->captured[i]);
        for (uint32_t i = 0; v.cell->kind == CELL_OBJECT && i < v.object->count; i++)
            mark(&pending, v.object->fields[i].value);
    }
}

static void sweep(Machine *m) {
    for (Cell **link = &m->heap.cells; *link;) {
        Val v = {.cell = *link};
        if (v.cell->is_marked) {
            v.cell->is_marked = false;
            link = &v.cell->next;
            continue;
        }
        *link = v.cell->next;
        while_trace_reclaim(m, v);
        m->heap.bytes -= free_cell(v);
    }
}

/* False if the budget has no room for so many more bytes, even after a collection. */
static bool make_room(Machine *m, size_t size) {
    Heap *heap = &m->heap;
    if (heap->bytes + size <= heap->next_collection) return true;
    mark_all(m);
    sweep(m);
    uint64_t live = heap->bytes + size, budget = m->options->max_memory;
    if (live > budget) return false;
    uint64_t room = budget - live > budget / OVERDRAFT ? budget - live : budget / OVERDRAFT;
    uint64_t roots = (uint64_t)(m->top - m->bottom) + m->program->base.names.by_id.count;
    uint64_t growth = live + roots * sizeof(Val) + LEAST_GROWTH;
    heap->next_collection = live + (growth < room ? growth : room);
    return true;
}

static _Noreturn void end_by_memory(Machine *m, const Node *node, size_t size) {
    while_end_by_budget(
        m, node,
        budget_refuse_memory(&m->report->arena, size, m->heap.bytes, m->options->max_memory));
}

void while_heap_charge(Machine *m, const Node *node, size_t size) {
    if (!make_room(m, size)) end_by_memory(m, node, size);
    m->heap.bytes += size;
}

static void *enrol(Machine *m, const Node *node, void *room, CellKind kind) {
    Cell *cell = room;
    if (!cell) while_end_by_budget(m, node, BUDGET_OUT_OF_MEMORY);
    *cell = (Cell){m->heap.cells, .kind = kind};
    return m->heap.cells = cell;
}

Closure *while_new_closure(Machine *m, const Node *lambda) {
    while_heap_charge(m, lambda, closure_size(lambda));
    Closure *closure = enrol(m, lambda, malloc(closure_size(lambda)), CELL_CLOSURE);
    closure->lambda = lambda;
    closure->environment = NULL;
    for (uint32_t i = 0; i < lambda->captured; i++) closure->captured[i] = m->locals[i];
    return closure;
}

Object *while_new_object(Machine *m, const Node *node) {
    while_heap_charge(m, node, sizeof(Object));
    Object *object = enrol(m, node, malloc(sizeof *object), CELL_OBJECT);
    *object = (Object){object->cell, .number = ++m->heap.objects_made};
    return object;
}

Big *while_new_big(Machine *m, const Node *node, mp_int *number) {
    size_t size = big_size(number);
    bool has_room = make_room(m, size);
    Big *big = has_room ? malloc(sizeof *big) : NULL;
    if (!big) mp_clear(number);
    if (!has_room) end_by_memory(m, node, size);
    enrol(m, node, big, CELL_INTEGER);
    *big = (Big){big->cell, *number, NULL};
    m->heap.bytes += size;
    return big;
}

static void add_room_for_fields(Machine *m, const Node *node, Object *object, Val v) {
    uint32_t more = object->capacity ? object->capacity : 2;
    Val location = {.object = object};
    hold(m, location);
    hold(m, v);
    while_heap_charge(m, node, more * sizeof(Field));
    let_go(m, v);
    let_go(m, location);
    Field *fields = realloc(object->fields, (object->capacity + more) * sizeof *fields);
    if (!fields) while_end_by_budget(m, node, BUDGET_OUT_OF_MEMORY);
    object->fields = fields;
    object->capacity += more;
}

void while_set_field(Machine *m, const Node *node, Object *object, Val v) {
    Field *field = field_of(object, node->name);
    if (!field && object->count == object->capacity) add_room_for_fields(m, node, object, v);
    *(field ? field : &object->fields[object->count++]) = (Field){node->name, v};
}

void while_heap_free(Heap *heap) {
    for (Cell *next; heap->cells; heap->cells = next) {
        next = heap->cells->next;
        free_cell((Val){.cell = heap->cells});
    }
}
