/* From a fault to a finding: a small program that shows it, and the blame. */
#pragma once

#include "tools/oracle/pmc/blame/blame.h"
#include "tools/oracle/report/record.h"

typedef struct {
    Sample sample;
    bool is_reduced;
    bool spoils_everything; /* the compiler fails even on the simplest program */
    unsigned compiles;      /* that it took */
    Blame blame;
} Finding;

typedef struct {
    Theory lead; /* from lead_find, or none */
    bool reduces;
    bool may_change_kind; /* a smaller program may have another verdict, as long as it is a fault */
} Approach;

/* The run that a fault is about, with a budget of steps that is just enough for it. */
Sample finding_sample(Job *job, const Subject *subject, const Judgement *judgement);

Finding finding_make(Inquiry *inquiry, const Sample *sample, Approach approach);

/* Was it reduced to what can be taken in at a glance? */
bool finding_is_short(const Finding *finding);

/* The known theory, if any, that gives just this fault in a simpler program of the same meaning.
 * A theory does not reach everywhere that a mistake does, as into a global's initialiser. */
Theory finding_known_in_disguise(Inquiry *inquiry, const Finding *finding);

/* finding_sample and finding_make, for a compiler of which nothing is known yet. */
Finding finding_for(Job *job, const Subject *subject, const Judgement *judgement, bool reduces);

void record_add_finding(json_t *record, const Finding *finding);
/* Is its blame only a guess, or is there none? */
bool record_is_unsure(const json_t *record);
