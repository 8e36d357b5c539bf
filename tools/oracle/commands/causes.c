#include "tools/oracle/commands/causes.h"

#include "tools/oracle/pmc/blame/evidence.h"
#include "tools/oracle/pmc/blame/lead.h"
#include "tools/oracle/pmc/blame/witness.h"

enum { FIRST_GAP = 4 };

static Cause *cause_with(const Causes *causes, const Hypothesis *hypothesis) {
    for (uint32_t i = 0; i < causes->list.count; i++)
        if (hypothesis_is_akin(causes->list.at[i].profile.theory.hypothesis, hypothesis))
            return &causes->list.at[i];
    return NULL;
}

/* ---- In a job */

static const Cause *altering_cause(const Causes *causes, Inquiry *inquiry, const Sample *sample) {
    for (uint32_t i = 0; i < causes->theories.count; i++) {
        Theory theory = causes->theories.at[i];
        if (!hypothesis_is_symptom(theory.hypothesis) && theory_touches(inquiry, sample, theory))
            return cause_with(causes, theory.hypothesis);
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
        const Profile *profile = &cause->profile;
        const Hypothesis *hypothesis = profile->theory.hypothesis;
        if (profile->is_at_compile_time != judgement->is_at_compile_time) continue;
        if (!hypothesis && used.has[profile->suspects.at[0]]) return cause;
        if (hypothesis && hypothesis_is_symptom(hypothesis) &&
            theory_touches(inquiry, sample, profile->theory))
            return cause;
    }
    return NULL;
}

static json_t *repeat_of(const Causes *causes, const Cause *cause, json_t *record) {
    json_object_set_new(record, "same_as", json_integer(cause - causes->list.at));
    return record;
}

/* From the cheapest explanation to the dearest, which is a reduction with the compiler. */
static json_t *examine(const Causes *causes, Inquiry *inquiry, uint64_t index, Sample sample) {
    json_t *record = record_of_judgement(NULL, &sample.judgement);
    const Cause *presumed = altering_cause(causes, inquiry, &sample);
    if (presumed && theory_reproduces(inquiry, &sample, causes->theories))
        return repeat_of(causes, presumed, record);

    Approach approach = {lead_find(inquiry, &sample), !inquiry->job->options->skips_reduction,
                         true};
    if (!presumed) presumed = resembling_cause(causes, inquiry, &sample);
    bool is_new = approach.lead.hypothesis && witness_bears_out(inquiry, approach.lead.hypothesis);
    if (presumed && !is_new && index < presumed->next_doubt)
        return repeat_of(causes, presumed, record);

    Finding finding = finding_make(inquiry, &sample, approach);
    if (!profile_is_vague(&finding)) presumed = NULL;
    if (!presumed && finding.blame.confidence == CONFIDENCE_UNSURE)
        presumed = cause_with(causes, finding_known_in_disguise(inquiry, &finding).hypothesis);
    if (presumed) repeat_of(causes, presumed, record);
    record_add_finding(record, &finding);
    profile_attach(record, &finding);
    return record;
}

json_t *causes_examine(const Causes *causes, Job *job, uint64_t index, const Subject *subject,
                       const Judgement *judgement) {
    Inquiry inquiry = inquiry_new(job, causes->theories);
    for (uint32_t i = 0; i < causes->cleared.count; i++)
        inquiry.hearings[causes->cleared.at[i]].is_cleared = true;
    json_t *record = examine(causes, &inquiry, index, finding_sample(job, subject, judgement));
    json_t *cleared = json_array();
    for (size_t i = 0; i < hypothesis_count(); i++)
        if (inquiry.hearings[i].is_cleared && inquiry.hearings[i].witness.subject.program)
            json_array_append_new(cleared, json_integer((json_int_t)i));
    json_object_set_new(record, "cleared", cleared);
    return record;
}

/* ---- In the campaign */

static void learn(Causes *causes, Arena *arena, Theory theory) {
    if (!cause_with(causes, theory.hypothesis)) return;
    for (uint32_t i = 0; i < causes->theories.count; i++) {
        Theory known = causes->theories.at[i];
        bool overlaps =
            known.only == theory.only || known.only == RULE_COUNT || theory.only == RULE_COUNT;
        if (known.hypothesis == theory.hypothesis && overlaps) return;
    }
    LIST_PUSH(arena, &causes->theories, theory);
}

/* One with the same mistake, if there is one, before any that is merely like it. */
static Cause *find_cause(const Causes *causes, const Profile *profile) {
    Cause *same = cause_with(causes, profile->theory.hypothesis);
    if (same) return same;
    for (uint32_t i = 0; i < causes->list.count; i++)
        if (profile_same_fault(&causes->list.at[i].profile, profile)) return &causes->list.at[i];
    return NULL;
}

/* A reduction was spent in vain, and any of the known causes may have led to it. */
static void doubt_less_often(Causes *causes, uint64_t index) {
    for (Cause *each = causes->list.at; each < causes->list.at + causes->list.count; each++) {
        each->next_doubt = index + each->gap;
        each->gap *= 2;
    }
}

static void take_cleared(Causes *causes, Arena *arena, json_t *record) {
    const json_t *cleared = json_object_get(record, "cleared");
    for (size_t i = 0; i < json_array_size(cleared); i++)
        LIST_PUSH(arena, &causes->cleared, (size_t)json_integer_value(json_array_get(cleared, i)));
    json_object_del(record, "cleared");
}

News causes_file(Causes *causes, Arena *arena, uint64_t index, json_t *record, Cause **cause) {
    take_cleared(causes, arena, record);
    const json_t *same_as = json_object_get(record, "same_as");
    *cause = same_as ? &causes->list.at[json_integer_value(same_as)] : NULL;
    Profile profile;
    if (!profile_detach(arena, record, &profile)) return NEWS_NONE;
    if (!same_as) *cause = find_cause(causes, &profile);

    News news = NEWS_NONE;
    if (!*cause) {
        LIST_PUSH(arena, &causes->list, ((Cause){record, profile, index, FIRST_GAP}));
        *cause = &causes->list.at[causes->list.count - 1];
        news = NEWS_CAUSE;
    } else if (profile.theory.hypothesis && !(*cause)->profile.theory.hypothesis) {
        (*cause)->profile = profile;
        news = NEWS_EXPLAINED;
    } else {
        doubt_less_often(causes, index);
    }
    learn(causes, arena, profile.theory);
    return news;
}
