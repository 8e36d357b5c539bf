#include "tools/oracle/pmc/blame/alignment.h"

#include <string.h>

#include "tools/oracle/judge/compiler.h"

/* The linker's --wrap sends each call here. Eight words of arguments on the stack go along. */
static void wrap_library(Text *wrappers, Text *flags, const Node *node) {
    for (Children each = tree_children(node); tree_next(&each);)
        wrap_library(wrappers, flags, each.child);
    if (node->kind != NODE_CALL || node->symbol->kind != SYMBOL_LIBRARY) return;
    const char *name = node->name->text, *flag = arena_printf(flags->arena, "-Wl,--wrap=%s ", name);
    if (strstr(flags->chars, flag)) return;
    text_put(flags, flag);
    text_printf(
        wrappers,
        ".text\n.globl __wrap_%s\n__wrap_%s: push %%rbp; mov %%rsp, %%rbp; and $-16, %%rsp\n", name,
        name);
    for (int word = 9; word >= 2; word--)
        text_printf(wrappers, "push %d(%%rbp)\n", word * WORD_BYTES);
    text_printf(wrappers, "call __real_%s; leave; ret\n", name);
}

static Verdict verdict_when_linked(Job *job, const Sample *sample, const char *assembly,
                                   const char *flags) {
    Build build = compiler_link(job, &sample->subject, assembly, flags);
    return judge_build(job, &sample->subject, &build, &sample->judgement.expected).verdict;
}

bool alignment_cures(Job *job, const Sample *sample) {
    const Judgement *fault = &sample->judgement;
    if (fault->verdict != VERDICT_CRASH || fault->is_at_compile_time || !fault->assembly)
        return false;
    Text wrappers = text_new(job->arena), flags = text_new(job->arena);
    wrap_library(&wrappers, &flags, sample->subject.program->root);
    const char *path = files_join(job->arena, job->folder, "wrappers.s");
    job_write(job, path, wrappers.chars, wrappers.length);
    text_put(&flags, "../wrappers.s");
    return wrappers.length > 0 &&
           verdict_when_linked(job, sample, fault->assembly, flags.chars) == VERDICT_AGREE &&
           verdict_when_linked(job, sample, fault->assembly, "") == VERDICT_CRASH;
}
