/* A sample is a program with one run, and what came of it. */
#pragma once

#include "tools/oracle/judge/judge.h"

typedef struct {
    Subject subject;
    Judgement judgement;
} Sample;

/* The run that a fault is about, with a budget of steps that is just enough for it. */
Sample sample_of_fault(Job *job, const Subject *subject, const Judgement *judgement);
/* One hasty try. There is no verdict, and no compile, unless the program is valid and defined. */
Sample sample_try(Job *job, Subject subject);
/* Is the program valid and defined, and does it do just this? */
bool sample_means(Job *job, const Subject *subject, const Evaluation *expected);
