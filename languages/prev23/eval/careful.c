/* The rules, with a block for every variable, every check of --strict, and a report of each step.
 */
#define CAREFUL true
#include "languages/prev23/eval/judgement.h"

#define JUDGE(kind, rules) [NODE_##kind] = (rules),
static Word (*const BY_KIND[NODE_KIND_COUNT])(Context c, Phrase p) = {JUDGES(JUDGE)};

INLINE Word premise(Context c, Phrase p) { return BY_KIND[p.node->kind](c, p); }

Word prev23_run_carefully(Machine *m) {
    return premise((Context){m, m->globals}, phrase(m->program->root));
}
