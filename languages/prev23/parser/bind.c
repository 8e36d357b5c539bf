/* §3.1 Name binding, and with it the graph of types and the slots of each frame. */
#include <inttypes.h>
#include <stdlib.h>

#include "languages/prev23/parser/types.h"
#include "support/near_name.h"

typedef struct {
    Node *declaration;
    uint32_t hidden; /* the entry that had this name before, or 0 */
    Node *owner;     /* the function whose frame has it, or NULL */
    const Node *latest_borrower;
} Entry;

typedef struct {
    Program *program;
    Arena *arena;
    Diagnostics *diagnostics;
    LIST(Entry) entries; /* in scope, the innermost last. The first is for no name */
    uint32_t *visible;   /* by the id of a name, its entry */
    LIST(const Type *) types;
    Node *function; /* or NULL */
    uint32_t free_slot;
} Binder;

static void bind(Binder *b, Node *node);

static uint32_t level(const Binder *b) { return b->function ? b->function->level : 0; }

static uint32_t take_slot(Binder *b) {
    if (b->free_slot >= b->program->largest_frame) b->program->largest_frame = b->free_slot + 1;
    return b->free_slot++;
}

static Type *new_type(Binder *b, TypeKind kind, const Node *phrase) {
    Type *type = ARENA_NEW(b->arena, Type);
    *type = (Type){kind, ++b->program->type_count, .phrase = phrase, .state = UNMEASURED};
    LIST_PUSH(b->arena, &b->types, type);
    return type;
}

static void report_twice(Binder *b, const Node *first, const Node *second, const char *where) {
    diagnostics_error(b->diagnostics, second->name_span, "'%s' is declared twice in one %s",
                      second->name->text, where);
    diagnostics_note(b->diagnostics, first->name_span, "this is the first declaration");
}

/* One scope, of these declarations. */
static void declare(Binder *b, Node **declarations, uint32_t count) {
    uint32_t first = b->entries.count;
    for (uint32_t i = 0; i < count; i++) {
        Node *node = declarations[i];
        uint32_t *visible = &b->visible[node->name->id];
        if (*visible >= first) report_twice(b, b->entries.at[*visible].declaration, node, "scope");
        LIST_PUSH(b->arena, &b->entries, ((Entry){node, *visible, .owner = b->function}));
        *visible = b->entries.count - 1;
        node->level = level(b) + (node->kind == NODE_FUN);
        if (node->kind == NODE_TYP) node->type = new_type(b, TYPE_NAMED, node);
        if (node->kind == NODE_VAR) node->slot = take_slot(b);
    }
}

static void leave_scopes(Binder *b, uint32_t count) {
    while (b->entries.count > count) {
        const Entry *entry = &b->entries.at[--b->entries.count];
        b->visible[entry->declaration->name->id] = entry->hidden;
    }
}

static const char *noun(NodeKind kind) {
    return kind == NODE_TYP ? "a type" : kind == NODE_VAR ? "a variable" : "a function";
}

static void report_unbound(Binder *b, const Node *use, NodeKind wanted) {
    enum { MOST_HINTS = 20, SHORTEST_HINTED = 3 };
    const char *name = use->name->text;
    diagnostics_error(b->diagnostics, use->name_span, "'%s' is not declared here", name);
    if (b->diagnostics->errors > MOST_HINTS) return;
    const Nodes *globals = &b->program->root->items;
    for (uint32_t i = 0; i < globals->count; i++) {
        if (globals->at[i]->name != use->name) continue;
        diagnostics_note(b->diagnostics, globals->at[i]->name_span,
                         "it is declared later; a group sees only itself and earlier groups");
        return;
    }
    NearName search = near_name_start(name);
    for (uint32_t i = b->entries.count - 1; i > 0; i--)
        if (b->entries.at[i].declaration->kind == wanted)
            near_name_offer(&search, b->entries.at[i].declaration->name->text);
    if (search.best && use->name->length >= SHORTEST_HINTED)
        diagnostics_note(b->diagnostics, (Span){0}, "did you mean '%s'?", search.best);
}

/* ⟦identifier⟧BIND. NULL, after an error, unless it is of the kind that is wanted. */
static Entry *look_up(Binder *b, Node *use, NodeKind wanted) {
    Entry *entry = &b->entries.at[b->visible[use->name->id]];
    if (!entry->declaration) {
        report_unbound(b, use, wanted);
    } else if (entry->declaration->kind != wanted) {
        diagnostics_error(b->diagnostics, use->name_span, "'%s' is %s, and %s is needed here",
                          use->name->text, noun(entry->declaration->kind), noun(wanted));
        diagnostics_note(b->diagnostics, entry->declaration->name_span, "it is declared here");
    } else {
        use->declaration = entry->declaration;
    }
    return use->declaration ? entry : NULL;
}

