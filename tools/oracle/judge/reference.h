/* One run of a program by the semantics. */
#pragma once

#include "tools/oracle/host/process.h"
#include "tools/oracle/judge/rules.h"
#include "tools/oracle/judge/subject.h"

enum { DEFAULT_TIMEOUT_SECONDS = 10, MAX_OUTPUT_MEBIBYTES = 16 };

typedef struct {
    bool is_strict;
    uint32_t layout;
    bool counts_rules;
    const char *build_folder; /* what the compiler left there is put beside the program */
} Mode;

typedef struct {
    Behaviour behaviour; /* a spent budget is END_TIMEOUT, as it would be in compiled code */
    const char *message; /* why it is stuck or out of budget */
    bool is_uncaught, status_is_open;
    unsigned used; /* PMC_USED_ bits */
    RuleSet rules; /* those concluded, if the Mode counts them */
} Evaluation;

/* Evaluates the first run of a valid program, with no more depth than a native stack allows. */
Evaluation reference_run(Job *job, Arena *arena, const Subject *subject, Mode mode);

/* --timeout, or its default. */
double reference_timeout(const Options *options);
