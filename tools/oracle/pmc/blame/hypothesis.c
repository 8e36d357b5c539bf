/* The table of hypotheses. Witnesses keep to C-- where they can, and speak through their status,
 * so that they ask as little as possible of the compiler. */
#include "tools/oracle/pmc/blame/hypothesis.h"

#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/pmc/rewrite/changes.h"
#include "tools/oracle/pmc/rewrite/guards.h"
#include "tools/oracle/pmc/rewrite/rewriter.h"

#define MAIN(body) "int main() { " body " }"
#define GIVES(expression) MAIN("return " expression ";")
/* The variables keep a compiler from working the expression out itself. */
#define WITH(a, b, body) MAIN("int a, b; a = " a "; b = " b "; " body)
#define WITH_ARRAY(body) MAIN("int *a; a = malloc(32); a[0] = 3; a[1] = 20; a[2] = 50; " body)
/* p(1) then p(2) leave 5 in n, and the other order 7. 3 is odd, so no step is shifted out. */
#define TRACE "int n; int *a; int p(int x) { n = n * 3 + x; return x; } "
#define TRACED(body) TRACE MAIN("n = 0; " body " return n;")
#define TRACED_ARRAY(body)                           \
    TRACE "int *q(int x) { p(x); return a; } " MAIN( \
        "n = 0; a = malloc(32); a[1] = 1; a[2] = 2; " body " return n;")
#define TRACED_CALL(body) TRACE "int f() { " body " return 0; } " MAIN("n = 0; f(); return n;")
/* A wide value is printed, since a comparison or a division may itself be what is narrow. */
#define SHOW(a, b) "printf(\"%ld %ld\", " a ", " b "); return 0;"
#define TWO_TO_THE_32 "65536 * 65536"
#define SIX_PARAMETERS "int a, int b, int c, int d, int e, int g"
#define EIGHT_PARAMETERS SIX_PARAMETERS ", int h, int i"

/* Each entry is: id, sentence, rules, clauses, witness. */
#define HYPOTHESIS(id_, sentence_, rules_, ...) \
    {.id = (id_), .sentence = (sentence_), .rules = (rules_), .clauses = __VA_ARGS__},

const Hypothesis hypotheses[] = {
#include "tools/oracle/pmc/blame/catalogue/order.def"

#include "tools/oracle/pmc/blame/catalogue/arithmetic.def"
#include "tools/oracle/pmc/blame/catalogue/control.def"
#include "tools/oracle/pmc/blame/catalogue/memory.def"
    {0},
};

bool hypothesis_predict(Job *job, Arena *arena, const Hypothesis *hypothesis, Construct only,
                        const Subject *subject, Behaviour *predicted) {
    Rewriter rewriter = rewriter_run(arena, subject->program, hypothesis->clauses, only);
    if (rules_is_empty(&rewriter.sites)) return false;
    Subject model = subject_variant(job, subject, rewriter_model(&rewriter), PMC_DIALECT_ANY);
    bool is_valid = subject_is_valid(&model);
    if (is_valid) *predicted = reference_run(job, arena, &model, (Mode){0}).behaviour;
    subject_free(&model);
    return is_valid;
}

static bool start_alike(const Text *a, const Text *b) {
    size_t common = behaviour_common_length(a, b);
    return common == a->length || common == b->length;
}

/* A run that is cut short loses its buffer, so then the outputs need only start alike. */
static bool are_alike(const Job *job, const Evaluation *expected, const Behaviour *predicted,
                      const Behaviour *actual) {
    if (predicted->end == END_STUCK)
        return actual->end == END_SIGNAL && start_alike(&predicted->output, &actual->output);
    if (behaviour_is_endless(predicted))
        return behaviour_is_endless(actual) && start_alike(&predicted->output, &actual->output);
    if (predicted->end != actual->end || !behaviour_same_text(&predicted->output, &actual->output))
        return false;
    return expected->status_is_open ||
           (predicted->status == actual->status &&
            (job->options->run || behaviour_same_text(&predicted->errors, &actual->errors)));
}

bool hypothesis_alters(Job *job, const Hypothesis *hypothesis, Construct only,
                       const Subject *subject, const Evaluation *expected) {
    Arena arena = {0};
    Behaviour predicted;
    bool alters = hypothesis_predict(job, &arena, hypothesis, only, subject, &predicted) &&
                  !are_alike(job, expected, &predicted, &expected->behaviour);
    arena_free(&arena);
    return alters;
}

bool hypothesis_reproduces(Job *job, const Hypothesis *hypothesis, Construct only,
                           const Sample *sample) {
    const Judgement *judgement = &sample->judgement;
    Arena arena = {0};
    Behaviour predicted;
    bool reproduces =
        verdict_is_fault(judgement->verdict) && !judgement->is_at_compile_time &&
        hypothesis_predict(job, &arena, hypothesis, only, &sample->subject, &predicted) &&
        are_alike(job, &judgement->expected, &predicted, &judgement->actual);
    arena_free(&arena);
    return reproduces;
}
