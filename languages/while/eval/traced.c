/* The rules, reporting every step. */
#define TRACED true
#include "languages/while/eval/judgement.h"

Result while_judge_traced(Machine *m) { return premise(m, m->program->root); }
