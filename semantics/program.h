/* What a program has in every language. A language's own Program starts with one of these. */
#pragma once

#include "pmc.h"
#include "support/diagnostics.h"
#include "support/names.h"

struct PmcProgram {
    const struct Language *language; /* set by pmc_load */
    Arena arena;                     /* owns all of the program */
    Names names;
    Sources sources;
    Diagnostics diagnostics;
    const char *unrunnable; /* why a run is rejected, though there is no error; or NULL */
};

/* Fills in a program, with any errors in its diagnostics. Gives false, and sets errno, if the file
 * cannot be read. */
typedef bool ProgramReader(PmcProgram *program, const PmcSource *source, const void *context);

/* Would a run with these options be rejected? */
bool program_is_rejected(const PmcProgram *program, const PmcOptions *options);
/* An empty program at the start of `size` zeroed bytes, or NULL. */
PmcProgram *program_allocate(size_t size);
/* A new program of that size, as `read` leaves it. pmc_load says when it gives NULL. */
PmcProgram *program_read(size_t size, const PmcSource *source, ProgramReader *read,
                         const void *context);
/* For a language with no preprocessor: adds the source's one file to the program. Gives false, and
 * sets errno, if it cannot be read. `*file` is NULL if it was refused with an error. */
bool program_add_file(PmcProgram *program, const PmcSource *source, const Source **file);
/* It may be NULL. */
void program_release(PmcProgram *program);
