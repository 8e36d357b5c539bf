/* Running something that cannot be trusted to end, to be brief, or to clean up after itself. */
#pragma once

#include "tools/oracle/host/job.h"

typedef enum {
    END_EXIT,
    END_SIGNAL,
    END_TIMEOUT,
    END_FLOOD,     /* stopped for writing too much */
    END_UNSTARTED, /* `status` is the errno of exec */
    END_STUCK,     /* only the semantics ends so */
} End;

enum { SIGNAL_STATUS_BASE = 128 };

/* What a run was seen to do. */
typedef struct {
    End end;
    int status; /* as a shell gives it: SIGNAL_STATUS_BASE plus the signal, for END_SIGNAL */
    Text output, errors;
    double seconds, processor_seconds;
} Behaviour;

typedef struct {
    double seconds;
    double processor_seconds; /* of the first process only; 0 for no limit */
    size_t bytes;             /* of each of the two streams */
} Limits;

typedef struct {
    const char *folder;
    const char *input;       /* a path; NULL for no input */
    const char *const *argv; /* the path of a program, and its arguments; or else */
    int (*function)(void *); /* runs in the child, and gives its status */
    void *context;
    Limits limits;
    /* Someone else's software, whose messages we read. It is told to speak English. Its files are
     * watched rather than limited, since .NET, for one, maps a huge sparse file. */
    bool is_tool;
} Launch;

/* Runs it in a process group of its own. When this returns, all that it started has ended. */
Behaviour process_run(Job *job, Arena *arena, const Launch *launch);

/* Zeroed memory that a child shares with us. Give it back with munmap. */
void *process_share(Job *job, size_t size);
