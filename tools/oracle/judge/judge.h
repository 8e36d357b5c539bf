/* Does the compiler agree with the semantics on a program? */
#pragma once

#include "tools/oracle/judge/compiler.h"
#include "tools/oracle/judge/verdict.h"

typedef struct {
    Verdict verdict;
    const char *reason;
    bool is_at_compile_time; /* then `actual` is what the compiler did */
    bool is_of_invalid;      /* the compiler should have refused the program */
    Run *run;                /* the one that the verdict is about */
    Evaluation expected;     /* zero if the program was not evaluated */
    Behaviour actual;        /* zero if it was not compiled */
    const char *assembly;    /* if the compiler left any */
    bool is_intermittent;    /* the compiler fails on the program only at times */
    const char *control;     /* of a wrong run: "agrees", "off", or why it could not be asked */
} Judgement;

/* A verdict that can be shown to the compiler's author. Every fault is tried again, and dropped
 * if the machine's load, luck or anything that the language leaves open could explain it. */
Judgement judge(Job *job, const Subject *subject);

/* One try under short time limits, for a search whose result will be judged in full. */
Judgement judge_hastily(Job *job, Arena *arena, const Subject *subject,
                        const Expectation *expectation);

/* One run of what compiler_link made, which then goes. If that cannot be run, there is no verdict,
 * at compile time. */
Judgement judge_build(Job *job, const Subject *subject, const Build *build,
                      const Evaluation *expected);

/* The same verdict, from the same stage? */
bool judge_same_fault(const Judgement *a, const Judgement *b);
