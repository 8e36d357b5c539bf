/* The explanations are tried from the strongest to the weakest. */
#include "tools/oracle/pmc/blame/blame.h"

#include <limits.h>

#include "tools/oracle/pmc/blame/evidence.h"
#include "tools/oracle/pmc/blame/witness.h"
#include "tools/oracle/pmc/construct.h"

enum { MAX_SUSPECTS = 5, MAX_CROSS_CHECKS = 25, MAX_SMALL_NODES = 150 };

const char *blame_confidence_name(Confidence confidence) {
    static const char *const names[] = {"unsure", "likely", "sure"};
    return names[confidence];
}

/* The hypotheses that touch a program, symptoms last; and those that give just what was seen. */
typedef struct {
    Theories touching, reproducing;
} Shortlist;

/* The compiler may make the mistake for one operator or one kind of place only. */
static void add_variants(Inquiry *inquiry, const Sample *sample, Theory whole, Shortlist *list) {
    Arena *arena = inquiry->job->arena;
    RuleSet sites = theory_sites(inquiry, &sample->subject, whole);
    if (theory_reproduces(inquiry, sample, theory_alone(&whole)))
        LIST_PUSH(arena, &list->reproducing, whole);
    for (Theory part = {whole.hypothesis, 0};
         whole.hypothesis->clauses[0].from && part.only < RULE_COUNT; part.only++)
        if (sites.has[part.only] && theory_reproduces(inquiry, sample, theory_alone(&part)))
            LIST_PUSH(arena, &list->reproducing, part);
}

static Shortlist make_shortlist(Inquiry *inquiry, const Sample *sample) {
    Shortlist list = {0};
    for (size_t i = 0; i < hypothesis_count() && !job_is_late(inquiry->job); i++) {
        Theory whole = {hypothesis_at(i), RULE_COUNT};
        if (!theory_touches(inquiry, sample, whole)) continue;
        LIST_PUSH(inquiry->job->arena, &list.touching, whole);
        if (!hypothesis_is_symptom(whole.hypothesis)) add_variants(inquiry, sample, whole, &list);
    }
    return list;
}

static Theory first_witnessed(Inquiry *inquiry, Theories theories) {
    for (uint32_t i = 0; i < theories.count && !job_is_late(inquiry->job); i++)
        if (witness_bears_out(inquiry, theories.at[i].hypothesis)) return theories.at[i];
    return (Theory){0};
}

enum { DISPROVED = INT_MAX };

/* Of the other programs that failed, how many does the theory not account for? Another fault may
 * have spoilt those. But one that it would spoil, and that the compiler got right, disproves it. */
static unsigned count_misfits(Inquiry *inquiry, Theory theory) {
    Job *job = inquiry->job;
    unsigned misfits = 0;
    uint32_t count = inquiry->history.count, stride = 1 + count / MAX_CROSS_CHECKS;
    for (uint32_t i = 0; i < count && misfits != DISPROVED && !job_is_late(job); i += stride) {
        Sample sample = inquiry->history.at[i];
        if (sample.judgement.is_at_compile_time) continue;
        sample.subject =
            subject_variant(job, &sample.subject, sample.subject.source, job->options->dialect);
        if (verdict_is_fault(sample.judgement.verdict))
            misfits += !theory_reproduces(inquiry, &sample, theory_alone(&theory));
        else if (theory_alters(inquiry, &sample, theory))
            misfits = DISPROVED;
        subject_free(&sample.subject);
    }
    return misfits;
}

/* A witness says nothing of a theory that is narrowed to an operator which it does not have. */
static Blame best_without_witness(Inquiry *inquiry, Theories reproducing) {
    Blame best = {0};
    unsigned fewest = DISPROVED - 1;
    for (uint32_t i = 0; i < reproducing.count && !job_is_late(inquiry->job); i++) {
        if (witness_refutes(inquiry, reproducing.at[i])) continue;
        unsigned misfits = count_misfits(inquiry, reproducing.at[i]);
        bool is_narrower = reproducing.at[i].hypothesis == best.theory.hypothesis;
        if (misfits > fewest || (misfits == fewest && !is_narrower)) continue;
        fewest = misfits;
        best.theory = reproducing.at[i];
    }
    if (fewest == 0 && inquiry->history.count > 0) best.confidence = CONFIDENCE_LIKELY;
    return best;
}

static Theories symptoms_among(Theories theories) {
    while (theories.count > 0 && !hypothesis_is_symptom(theories.at[0].hypothesis)) {
        theories.at++;
        theories.count--;
    }
    return theories;
}

