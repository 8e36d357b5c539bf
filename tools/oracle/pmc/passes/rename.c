/* Short names, in order of appearance. Equal names stay equal, so what hid another still does. */
#include <string.h>

#include "tools/oracle/pmc/passes/passes.h"
#include "tools/oracle/pmc/passes/usage.h"

typedef struct {
    const char *letters;
    unsigned used;
} Alphabet;

typedef struct {
    Search *search;
    Alphabet functions, variables, exceptions;
    const Name **values, **labels; /* the new names by the id of the old; exceptions' are apart */
} Renaming;

static const Name *next_name(Renaming *renaming, Alphabet *alphabet) {
    unsigned size = (unsigned)strlen(alphabet->letters), round = alphabet->used / size;
    char letter = alphabet->letters[alphabet->used++ % size];
    Search *search = renaming->search;
    return search_name(search, arena_printf(search->arena, "%c%.0u", letter, round));
}

static bool is_exception(const Node *node) {
    return node->name && (node->kind == NODE_CTHROW || node->kind == NODE_CATCH);
}

static bool is_fixed(const Name *name) {
    static const char *const fixed[] = {"main", "argc", "argv", "AssertionFailure", "_"};
    for (size_t i = 0; i < COUNT_OF(fixed); i++)
        if (strcmp(name->text, fixed[i]) == 0) return true;
    return false;
}

static void choose_names(Renaming *renaming, const Node *node) {
    Alphabet *alphabet = is_exception(node)         ? &renaming->exceptions
                         : node->kind == NODE_CFUN  ? &renaming->functions
                         : node->kind == NODE_CDECL ? &renaming->variables
                                                    : NULL;
    if (alphabet && !is_fixed(node->name)) {
        const Name **name =
            &(is_exception(node) ? renaming->labels : renaming->values)[node->name->id];
        if (!*name) *name = next_name(renaming, alphabet);
    }
    for (Children each = tree_children(node); tree_next(&each);) choose_names(renaming, each.child);
}

static void apply_names(const Renaming *renaming, Node *node) {
    const Name *name = NULL;
    if (is_exception(node))
        name = renaming->labels[node->name->id];
    else if (usage_is_use(node) || node->kind == NODE_CFUN || node->kind == NODE_CDECL)
        name = renaming->values[node->name->id];
    if (name) node->name = name;
    for (Children each = tree_children(node); tree_next(&each);) apply_names(renaming, each.child);
}

void rename_readably(Search *search) {
    uint32_t count = search->gate.original->program->base.names.by_id.count;
    Renaming renaming = {.search = search,
                         .functions = {"fgh", 0},
                         .variables = {"abcdexyzuvwijkmn", 0},
                         .exceptions = {"EFG", 0},
                         .values = ARENA_ARRAY(search->arena, const Name *, count),
                         .labels = ARENA_ARRAY(search->arena, const Name *, count)};
    choose_names(&renaming, search->root);
    apply_names(&renaming, search->root);
    search_try_as_is(search);
}
