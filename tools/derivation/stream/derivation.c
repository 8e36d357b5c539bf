/* Building the tree from the events. */
#include "tools/derivation/stream/derivation.h"

static Inference **open_node(Derivation *derivation, uint32_t thread) {
    while (derivation->open.count <= thread) LIST_PUSH(derivation->arena, &derivation->open, NULL);
    return &derivation->open.at[thread];
}

static void append(Derivation *derivation, Inference *node, Entry entry) {
    Entry *copy = arena_copy(derivation->arena, &entry, sizeof entry);
    *(node->last ? &node->last->next : &node->first) = copy;
    node->last = copy;
    derivation->bytes += sizeof entry;
}

static Side keep_side(Derivation *derivation, Side side) {
    if (side_equals(side, derivation->latest)) return derivation->latest;
    derivation->bytes += side_size(side) - side.form->slot_count * sizeof(Value);
    return derivation->latest = side_copy(derivation->arena, side);
}

static Inference *enter(Derivation *derivation, Inference *parent, const Event *event) {
    Inference *node = ARENA_NEW(derivation->arena, Inference);
    *node = (Inference){
        .term = event->enter.term,
        .rule = event->enter.rule,
        .role = event->enter.role,
        .follows_gap = event->enter.follows_gap,
        .premise = event->enter.premise,
        .thread = derivation->thread,
        .index = derivation->nodes.count,
        .in = keep_side(derivation, event->enter.in),
        .entered = ++derivation->clock,
        .parent = parent,
    };
    LIST_PUSH(derivation->arena, &derivation->nodes, node);
    derivation->bytes += sizeof *node;
    if (parent) append(derivation, parent, (Entry){.time = node->entered, .premise = node});
    return node;
}

/* Concludes a node and the chain that was handed over to it. Gives the node around them. */
static Inference *conclude(Derivation *derivation, Inference *node, Side out) {
    for (;; node = node->parent) {
        node->out = out;
        node->concluded = ++derivation->clock;
        if (node->role != ROLE_REST) return node->role == ROLE_THREAD ? NULL : node->parent;
    }
}

static void note(Derivation *derivation, Inference *node, const Event *event) {
    bool is_meaning = event->kind == EVENT_MEANING;
    derivation->bytes += is_meaning ? value_size(event->meaning.value) : event_size(event);
    append(derivation, node,
           (Entry){.time = ++derivation->clock, .event = event_copy(derivation->arena, event)});
}

static void add_to_node(Derivation *derivation, Inference *node, const Event *event) {
    switch (event->kind) {
    case EVENT_NARROW:
    case EVENT_HAND_OVER: node->rule = event->conclude.rule; break;
    case EVENT_CONCLUDE:
        node->rule = event->conclude.rule;
        *open_node(derivation, derivation->thread) =
            conclude(derivation, node, keep_side(derivation, event->conclude.out));
        break;
    case EVENT_SPAWN: *open_node(derivation, event->thread) = node; break;
    case EVENT_ABANDON: *open_node(derivation, derivation->thread) = NULL; break;
    default: note(derivation, node, event); break;
    }
}

/* A run can be stuck after its last conclusion, on an undefined exit status. */
static void finish(Derivation *derivation, Inference *open, Finish how) {
    derivation->finish = how;
    derivation->ended_in = open;
    if (open && how.open && open->term == how.open->term) open->rule = how.open->rule;
    if (!open && how.ending.outcome == PMC_STUCK && derivation->nodes.count)
        derivation->ended_in = derivation->nodes.at[0];
}

void derivation_add(Derivation *derivation, const Event *event) {
    Inference **open = open_node(derivation, derivation->thread);
    switch (event->kind) {
    case EVENT_START: derivation->start = event->start; break;
    case EVENT_FINISH: finish(derivation, *open, event->finish); break;
    case EVENT_SWITCH: derivation->thread = event->thread; break;
    case EVENT_ENTER: *open = enter(derivation, *open, event); break;
    default:
        if (*open) add_to_node(derivation, *open, event);
        break;
    }
}

void derivation_walk(const Derivation *derivation, Visitor visitor) {
    if (derivation->nodes.count == 0) return;
    Arena arena = {0};
    LIST(const Entry *) way_back = {0};
    const Inference *node = derivation->nodes.at[0];
    const Entry *entry = node->first;
    visitor.enter(visitor.context, node);
    for (;;) {
        while (entry && !entry->premise) entry = entry->next;
        if (entry) {
            LIST_PUSH(&arena, &way_back, entry->next);
            node = entry->premise;
            entry = node->first;
            visitor.enter(visitor.context, node);
            continue;
        }
        visitor.leave(visitor.context, node);
        if (way_back.count == 0) break;
        entry = way_back.at[--way_back.count];
        node = node->parent;
    }
    arena_free(&arena);
}
