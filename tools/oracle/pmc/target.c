#include "tools/oracle/pmc/target.h"

#include "parser/tree/build.h"
#include "tools/oracle/judge/reference.h"
#include "tools/oracle/pmc/construct.h"
#include "tools/oracle/pmc/control/control.h"
#include "tools/oracle/pmc/generator/features.h"
#include "tools/oracle/pmc/narrow.h"

static const char *exclusion(Job *job, Arena *arena, const Subject *subject) {
    Features without = job->options->without;
    Features excluded = without ? features_used(subject->program) & without : 0;
    if (!excluded) return NULL;
    return arena_printf(arena, "it uses %s, which --without leaves out",
                        feature_name((Feature)__builtin_ctzll(excluded)));
}

/* abort flushes nothing, so we make main call it when an exception would leave. */
static size_t flushed_length(Job *job, const Subject *subject) {
    Arena *arena = job->arena;
    Program *program = subject->program;
    Node *root = tree_copy(arena, program->root);
    Node *abort = build_call(arena, names_intern_string(&program->base.names, "abort"), NO_NODES);
    Node *handler = build_catch(arena, NULL, NULL, build_expression_statement(arena, abort));
    for (uint32_t i = 0; i < root->items.count; i++) {
        Node *main = root->items.at[i];
        if (main->kind != NODE_CFUN || main->name != program->main->name) continue;
        Node *guarded = build_try(arena, main->body, NODES(arena, handler), NULL);
        main->body = build_block(arena, NODES(arena, guarded));
    }
    Subject aborting = subject_from_tree(job, arena, subject, root, PMC_DIALECT_ANY);
    Behaviour seen = {0};
    if (subject_is_valid(&aborting))
        seen = reference_run(job, arena, &aborting, (Mode){0}).behaviour;
    subject_free(&aborting);
    return seen.end == END_SIGNAL ? seen.output.length : 0;
}

static bool gives_int(const Symbol *callee) { return construct_result(callee) == GIVES_INT; }

static Text control(Arena *arena, const Subject *subject) {
    return control_compile(arena, subject->program, gives_int);
}

const Target target_pmc = {"pmc", exclusion, flushed_length, narrow_obstacle, control};
