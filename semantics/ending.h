/* How a run ended, in any language. */
#pragma once

#include <string.h>

#include "pmc.h"
#include "support/diagnostics.h"

enum {
    STATUS_ERROR = 1,
    STATUS_REJECTED = 100,
    STATUS_UNCAUGHT = 111,
    STATUS_BUDGET = 124,
    STATUS_STUCK = 125,
    STATUS_SIGNAL = 128,
};

typedef struct {
    PmcOutcome outcome;
    int status;
    const char *message;   /* NULL for PMC_EXIT */
    const char *exception; /* its name, for PMC_EXCEPTION */

    /* When stuck; each may be NULL. */
    const char *premise; /* the side condition that failed, with its values */
    const char *clause;  /* a quotation from its line of the rule */

    LIST(Diagnostic) notes;
} Ending;

static inline Ending ending_by_signal(int number) {
    return (Ending){PMC_SIGNAL, STATUS_SIGNAL + number, .message = strsignal(number)};
}
