/* The C preprocessor, on lexemes. This is the state that its parts share. A lexeme travels through
 *
 *     files        the stack of open files, which includes.c searches for
 *     directives   obeys the # lines, with conditionals, condition and definitions
 *     expansion    finds the uses of macros, and rescans what substitution makes of them */
#pragma once

#include <sys/types.h>

#include "lexer/scanner.h"
#include "pmc.h"

/* Tells files apart, whatever their paths. */
typedef struct {
    dev_t device;
    ino_t inode;
} FileId;

typedef struct {
    Scanner scanner;
    FileId id;
    uint32_t outer_conditionals; /* how many were open when the file began */
    bool is_read_once;           /* it has said #pragma once */
} OpenFile;

/* An #if whose #endif has not come yet. */
typedef struct {
    Lexeme directive;
    bool is_within_skipped;
    bool is_skipping; /* the present group */
    bool is_decided;  /* all later groups are skipped */
    bool has_else;
} Conditional;

/* Lexemes to be read before the file goes on. */
typedef struct {
    Lexemes lexemes;
    uint32_t next;
    struct Macro *macro; /* whose expansion they are; with none, reading stops at their end */
    bool ends_with_space;
} Context;

/* What a name means to the preprocessor. */
typedef struct {
    struct Macro *macro;
    uint32_t parameter; /* its position from 1, while a #define is being read */
} Meaning;

/* The value that longjmp passes to Preprocessor.escape; the first is the arena's. */
enum { ESCAPE_NO_MEMORY = 1, ESCAPE_LIMIT };

typedef struct {
    const PmcSource *options;
    Names *names;
    Diagnostics *diagnostics;
    Sources *sources;
    jmp_buf escape;
    Arena arena;     /* lives as long as the preprocessor */
    Arena transient; /* lives as long as one file is read in, or one use of a macro expands */

    LIST(OpenFile) files;
    LIST(FileId) read_once;
    size_t includes;

    Lexemes line; /* the present directive without its #, then TOKEN_END */
    LIST(Conditional) conditionals;
    LIST(Meaning) meanings; /* by Name.id */
    uint32_t counter;       /* for __COUNTER__ */
    const char *moment;     /* for __DATE__ and __TIME__ */

    LIST(Context) contexts;
    Lexeme end;            /* a TOKEN_END that is nowhere */
    bool space_is_pending; /* what stood before a macro stands before what comes of it */
    uint32_t open_uses;    /* uses of macros whose arguments are being read or expanded */
    Lexeme use;            /* the name of the outermost macro that is being expanded */
    size_t steps, steps_before_use;
} Preprocessor;

/* Opens the source. The caller has set the first four fields and `escape`, and zeroed the rest.
 * Gives false, and sets errno, if the file cannot be read. */
bool preprocessor_start(Preprocessor *pp);
/* The next lexeme of the program; TOKEN_END at its end. */
Lexeme preprocessor_next(Preprocessor *pp);
void preprocessor_free(Preprocessor *pp);
