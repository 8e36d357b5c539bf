/* A program to judge a compiler on, with all that its runs need. */
#pragma once

#include "parser/program.h"
#include "tools/oracle/host/files.h"
#include "tools/oracle/judge/options.h"

/* The arguments of one run, without argv[0]. */
typedef Strings Run;
typedef LIST(Run) Runs;

typedef struct {
    /* The compiler is given NAME.c and makes ./NAME. The name is safe in any shell command, since
     * compilers build such commands from it. */
    const char *name;
    Text source; /* plain text, however it was saved */
    Program *program;
    Runs runs;          /* at least one */
    const char *input;  /* an absolute path, or NULL */
    const char *home;   /* the folder that it came from, or NULL */
    Strings companions; /* headers and data files, relative to `home` */
    uint64_t max_steps;
    bool is_ours; /* we wrote or derived it, and its budget is small: it may run in our process */
} Subject;

/* Gives NULL, or the reason why the file or its NAME.args cannot be used. */
const char *subject_from_file(Job *job, const char *path, Subject *subject);
Subject subject_from_text(Job *job, const char *name, const char *source);
/* Another program, with the name, runs and files of the first. */
Subject subject_variant(Job *job, const Subject *subject, Text source, PmcDialect dialect);
/* As subject_variant, from a tree. The text goes in the arena. */
Subject subject_from_tree(Job *job, Arena *arena, const Subject *subject, const Node *root,
                          PmcDialect dialect);
/* The same program, sharing its tree, with one run only. */
Subject subject_with_run(const Subject *subject, Run *run);
void subject_free(Subject *subject);

bool subject_is_valid(const Subject *subject);
/* A header that cannot be copied along with the source, or NULL. */
const char *subject_distant_header(const Subject *subject);
/* "line 3: the message". */
const char *subject_describe(Arena *arena, const Subject *subject, const Diagnostic *diagnostic);

/* A fresh folder that holds the source and its companions. */
const char *subject_install(Job *job, const Subject *subject);
/* ./NAME and the arguments, up to a NULL. */
const char **subject_argv(Arena *arena, const Subject *subject, const Run *run);
