/* Does the compiler agree with the semantics on a program? */
#pragma once

#include "tools/oracle/judge/verdict.h"

typedef struct {
    Verdict verdict;
    const char *reason;
    bool is_at_compile_time; /* then `actual` is what the compiler did */
    Run *run;                /* the one that the verdict is about */
    Evaluation expected;     /* zero if the program was not evaluated */
    Behaviour actual;        /* zero if it was not compiled */
} Judgement;

/* A verdict that can be shown to the compiler's author. Every fault is tried again, and dropped
 * if the machine's load, luck or anything that the language leaves open could explain it. */
Judgement judge(Job *job, const Subject *subject);

/* One try under short time limits, for a search whose result will be judged in full. */
Judgement judge_hastily(Job *job, Arena *arena, const Subject *subject,
                        const Expectation *expectation);

/* The same verdict, from the same stage? */
bool judge_same_fault(const Judgement *a, const Judgement *b);
