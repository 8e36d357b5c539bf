/* A run is the same in four bytes if every value fits in them, and if nothing depends on how far
 * apart the elements of an array are. The first is checked as it runs, with small addresses. The
 * second is tried by moving the elements twice as far apart. */
#include "tools/oracle/pmc/narrow.h"

#include <string.h>

#include "parser/print/print_source.h"
#include "parser/tree/build.h"
#include "tools/oracle/judge/behaviour.h"

enum { LAYOUT_OF_SMALL_ADDRESSES = 2 };

/* One that fails is stuck. */
static const char checks[] = "int fits__(int v) { if (v << 32 >> 32 != v) *0; return v; }\n"
                             "int count__(int v) { if (v >> 5) *0; return v; }\n"
                             "int step__(int v) { fits__(v + 1); fits__(v - 1); return v; }\n";

/* These take and give bytes and numbers, and never count in words. */
static const char indifferent[] =
    " printf fprintf sprintf snprintf puts fputs putchar putc fputc getchar getc fgetc ungetc fgets"
    " fflush fopen fclose feof perror malloc calloc realloc free exit atoi atol abs labs strlen"
    " strcmp strncmp strcpy strncpy strcat strchr strdup isdigit isalpha isspace toupper tolower"
    " scanf fscanf sscanf stdin stdout stderr ";

/* Such as %lx, which shows the upper half of a negative word, and %lld. */
static bool has_wide_conversion(const char *format) {
    for (const char *at = format; (at = strchr(at, '%')) && *++at; at += *at != '\0') {
        at += strspn(at, "-+ #.*0123456789");
        if (*at && (strchr("zjtpq", *at) || (*at == 'l' && at[1] != 'd' && at[1] != 'i')))
            return true;
    }
    return false;
}

static const char *sized_name(Arena *arena, const Node *node) {
    if (node->symbol && node->symbol->kind == SYMBOL_LIBRARY &&
        !strstr(indifferent, arena_printf(arena, " %s ", node->name->text)))
        return node->name->text;
    if (node->kind == NODE_CST && node->name && strcmp(node->name->text, "QSIZE") == 0)
        return "QSIZE";
    for (Children each = tree_children(node); tree_next(&each);) {
        if (node->kind == NODE_CALL && strstr(node->name->text, "printf") &&
            each.child->kind == NODE_STRING && has_wide_conversion(each.child->name->text))
            return "a format";
        const char *name = sized_name(arena, each.child);
        if (name) return name;
    }
    return NULL;
}

typedef struct {
    Arena *arena;
    Names *names;
    const Name *argv; /* whose elements stay where they are */
} Checking;

static void wrap(const Checking *checking, Node **place, const char *check) {
    *place = build_call(checking->arena, names_intern_string(checking->names, check),
                        NODES(checking->arena, *place));
}

static void twice(const Checking *checking, Node **place) {
    *place = build_binary(checking->arena, S_MUL, *place, build_cst(checking->arena, 2));
}

static bool calls(const Node *node, const char *name) {
    return node->kind == NODE_CALL && node->items.count > 0 && strcmp(node->name->text, name) == 0;
}

static void spread(const Checking *checking, Node *node) {
    if (node->op == S_INDEX && (node->left->kind != NODE_VAR || node->left->name != checking->argv))
        twice(checking, &node->right);
    if (node->kind == NODE_SET_ARRAY || node->kind == NODE_OPSET_ARRAY)
        twice(checking, &node->index);
    if (calls(node, "malloc") || calls(node, "calloc") || calls(node, "realloc"))
        twice(checking, &node->items.at[node->items.count - 1]);
}

static bool makes_a_value(const Node *parent, const Node *node) {
    bool is_place =
        parent->kind == NODE_OP1 && (parent->op == M_ADDR || operator_is_increment(parent->op));
    if (node->kind == NODE_CALL) return parent->kind != NODE_CEXPR && parent->kind != NODE_ESEQ;
    return node_is_expression(node) && node->op != OP_NONE && node->op != M_ADDR &&
           node->kind != NODE_CMP && !is_place;
}

static void add_checks(const Checking *checking, Node *node) {
    for (Children each = tree_children(node); tree_next(&each);) {
        if (node->kind == NODE_CASE && each.child == node->operand) continue;
        add_checks(checking, each.child);
        if (makes_a_value(node, each.child))
            wrap(checking, each.place, operator_is_increment(each.child->op) ? "step__" : "fits__");
    }
    if (node->op == S_SHL || node->op == S_SHR) wrap(checking, &node->right, "count__");
    spread(checking, node);
}

static bool has_wide_constant(const Node *node) {
    bool is_wide =
        (node->kind == NODE_CST || node->kind == NODE_CASE) && node->value != (int32_t)node->value;
    for (Children each = tree_children(node); !is_wide && tree_next(&each);)
        is_wide = has_wide_constant(each.child);
    return is_wide;
}

static bool passes_checks(Job *job, Arena *arena, const Subject *subject,
                          const Evaluation *evaluation) {
    Program *program = subject->program;
    Nodes parameters = program->main->declaration->items;
    Checking checking = {arena, &program->base.names,
                         parameters.count > 1 ? parameters.at[1]->name : NULL};
    Node *root = tree_copy(arena, program->root);
    for (uint32_t i = 0; i < root->items.count; i++)
        if (root->items.at[i]->kind == NODE_CFUN) add_checks(&checking, root->items.at[i]);
    Text source = text_new(arena);
    print_source(&source, root, PMC_DIALECT_ANY);
    text_put(&source, checks);

    Subject checked = subject_variant(job, subject, source, PMC_DIALECT_ANY);
    checked.max_steps *= checked.max_steps < UINT32_MAX ? 64 : 1;
    const Behaviour *wanted = &evaluation->behaviour;
    Behaviour seen = {.end = END_STUCK};
    if (subject_is_valid(&checked))
        seen = reference_run(job, arena, &checked,
                             (Mode){!job->options->is_lenient, .layout = LAYOUT_OF_SMALL_ADDRESSES})
                   .behaviour;
    subject_free(&checked);
    return seen.end == END_EXIT && behaviour_same_text(&seen.output, &wanted->output) &&
           (evaluation->status_is_open || seen.status == wanted->status);
}

const char *narrow_obstacle(Job *job, Arena *arena, const Subject *subject,
                            const Evaluation *evaluation) {
    const char *name = sized_name(arena, subject->program->root);
    if (name)
        return arena_printf(arena, "it uses %s, which may mean something else with 32-bit words",
                            name);
    if (!has_wide_constant(subject->program->root) &&
        passes_checks(job, arena, subject, evaluation))
        return NULL;
    return "it may mean something else with 32-bit words";
}
