#include "tools/oracle/pmc/dialects.h"

#include "tools/oracle/pmc/generator/features.h"

/* The program must also run well, since the parser that comes with C-- skips what it cannot read.
 */
static bool handles(Job *job, const char *body) {
    Subject subject =
        subject_from_text(job, "p", arena_printf(job->arena, "int main() { %s }\n", body));
    Expectation expectation = expectation_of(job, job->arena, &subject);
    return judge_hastily(job, job->arena, &subject, &expectation).verdict == VERDICT_AGREE;
}

PmcDialect dialects_probe(Job *job) {
    static const struct {
        Feature feature;
        const char *body;
    } beyond_cmm[] = {
        {FEATURE_INITIALISERS, "int x = 3; return x;"},
        {FEATURE_SHIFTS, "return 6 >> 1;"},
        {FEATURE_OP_ASSIGN, "int x; x = 1; x += 2; return x;"},
        {FEATURE_POINTERS, "int x; x = 3; return *&x;"},
    };
    const Options *asked = job->options;
    Options *options = arena_copy(job->arena, asked, sizeof *asked);
    options->dialect = PMC_DIALECT_ANY;
    job->options = options;
    Features without = features_with_dependents(asked->without);
    bool may_be_pmc = asked->finds_dialect || !dialect_is_cmm(asked->dialect),
         has_asked = !may_be_pmc;
    for (size_t i = 0; may_be_pmc && i < COUNT_OF(beyond_cmm); i++) {
        if (without & FEATURE_BIT(beyond_cmm[i].feature)) continue;
        if (handles(job, beyond_cmm[i].body)) return asked->dialect;
        has_asked = true;
    }
    if (!has_asked || !handles(job, "int x; x = 3; return x;")) return asked->dialect;
    if (without & FEATURE_BIT(FEATURE_EXCEPTIONS))
        return may_be_pmc ? PMC_DIALECT_CMM : asked->dialect;
    return handles(job, "try { return 3; } catch (E e) { return 1; } return 2;")
               ? PMC_DIALECT_CMM_EXC
               : PMC_DIALECT_CMM;
}
