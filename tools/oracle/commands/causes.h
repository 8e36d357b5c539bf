/* The distinct faults that a campaign has found, and telling a new one from those. */
#pragma once

#include "tools/oracle/commands/profile.h"

typedef struct {
    json_t *record; /* of its finding; the report owns it */
    Profile profile;
    /* A failure that merely resembles this one is reduced only from this program on. The gap
     * doubles each time that such a reduction finds nothing new. */
    uint64_t next_doubt, gap;
} Cause;

typedef struct {
    LIST(Cause) list;
    Theories theories;    /* those that the causes have, with the variants seen since */
    LIST(size_t) cleared; /* the indices of the hypotheses whose witness the compiler gets right */
} Causes;

/* In a job: the record of a failing program. It has "same_as", the index of a cause, if that
 * cause explains it or is presumed to; else a finding. */
json_t *causes_examine(const Causes *causes, Job *job, uint64_t index, const Subject *subject,
                       const Judgement *judgement);

typedef enum {
    NEWS_NONE,      /* the fault is known */
    NEWS_CAUSE,     /* it is new, and the record is now its cause's */
    NEWS_EXPLAINED, /* the record explains a cause that was only a guess */
} News;

/* Back in the campaign: finds the cause of such a record, or adds it. */
News causes_file(Causes *causes, Arena *arena, uint64_t index, json_t *record, Cause **cause);
