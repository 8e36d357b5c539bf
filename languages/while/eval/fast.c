/* The rules, for a plain run. */
#define TRACED false
#include "languages/while/eval/judgement.h"

Result while_judge(Machine *m) { return premise(m, m->program->root); }
