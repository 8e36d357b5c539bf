/* The verdicts, and the one that a compiled run earns. */
#pragma once

#include "tools/oracle/judge/expectation.h"

typedef enum {
    VERDICT_AGREE,
    VERDICT_NONE,
    VERDICT_DIFFER, /* this one and those after it are faults */
    VERDICT_COMPILE_ERROR,
    VERDICT_ACCEPTS_INVALID,
    VERDICT_CRASH,
    VERDICT_TIMEOUT,
    VERDICT_COUNT
} Verdict;

const char *verdict_name(Verdict verdict);
Verdict verdict_named(const char *name);
static inline bool verdict_is_fault(Verdict verdict) { return verdict >= VERDICT_DIFFER; }

typedef struct {
    Verdict verdict;
    const char *reason; /* may be NULL for VERDICT_AGREE */
} Ruling;

/* Compares what the dialect fixes, and nothing else. */
Ruling verdict_compare(Job *job, Arena *arena, const Subject *subject, const Evaluation *expected,
                       const Behaviour *actual);
