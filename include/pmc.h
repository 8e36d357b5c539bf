/* pmc, which runs teaching languages by their semantics, as a library: load a program, then run it.
 *
 * Every field of an options struct defaults when it is zero, so write designated initialisers. */
#ifndef PMC_H
#define PMC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

const char *pmc_version(void);

/* The languages' names, as --language takes them. ±C is "pmc", at 0. NULL past the last. */
const char *pmc_language_name(size_t index);
/* The name of the language that a file's extension stands for; "pmc" if it stands for no other. */
const char *pmc_language_of_path(const char *path);

typedef enum { PMC_DIALECT_ANY, PMC_DIALECT_PMC, PMC_DIALECT_CMM, PMC_DIALECT_CMM_EXC } PmcDialect;

typedef struct {
    const char *path; /* as messages and __FILE__ show it; the file is read if `text` is NULL */
    const char *text;
    size_t length;   /* of `text`, in bytes */
    bool is_snippet; /* statements and a last bare expression, not a whole program */
    PmcDialect dialect;
    const char *const *defines;         /* "NAME" or "NAME=VALUE", up to a NULL */
    const char *const *include_folders; /* up to a NULL */
    bool confine_includes;    /* #include reads only below the source's folder and those above */
    const char *language;     /* its name; ±C by default, whatever the path */
    const char *dialect_name; /* in any language, as --dialect takes it; overrides `dialect` */
    const char *header;       /* a file of declarations, in a language that has one */
} PmcSource;

typedef struct PmcProgram PmcProgram;

/* Reads and checks a program. A faulty one is returned too, and a run of it is PMC_REJECTED.
 * Gives NULL, and sets errno, if the file cannot be read, memory runs out, or there is no such
 * language or dialect (EINVAL). */
PmcProgram *pmc_load(const PmcSource *source);
bool pmc_is_valid(const PmcProgram *program);
void pmc_print_diagnostics(const PmcProgram *program, bool with_warnings, FILE *stream);
void pmc_free_program(PmcProgram *program);

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): released fields keep their places
typedef struct {
    const char *const *argv;       /* up to a NULL; the source's path alone by default */
    FILE *input, *output, *errors; /* the program's streams; the process's own by default */
    bool strict;                   /* enforce every side condition */
    bool sandbox;                  /* no files, processes or signals */
    bool ends_process;   /* so the signals that the program handled or ignored are left blocked */
    uint64_t max_steps;  /* calls and loop turns; no limit by default */
    uint64_t max_memory; /* in bytes */
    uint64_t max_depth;  /* nested calls */
    uint32_t layout;     /* each value puts the blocks at other addresses, in another order */
    const struct PmcObserver *observer; /* receives the derivation as it is made */
    uint64_t *rule_counts; /* a counter for each rule of the language, raised as it is concluded */
    bool typing;           /* apply the typing rules for those two, and do not run the program */
} PmcOptions;

#define PMC_DEFAULT_MAX_MEMORY (UINT64_C(4) << 30)
#define PMC_DEFAULT_MAX_DEPTH (UINT64_C(1) << 20)

typedef enum {
    PMC_EXIT,      /* main returned, or exit was called */
    PMC_UNCAUGHT,  /* an exception left main */
    PMC_REJECTED,  /* a lexical, syntax or static error */
    PMC_STUCK,     /* no rule applies */
    PMC_BUDGET,    /* a budget ran out */
    PMC_SIGNAL,    /* abort was called; `status` is 128 plus the signal */
    PMC_ERROR,     /* the rules give an error as the result, as While's err */
    PMC_EXCEPTION, /* the rules end in an exception that nothing could catch, as C0's do */
} PmcOutcome;

/* What a run consulted that another run may find different. */
enum {
    PMC_USED_TIME = 1,
    PMC_USED_PROCESS_IDS = 2,
    PMC_USED_THREADS = 4,
    PMC_USED_PROCESSES = 8,
    PMC_USED_SIGNALS = 16,
    PMC_USED_ENVIRONMENT = 32,
    PMC_USED_FILES = 64,
    /* Under `strict`: it measured from one block to another, or compared a pointer that is dead or
     * out of bounds with another block's. */
    PMC_USED_PLACEMENT = 128,
};

typedef struct {
    const char *name;
    const char *value; /* as the language prints it */
} PmcGlobal;

typedef struct {
    PmcOutcome outcome;
    int status;          /* what pmc-run exits with */
    const char *rule;    /* the id of the rule that was stuck or gave the error, or NULL */
    const char *message; /* or NULL */
    const char *file;    /* or NULL, and then `line` and `column` are 0 */
    unsigned line, column;
    bool has_value; /* a snippet ended with a bare expression */
    int64_t value;
    bool status_is_open;  /* the dialect does not say what this run exits with */
    bool is_forked_child; /* pmc_run returns in each process that the program forks */
    unsigned used;        /* PMC_USED_ bits */
    /* In a language whose result is its globals: those, sorted, up to a NULL name. Else NULL. */
    const PmcGlobal *globals;
    bool main_returned;    /* `value` is main's whole result, in a language that keeps it */
    const char *exception; /* which one, with PMC_EXCEPTION; else NULL */
} PmcResult;

/* Runs a program, which must outlive the result. Gives NULL if memory runs out before it starts,
 * or for `typing` in a language with no typing rules (EINVAL). */
PmcResult *pmc_run(const PmcProgram *program, const PmcOptions *options);
/* Explains a stuck run, a spent budget, an error or a PMC_EXCEPTION; else it prints nothing. */
void pmc_print_report(const PmcResult *result, FILE *stream);
void pmc_free_result(PmcResult *result);
const char *pmc_outcome_name(PmcOutcome outcome);

/* The rules of ±C. An id is NULL past the last. */
size_t pmc_rule_count(void);
const char *pmc_rule_id(size_t rule);
/* The same for any language. One that does not exist has no rules. */
size_t pmc_language_rule_count(const char *language);
const char *pmc_language_rule_id(const char *language, size_t rule);

#ifdef __cplusplus
}
#endif

#endif