static void bind_variable(Binder *b, Node *use) {
    Entry *entry = look_up(b, use, NODE_VAR);
    if (!entry) return;
    use->slot = entry->declaration->slot;
    use->level = entry->declaration->level;
    use->home = entry->owner == b->function ? HOME_LOCAL : entry->owner ? HOME_OUTER : HOME_GLOBAL;
    if (use->home != HOME_OUTER || entry->latest_borrower == b->function) return;
    entry->owner->facts |= IS_LENT;
    entry->latest_borrower = b->function;
    LIST_PUSH(b->arena, &b->function->borrowed, entry->declaration);
}

/* A variable needs a block once its address is more than the left side of an assignment. */
static void mark_place(Node *place, bool is_assigned) {
    place->facts |= IS_PLACE;
    if (place->kind == NODE_PAREN) mark_place(place->operand, false);
    if (place->kind == NODE_NAME && place->declaration && !is_assigned)
        place->declaration->facts |= IN_BLOCK;
}

static void bind_function(Binder *b, Node *function) {
    Node *outer = b->function;
    uint32_t free_slot = b->free_slot, count = b->entries.count;
    for (uint32_t i = 0; i < function->items.count; i++) bind(b, function->items.at[i]);
    bind(b, function->described);
    function->type = function->described->type;
    function->variables = function->items;
    if (function->level > b->program->deepest_level) b->program->deepest_level = function->level;

    b->function = function;
    b->free_slot = 0;
    declare(b, function->items.at, function->items.count);
    if (function->body) bind(b, function->body);
    leave_scopes(b, count);
    b->function = outer;
    b->free_slot = free_slot;
}

/* Of a `let` or the program. Each group is a scope, which lasts to the end of the whole. */
static void bind_groups(Binder *b, Node *node) {
    Node **items = node->items.at;
    for (uint32_t first = 0, end; first < node->items.count; first = end) {
        for (end = first + 1; end < node->items.count && !items[end]->starts_group;) end++;
        declare(b, items + first, end - first);
        for (uint32_t i = first; i < end; i++) {
            bind(b, items[i]);
            if (items[i]->kind == NODE_VAR) LIST_PUSH(b->arena, &node->variables, items[i]);
        }
    }
    if (node->body) bind(b, node->body);
}

static int compare_components(const void *left, const void *right) {
    const Node *a = *(const Node *const *)left, *b = *(const Node *const *)right;
    return a->name != b->name ? (int)a->name->id - (int)b->name->id : (int)a->id - (int)b->id;
}

static const Type *record_type(Binder *b, const Node *phrase) {
    Type *type = new_type(b, TYPE_RECORD, phrase);
    uint32_t count = phrase->items.count;
    const Node **sorted = arena_copy(b->arena, phrase->items.at, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_components);
    for (uint32_t i = 1; i < count; i++)
        if (sorted[i]->name == sorted[i - 1]->name)
            report_twice(b, sorted[i - 1], sorted[i], "record");
    type->length = count;
    type->by_name = sorted;
    return type;
}

/* T2 says what is wrong with a size that is no good. */
static const Type *array_type(Binder *b, const Node *phrase) {
    if (!is_array_length(phrase->length)) return atom(TYPE_WRONG);
    Type *type = new_type(b, TYPE_ARRAY, phrase);
    type->length = phrase->length->constant;
    type->element = phrase->element->type;
    return type;
}

static const Type *pointer_type(Binder *b, const Node *phrase) {
    Type *type = new_type(b, TYPE_POINTER, phrase);
    type->size = WORD_BYTES;
    type->element = phrase->operand->type;
    type->state = MEASURED;
    return type;
}

