/* The failing programs of a campaign, examined so that each fault is one finding. A program is
 * first taken around the known triggers. If the compiler then agrees, its fault is a known one.
 * If not, what is left is reduced. */
#pragma once

#include "tools/oracle/pmc/blame/finding.h"

typedef struct {
    uint64_t number;    /* the campaign's own: a seed, or a place in the suite */
    const char *source; /* before any detour */
    uint32_t avoided;   /* so many triggers had been taken out when it failed */
    uint32_t known;     /* so many were known when its examination began */
    Verdict verdict;
    bool is_of_build;
    bool has_purpose;    /* it is a program of the suite */
    const char *finding; /* as JSON, of one that needs no examination, or NULL */
    size_t length;       /* of the text that failed */
} Failure;

typedef struct {
    json_t *record; /* the campaign owns it */
    json_t *marks;
    uint64_t number; /* of its first failure */
} Finding;

typedef struct {
    Arena *arena;
    const Options *options;
    LIST(Failure) waiting;
    LIST(Finding) findings;
    Triggers triggers;
    LIST(uint32_t) finding_of_trigger;
    bool is_hopeless; /* the compiler fails on every program */
} Docket;

/* In the job that judged a program. A fault that shows only at times might not show again, so its
 * finding is made at once, and goes back within the record. */
void docket_attach(Job *job, json_t *record, const Subject *subject, const Judgement *judgement);
/* Adds a failure to `waiting`, with what was attached to its record. */
void docket_add(Docket *docket, Failure failure, json_t *record);
/* Takes one out of `waiting`, for an examination that starts now. */
Failure docket_take(Docket *docket, uint32_t place);
/* In a job. */
json_t *docket_examine(const Docket *docket, Job *job, const Failure *failure);

typedef enum {
    FILED_NEW,     /* the result is the record of a new finding */
    FILED_REPEAT,  /* the failure is of an earlier finding */
    FILED_IN_VAIN, /* likewise, but it took a reduction that taught nothing */
    FILED_AGAIN,   /* it is waiting again, for what has been learnt meanwhile */
    FILED_NOTHING, /* nothing came of it */
} Filing;

/* Takes the result of an examination, which the caller owns only for FILED_NEW. */
Filing docket_file(Docket *docket, const Failure *failure, json_t *result, const Finding **finding);

void docket_free(Docket *docket);