static Blame choose_theory(Inquiry *inquiry, const Sample *sample, Shortlist list) {
    Theory theory = first_witnessed(inquiry, list.reproducing);
    if (theory.hypothesis) return (Blame){theory, CONFIDENCE_SURE, .is_proven = true};
    /* Any theory that gets the program stuck fits a crash. */
    Blame unwitnessed = sample->judgement.verdict == VERDICT_CRASH
                            ? (Blame){0}
                            : best_without_witness(inquiry, list.reproducing);

    /* In a large program, to be present is not to be the cause. */
    bool is_small = tree_size(sample->subject.program->root) <= MAX_SMALL_NODES;
    theory = first_witnessed(inquiry, is_small ? list.touching : symptoms_among(list.touching));
    if (!theory.hypothesis || (!is_small && unwitnessed.theory.hypothesis)) return unwitnessed;
    return (Blame){theory, is_small ? CONFIDENCE_LIKELY : CONFIDENCE_UNSURE,
                   .is_proven = !hypothesis_is_symptom(theory.hypothesis)};
}

static void append_used(RuleList *list, const RuleList *rules, const RuleSet *used) {
    for (unsigned i = 0; i < rules->count; i++)
        if (used->has[rules->at[i]]) rules_append(list, rules->at[i]);
}

/* The operator of an op= is at fault though no rule of its own is concluded. */
static void append_site(RuleList *list, Rule first, const RuleSet *used) {
    RuleList rules = construct_rules(first);
    if (rules.count == 1) rules_append(list, first);
    append_used(list, &rules, used);
}

/* Those that it names, or those of the nodes whose rewriting makes the difference. */
static RuleList rules_of_theory(Inquiry *inquiry, const Sample *sample, Theory theory,
                                const RuleSet *used) {
    RuleList list = {0};
    if (theory.hypothesis->rules) {
        RuleList named = rules_parse(theory.hypothesis->rules);
        append_used(&list, &named, used);
        if (list.count == 0) rules_append(&list, named.at[0]);
        return list;
    }
    RuleSet sites = theory_sites(inquiry, &sample->subject, theory);
    for (int must_matter = 1; must_matter >= 0 && list.count == 0; must_matter--)
        for (Theory part = {theory.hypothesis, 0}; part.only < RULE_COUNT; part.only++)
            if (sites.has[part.only] && (!must_matter || theory_alters(inquiry, sample, part)))
                append_site(&list, part.only, used);
    return list;
}

static const char *sentence_of(Arena *arena, const Blame *blame) {
    static const char *const hedges[] = {"perhaps ", "it seems that ", ""};
    if (!blame->theory.hypothesis)
        return "no mistake that we know accounts for this, so the suspect rule is only a guess";
    return arena_printf(arena, "%sthe compiler %s", hedges[blame->confidence],
                        blame->theory.hypothesis->sentence);
}

Blame blame_fault(Inquiry *inquiry, const Sample *sample, bool probes) {
    Job *job = inquiry->job;
    if (!subject_is_valid(&sample->subject))
        return (Blame){.confidence = CONFIDENCE_SURE,
                       .rules = {{evidence_rule_of_error(sample->subject.program)}, 1},
                       .sentence =
                           "the compiler does not refuse a program that no rule gives a meaning"};

    bool is_stalled =
        sample->judgement.is_at_compile_time && sample->judgement.verdict == VERDICT_TIMEOUT;
    Shortlist list = is_stalled ? (Shortlist){0} : make_shortlist(inquiry, sample);
    Blame blame = choose_theory(inquiry, sample, list);
    blame.possible = list.touching;
    RuleSet used = evidence_rules_used(job, &sample->subject, sample->judgement.is_at_compile_time);
    if (blame.theory.hypothesis)
        blame.rules = rules_of_theory(inquiry, sample, blame.theory, &used);
    if (blame.confidence == CONFIDENCE_UNSURE || blame.rules.count == 0) {
        RuleList ranking = evidence_rank(inquiry, sample, &used, probes && !is_stalled);
        for (unsigned i = 0; i < ranking.count; i++) rules_append(&blame.rules, ranking.at[i]);
    }
    if (blame.rules.count == 0) rules_append(&blame.rules, RULE_PROG);
    if (blame.rules.count > MAX_SUSPECTS) blame.rules.count = MAX_SUSPECTS;
    blame.sentence = sentence_of(job->arena, &blame);
    return blame;
}
