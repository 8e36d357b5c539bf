/* The observer behind --derive and --step. Events pass through a filter, and then are written as
 * they come, stepped through, or kept as a tree and written when the run ends. */
#pragma once

#include "tools/derivation/stream/filter.h"

typedef struct Format Format;

/* NULL if there is none of that name. */
const Format *format_named(const char *name);
/* "trace, tree, …" */
void format_list(Text *text);

/* Each field defaults when it is zero. */
typedef struct {
    const Format *format; /* NULL to step */
    const char *path;     /* of the output */
    const char *commands; /* a file of them, for the stepper */
    Selection selection;
    uint64_t max_nodes;
    uint64_t width;
    bool is_ascii, is_fragment, shows_forms;
} DeriverOptions;

enum { NARROWEST_WIDTH = 40, WIDEST_WIDTH = 1000 };

typedef struct Deriver Deriver;

/* Gives NULL, having said why on standard error, if a file cannot be opened. */
Deriver *deriver_open(const DeriverOptions *options, const Language *language);
const Observer *deriver_observer(const Deriver *deriver);
/* Did the run end because the user left the stepper? */
bool deriver_was_quit(const Deriver *deriver);
/* The signal that ended the run, where the run took it for a spent budget; or 0. */
int deriver_signal(const Deriver *deriver);
/* Gives false, having said why, if the derivation could not be written. */
bool deriver_close(Deriver *deriver);
