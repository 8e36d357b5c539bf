/* What a language offers the tools. Each language defines one, and languages/registry.def lists
 * it. */
#pragma once

#include "semantics/calculus.h"
#include "semantics/program.h"
#include "semantics/report.h"

/* Enough to colour a source, and to put a piece of it on one line. */
typedef struct {
    const char *keywords;     /* with a space between each two */
    const char *line_comment; /* or NULL */
    const char *comment_open, *comment_close;
    bool comments_nest;
    const char *quotes; /* each starts and ends a literal, in which a backslash escapes */
} Spelling;

typedef struct Language {
    const char *name;   /* for --language */
    const char *title;  /* "±C" */
    const char *credit; /* a sentence that names its authors */
    /* Each of these ends with a NULL. A PmcDialect is an index into the dialects. */
    const char *const *extensions;
    const char *const *dialects;
    uint64_t max_depth; /* by default, if that is not PMC_DEFAULT_MAX_DEPTH */
    bool takes_arguments;
    bool takes_header;
    bool prints_answer;   /* the output is not the program's own, but how its run ended */
    bool derives_types;   /* a run heeds PmcOptions.typing */
    bool handles_signals; /* a run heeds Observer.watches_signals by itself */
    Spelling spelling;
    const Calculus *calculus;

    /* As pmc_load. */
    PmcProgram *(*load)(const PmcSource *source);
    /* The same, but it only preprocesses, into `out`. NULL for a language with no preprocessor. */
    PmcProgram *(*expand)(const PmcSource *source, Text *out);

    /* The rest are for a program with no errors. */
    void (*print_tree)(const PmcProgram *program, Text *out);
    bool (*defines_function)(const PmcProgram *program, const char *name);
    /* Runs report->program, and completes the report. `options` has every default filled in. False
     * if memory ran out before the start. */
    bool (*run)(Report *report, const PmcOptions *options);
} Language;
