/* The rules, reporting every step. Each judgement looks at its node to find the rule. */
#define BUILD TRACED_BUILD
#include "eval/builds/entries.h"

static Outcome judge(Machine *m, Phrase p, Outcome in) {
#define RULE_FUNCTION(name) [FORM_##name] = rule_##name,
    static Outcome (*const RULE_FUNCTIONS[FORM_COUNT])(Machine *, Phrase,
                                                       Outcome) = {FORMS(RULE_FUNCTION)};
    return RULE_FUNCTIONS[form_of(p.node)](m, p, in);
}

const Build traced_build = {.run_program = run_program, .call = call_back};
