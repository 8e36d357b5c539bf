/* The compiler under test: having it build a program, and running what it built. */
#pragma once

#include "tools/oracle/host/process.h"
#include "tools/oracle/judge/subject.h"

/* A program that every compiler should be able to build. */
#define SIMPLEST_PROGRAM "int main() {\n    return 0;\n}\n"

typedef struct {
    const char *folder;
    bool has_executable;
    bool is_native;       /* from compiler_link */
    const char *assembly; /* what it left in NAME.s, or NULL */
    /* What went wrong, or NULL. A compiler may report a failure and leave an executable too. */
    const char *failure;
    Behaviour log; /* of the compiler, or of the linker if that is what failed */
} Build;

/* Fails the job if the compiler or the linker cannot be started at all. */
Build compiler_build(Job *job, Arena *arena, const Subject *subject, double seconds);
/* Links x86-64 assembly for the subject, in a new folder of the job's. What comes of it is run
 * with no --run. */
Build compiler_link(Job *job, const Subject *subject, const char *assembly, const char *flags);

/* The first run of the subject, in a fresh folder. Fails the job if --run cannot be started. */
Behaviour compiler_run(Job *job, Arena *arena, const Subject *subject, const Build *build,
                       Limits limits);
