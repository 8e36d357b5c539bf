/* What the system library remembers during a run. */
#pragma once

#include "runtime/library/table.h"
#include "runtime/threads/scheduler.h"

/* A "NAME=value" of the environment. Once it is in μ, the program may change it there. */
typedef struct {
    const char *inherited; /* NULL when `address` is set */
    Word address;
} Variable;

/* What popen started, and pclose has not waited for. */
typedef struct {
    Word stream;
    pid_t shell;
} PipedCommand;

typedef struct System {
    LIST(int) descriptors;    /* that the program has opened and not closed */
    const char *first_folder; /* the working folder, once the program has left it */
    LIST(Variable) environment;
    bool has_environment;
    Word break_area, break_offset; /* sbrk's block, and the break in it */
    LIST(PipedCommand) commands;
    struct {
        unsigned count;
        Word interrupt, quit;
    } shells;      /* the calls of `system` in progress, and the handlers that they set aside */
    Arena scratch; /* for what is handed to a new program */
} System;

/* The run's System, which is made on first use. */
System *system_of(const Call *call);
/* Closes the program's descriptors, and goes back to the first working folder. */
void system_stop(Runtime *runtime);

/* In environment.c. The value of a variable, or NULL. */
const char *environment_value(const Call *call, const char *name);
/* All of it, up to a NULL, in the scratch arena. */
char **environment_for_host(const Call *call);

/* In children.c: waitpid, during which other threads and handlers run. */
Outcome children_wait(Runtime *runtime, pid_t pid, int *status, int options);

/* In clocks.c: the deadline for the time of day in the struct timespec at `address`. False if that
 * is not a valid time. */
bool clocks_deadline_at(const Call *call, Word address, Deadline *deadline);

/* How a function fails: with errno set, and -1 or NULL. */
Outcome system_failure(int error);
Outcome system_null(int error);
