#include "tools/oracle/commands/causes.h"

#include <string.h>

#include "tools/oracle/blame/evidence.h"

enum { FIRST_GAP = 4, SHARED_SUSPECTS = 3 };

static const Cause *cause_with(const Causes *causes, const Hypothesis *hypothesis) {
    for (uint32_t i = 0; hypothesis && i < causes->list.count; i++)
        if (causes->list.at[i].theory.hypothesis == hypothesis) return &causes->list.at[i];
    return NULL;
}

static bool is_at_compile_time(const json_t *record) {
    return json_object_get(record, "compiler") != NULL;
}

/* ---- In a job */

static const Cause *altering_cause(const Causes *causes, Inquiry *inquiry, const Sample *sample) {
    for (uint32_t i = 0; i < causes->theories.count && !sample->judgement.is_at_compile_time; i++) {
        Theory theory = causes->theories.at[i];
        if (theory_alters(inquiry, sample, theory)) return cause_with(causes, theory.hypothesis);
    }
    return NULL;
}

/* One whose effect cannot be predicted, but whose construct is in the program. */
static const Cause *resembling_cause(const Causes *causes, Inquiry *inquiry, const Sample *sample) {
    const Judgement *judgement = &sample->judgement;
    RuleSet used =
        evidence_rules_used(inquiry->job, &sample->subject, judgement->is_at_compile_time);
    for (const Cause *cause = causes->list.at; cause < causes->list.at + causes->list.count;
         cause++) {
        const Hypothesis *hypothesis = cause->theory.hypothesis;
        if (is_at_compile_time(cause->record) != judgement->is_at_compile_time) continue;
        bool is_predictable = hypothesis && !hypothesis_is_symptom(hypothesis);
        if (is_predictable) continue;
        if (hypothesis ? blame_symptom_fits(inquiry, sample, hypothesis)
                       : used.has[record_rules(cause->record).at[0]])
            return cause;
    }
    return NULL;
}

static json_t *repeat_of(const Causes *causes, const Cause *cause, json_t *record) {
    json_object_set_new(record, "same_as", json_integer(cause - causes->list.at));
    return record;
}

/* From the cheapest explanation to the dearest, which is a reduction with the compiler. */
json_t *causes_examine(const Causes *causes, Job *job, uint64_t index, const Subject *subject,
                       const Judgement *judgement) {
    json_t *record = record_of_judgement(NULL, judgement);
    Inquiry inquiry = inquiry_new(job, causes->theories);
    Sample sample = finding_sample(job, subject, judgement);
    const Cause *presumed = altering_cause(causes, &inquiry, &sample);
    if (presumed && theory_reproduces(&inquiry, &sample, causes->theories))
        return repeat_of(causes, presumed, record);

    Approach approach = {theory_search(&inquiry, &sample), !job->options->skips_reduction, true};
    if (!presumed) presumed = resembling_cause(causes, &inquiry, &sample);
    bool is_new =
        approach.lead.hypothesis && theory_is_witnessed(&inquiry, approach.lead.hypothesis);
    if (presumed && !is_new && index < presumed->next_doubt)
        return repeat_of(causes, presumed, record);

    Finding finding = finding_make(&inquiry, &sample, approach);
    bool is_vague = finding.blame.confidence == CONFIDENCE_UNSURE && !finding_is_short(&finding);
    if (is_vague) json_object_set_new(record, "vague", json_true());
    if (presumed && is_vague) repeat_of(causes, presumed, record);
    record_add_finding(record, &finding);
    json_object_set_new(record, "only", json_integer(finding.blame.theory.only));
    return record;
}

/* ---- In the campaign */

static bool is_among_first(const json_t *record, Rule rule) {
    RuleList suspects = record_rules(record);
    if (suspects.count > SHARED_SUSPECTS) suspects.count = SHARED_SUSPECTS;
    return rules_contains(&suspects, rule);
}

/* Two findings that are both explained are told apart by their explanations. A guess is taken for
 * the same fault as any finding with the same suspects; or, if its program is still long, with the
 * same verdict. */
static bool has_same_cause(const json_t *old, const json_t *new) {
    const char *old_cause = record_text(old, "cause"), *new_cause = record_text(new, "cause");
    if (old_cause && new_cause && strcmp(old_cause, new_cause) == 0) return true;
    if (!record_is_unsure(old) && !record_is_unsure(new)) return false;
    if (json_object_get(new, "vague") && record_verdict(old) == record_verdict(new)) return true;
    return is_at_compile_time(old) == is_at_compile_time(new) &&
           (is_among_first(new, record_rules(old).at[0]) ||
            is_among_first(old, record_rules(new).at[0]));
}

static void learn(Causes *causes, Arena *arena, Theory theory) {
    if (!theory.hypothesis || !cause_with(causes, theory.hypothesis)) return;
    for (uint32_t i = 0; i < causes->theories.count; i++) {
        Theory known = causes->theories.at[i];
        bool overlaps =
            known.only == theory.only || known.only == RULE_COUNT || theory.only == RULE_COUNT;
        if (known.hypothesis == theory.hypothesis && overlaps) return;
    }
    LIST_PUSH(arena, &causes->theories, theory);
}

static Cause *find_cause(const Causes *causes, const json_t *record) {
    const json_t *same_as = json_object_get(record, "same_as");
    for (uint32_t i = 0; i < causes->list.count; i++)
        if (same_as ? json_integer_value(same_as) == i
                    : has_same_cause(causes->list.at[i].record, record))
            return &causes->list.at[i];
    return NULL;
}

Cause *causes_file(Causes *causes, Arena *arena, uint64_t index, json_t *record) {
    Cause *cause = find_cause(causes, record);
    if (!json_object_get(record, "rules")) return cause;

    Theory theory = {record_is_unsure(record) ? NULL
                                              : hypothesis_with_id(record_text(record, "cause")),
                     (Rule)record_integer(record, "only")};
    json_object_del(record, "only");
    json_object_del(record, "vague");
    if (cause) { /* a reduction was spent in vain, and any of the known causes may have led to it */
        for (Cause *each = causes->list.at; each < causes->list.at + causes->list.count; each++) {
            each->next_doubt = index + each->gap;
            each->gap *= 2;
        }
    } else {
        LIST_PUSH(arena, &causes->list, ((Cause){record, theory, index, FIRST_GAP}));
        cause = &causes->list.at[causes->list.count - 1];
    }
    learn(causes, arena, theory);
    return cause;
}
