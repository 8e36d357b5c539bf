#include "tools/oracle/commands/docket.h"

#include <string.h>

#include "tools/oracle/pmc/blame/sample.h"
#include "tools/oracle/report/report.h"

static json_t *make_finding(Job *job, const Subject *subject, const Judgement *judgement,
                            Triggers known) {
    json_t *record = record_of_judgement(NULL, judgement);
    record_set_source(record, &subject->source);
    finding_add(job, record, subject, judgement, known);
    return record;
}

void docket_attach(Job *job, json_t *record, const Subject *subject, const Judgement *judgement) {
    if (judgement->is_intermittent)
        json_object_set_new(record, "finding",
                            make_finding(job, subject, judgement, (Triggers){0}));
}

void docket_add(Docket *docket, Failure failure, json_t *record) {
    const json_t *finding = json_object_get(record, "finding");
    if (finding) {
        Text text = text_new(docket->arena);
        report_put_json(&text, finding);
        failure.finding = text.chars;
    }
    json_object_del(record, "finding");
    failure.verdict = record_verdict(record);
    failure.is_of_build = record_is_of_build(record);
    LIST_PUSH(docket->arena, &docket->waiting, failure);
}

Failure docket_take(Docket *docket, uint32_t place) {
    Failure failure = docket->waiting.at[place];
    docket->waiting.count--;
    memmove(&docket->waiting.at[place], &docket->waiting.at[place + 1],
            (docket->waiting.count - place) * sizeof failure);
    failure.known = docket->triggers.count;
    return failure;
}

static Subject taken_around(Job *job, Triggers triggers, const char *source) {
    return subject_from_text(job, "p",
                             triggers_avoid(job->arena, triggers, source, job->options->dialect));
}

/* A program that aims at one thing says nothing once that is left out. So a wrong run is put down
 * only to a detour that keeps its meaning, and a refusal only to another refusal. */
static Triggers usable_triggers(const Docket *docket, Job *job, const Failure *failure) {
    if (!failure->has_purpose) return docket->triggers;
    Subject subject = subject_from_text(job, "p", failure->source);
    Evaluation expected = subject_is_valid(&subject)
                              ? reference_run(job, job->arena, &subject, (Mode){0})
                              : (Evaluation){0};
    Triggers usable = {0};
    for (uint32_t i = 0; i < docket->triggers.count; i++) {
        Trigger trigger = docket->triggers.at[i];
        const json_t *record = docket->findings.at[docket->finding_of_trigger.at[i]].record;
        bool is_usable = trigger_is_in(trigger, subject.program) &&
                         record_is_of_build(record) == failure->is_of_build;
        if (is_usable && !failure->is_of_build) {
            Subject around = taken_around(job, (Triggers){&trigger, 1, 0}, failure->source);
            is_usable = sample_means(job, &around, &expected);
        }
        LIST_PUSH(job->arena, &usable, is_usable ? trigger : (Trigger){0});
    }
    return usable;
}

/* Of the new triggers in a program that they cure together: the first that does so alone, or else
 * the first. It is the count of triggers if there is none. */
static uint32_t curing_trigger(Triggers all, Job *job, const Failure *failure) {
    Subject failed = taken_around(job, (Triggers){all.at, failure->avoided, 0}, failure->source);
    LIST(uint32_t) present = {0};
    for (uint32_t i = failure->avoided; i < all.count; i++)
        if (trigger_is_in(all.at[i], failed.program)) LIST_PUSH(job->arena, &present, i);
    for (uint32_t i = 0; present.count > 1 && i < present.count; i++) {
        Subject cured =
            taken_around(job, (Triggers){&all.at[present.at[i]], 1, 0}, failed.source.chars);
        if (sample_try(job, cured).judgement.verdict == VERDICT_AGREE) return present.at[i];
    }
    return present.count ? present.at[0] : all.count;
}

json_t *docket_examine(const Docket *docket, Job *job, const Failure *failure) {
    if (failure->finding) return json_loads(failure->finding, JSON_ALLOW_NUL, NULL);
    Triggers usable = usable_triggers(docket, job, failure);
    Subject subject = taken_around(job, usable, failure->source);
    bool is_spoilt =
        !subject_is_valid(&subject) && strcmp(subject.source.chars, failure->source) != 0;
    Judgement judgement = is_spoilt ? (Judgement){.verdict = VERDICT_NONE} : judge(job, &subject);
    if (!verdict_is_fault(judgement.verdict)) {
        uint32_t trigger = curing_trigger(usable, job, failure);
        return trigger < docket->triggers.count
                   ? json_pack("{si}", "same_as", docket->finding_of_trigger.at[trigger])
                   : NULL;
    }
    return make_finding(job, &subject, &judgement, docket->triggers);
}

/* Does its small program have a trigger that another job found while this one ran? */
static bool is_overtaken(const Docket *docket, const Failure *failure, const json_t *record) {
    Text source = text_new(docket->arena);
    record_put_program(&source, record);
    for (uint32_t i = failure->known; i < docket->triggers.count; i++)
        if (trigger_is_in_source(docket->triggers.at[i], source.chars, docket->options->dialect))
            return true;
    return false;
}

static bool learn(Docket *docket, const json_t *record, uint32_t finding) {
    const char *name = record_text(record, "trigger");
    if (!name) return false;
    Trigger trigger = trigger_named(docket->arena, name);
    for (uint32_t i = 0; i < docket->triggers.count; i++)
        if (docket->triggers.at[i].detour == trigger.detour &&
            docket->triggers.at[i].only == trigger.only)
            return false;
    LIST_PUSH(docket->arena, &docket->triggers, trigger);
    LIST_PUSH(docket->arena, &docket->finding_of_trigger, finding);
    return true;
}

static Filing file_finding(Docket *docket, const Failure *failure, json_t *record,
                           uint32_t *place) {
    json_t *marks = finding_take_marks(record);
    for (*place = 0; *place < docket->findings.count; ++*place) {
        if (!finding_marks_meet(marks, docket->findings.at[*place].marks)) continue;
        json_decref(marks);
        return learn(docket, record, *place) || failure->finding ? FILED_REPEAT : FILED_IN_VAIN;
    }
    const char *cause = record_text(record, "cause");
    docket->is_hopeless |= cause && strcmp(cause, CAUSE_EVERYTHING) == 0;
    learn(docket, record, *place);
    LIST_PUSH(docket->arena, &docket->findings, ((Finding){record, marks, failure->number}));
    return FILED_NEW;
}

Filing docket_file(Docket *docket, const Failure *failure, json_t *result,
                   const Finding **finding) {
    const json_t *same_as = json_object_get(result, "same_as");
    uint32_t place = (uint32_t)json_integer_value(same_as);
    Filing filing = same_as ? FILED_REPEAT : FILED_NOTHING;
    if (result && !same_as && is_overtaken(docket, failure, result)) {
        LIST_PUSH(docket->arena, &docket->waiting, *failure);
        filing = FILED_AGAIN;
    } else if (result && !same_as) {
        filing = file_finding(docket, failure, result, &place);
    }
    if (filing != FILED_NEW) json_decref(result);
    *finding = filing < FILED_AGAIN ? &docket->findings.at[place] : NULL;
    return filing;
}

void docket_free(Docket *docket) {
    for (uint32_t i = 0; i < docket->findings.count; i++) json_decref(docket->findings.at[i].marks);
}
