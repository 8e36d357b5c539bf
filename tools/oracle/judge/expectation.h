/* What a compiled program must do, or why nothing can be asked of it. */
#pragma once

#include "tools/oracle/judge/reference.h"

typedef struct {
    const char *no_verdict; /* the reason; then the rest means nothing */
    const char *doubt;      /* why a disagreement would prove nothing, or NULL */
    Evaluation evaluation;
} Expectation;

/* Why no run of this program can be judged, or NULL. An invalid program has no such reason if
 * every compiler must refuse it. */
const char *expectation_obstacle(Job *job, Arena *arena, const Subject *subject);

/* For the first run of a valid program. */
Expectation expectation_of(Job *job, Arena *arena, const Subject *subject);

/* A second opinion, asked before an accusation: more layouts, with the compiler's files present.
 * Gives NULL if the expectation holds, or else the reason for no verdict. */
const char *expectation_challenge(Job *job, const Subject *subject, const Expectation *expectation,
                                  const char *build_folder);
