#include "tools/oracle/pmc/dialects.h"

#include "tools/oracle/pmc/generator/features.h"

/* The program is run too, since the parser that comes with C-- may skip what it cannot read.
 */
static Verdict verdict_on(Job *job, const char *body) {
    Subject subject =
        subject_from_text(job, "p", arena_printf(job->arena, "int main() { %s }\n", body));
    Expectation expectation = expectation_of(job, job->arena, &subject);
    return judge_hastily(job, job->arena, &subject, &expectation).verdict;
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
        Verdict verdict = verdict_on(job, beyond_cmm[i].body);
        if (verdict == VERDICT_AGREE || verdict == VERDICT_TIMEOUT) return asked->dialect;
        has_asked = true;
    }
    if (!has_asked || verdict_on(job, "int x; x = 3; return x;") != VERDICT_AGREE)
        return asked->dialect;
    if (without & FEATURE_BIT(FEATURE_EXCEPTIONS))
        return may_be_pmc ? PMC_DIALECT_CMM : asked->dialect;
    Verdict verdict = verdict_on(job, "try { return 3; } catch (E e) { return 1; } return 2;");
    return verdict == VERDICT_COMPILE_ERROR ? PMC_DIALECT_CMM : PMC_DIALECT_CMM_EXC;
}