/* Its parts are bound. */
static void complete(Binder *b, Node *node) {
    switch (node->kind) {
    case NODE_ARRAY_TYPE: node->type = array_type(b, node); break;
    case NODE_RECORD_TYPE: node->type = record_type(b, node); break;
    case NODE_POINTER_TYPE: node->type = pointer_type(b, node); break;
    case NODE_PAREN_TYPE:
    case NODE_COMPONENT:
    /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the grammar gives each a part */
    case NODE_VAR: node->type = node->parts[0]->type; break;
    case NODE_NAMED_TYPE:
        node->type = look_up(b, node, NODE_TYP) ? node->declaration->type : atom(TYPE_WRONG);
        break;
    case NODE_NAME: bind_variable(b, node); break;
    case NODE_CALL: look_up(b, node, NODE_FUN); break;
    case NODE_ADDRESS:
    case NODE_INDEX:
    case NODE_FIELD:
    case NODE_ASSIGN: mark_place(node->parts[0], node->kind == NODE_ASSIGN); break;
    default: break;
    }
    if (node->is_too_large)
        diagnostics_error(b->diagnostics, node->span,
                          "this number does not fit in 64 bits; an int is from %" PRId64
                          " to %" PRId64,
                          INT64_MIN, INT64_MAX);
}

static void bind(Binder *b, Node *node) {
    uint32_t free_slot = b->free_slot, count = b->entries.count;
    if (node->kind == NODE_FUN) {
        bind_function(b, node);
    } else if (node->kind == NODE_LET) {
        bind_groups(b, node);
        leave_scopes(b, count);
    } else {
        /* A call's arguments wait in the slots where the callee's frame will start. */
        if (node->kind == NODE_CALL) node->slot = free_slot;
        for (uint32_t i = 0; i < node->items.count; i++) {
            bind(b, node->items.at[i]);
            if (node->kind == NODE_CALL) take_slot(b);
        }
        for (int i = 0; i < NODE_PARTS; i++)
            if (node->parts[i]) bind(b, node->parts[i]);
        complete(b, node);
    }
    b->free_slot = free_slot;
}

/* main(0, …, 0), for the last global function of that name; or NULL. */
static Node *call_of_main(Binder *b, const Name *name) {
    const Entry *entry = &b->entries.at[b->visible[name->id]];
    while (entry->declaration && entry->declaration->kind != NODE_FUN)
        entry = &b->entries.at[entry->hidden];
    Node *callee = entry->declaration;
    if (!callee) return NULL;
    Node call = {.kind = NODE_CALL,
                 .name = name,
                 .span = callee->name_span,
                 .slot = b->free_slot,
                 .declaration = callee,
                 .type = callee->type};
    for (uint32_t i = 0; i < callee->items.count; i++) {
        Node zero = {.kind = NODE_CONSTANT, .type = callee->items.at[i]->type, .span = call.span};
        LIST_PUSH(b->arena, &call.items, prev23_node(b->program, zero));
        take_slot(b);
    }
    return prev23_node(b->program, call);
}

void prev23_bind(Program *program) {
    PmcProgram *base = &program->base;
    const Name *main_name = names_intern_string(&base->names, "main");
    Binder b = {program, &base->arena, &base->diagnostics,
                .visible = ARENA_ARRAY(&base->arena, uint32_t, base->names.by_id.count)};
    LIST_PUSH(b.arena, &b.entries, (Entry){0});
    bind_groups(&b, program->root);
    for (uint32_t i = 0; i < b.types.count; i++) prev23_measure(b.types.at[i], b.diagnostics);
    if (!program->is_snippet) program->root->body = call_of_main(&b, main_name);
}

static unsigned facts_of(const Node *node) {
    unsigned facts = 0;
    switch (node->kind) {
    case NODE_VAR: return kind_of(node->type) >= TYPE_ARRAY ? IN_BLOCK : 0;
    case NODE_NAME:
    case NODE_CALL: return node->declaration->facts;
    case NODE_ASSIGN:
        return node->left->kind == NODE_NAME ? node->left->facts & IN_BLOCK : IN_BLOCK;
    case NODE_BINARY: return kind_of(node->left->type) == TYPE_CHAR ? ON_CHARS : 0;
    case NODE_CAST: return kind_of(node->type) == TYPE_CHAR ? ON_CHARS : 0;
    case NODE_INDEX: return node->type->size == WORD_BYTES ? OF_WORDS : 0;
    default:
        for (uint32_t i = 0; i < node->variables.count; i++) facts |= node->variables.at[i]->facts;
        return node->kind == NODE_FUN && !node->body ? IS_EXTERNAL : facts;
    }
}

/* A node comes after its parts and after the variables that it names, but maybe before its callee.
 */
void prev23_note_facts(Program *program) {
    for (int round = 0; round < 2; round++) {
        for (uint32_t id = 1; id < program->nodes.count; id++)
            program->nodes.at[id]->facts |= (uint8_t)facts_of(program->nodes.at[id]);
    }
}
