/* What a compiler would do if a hypothesis were true of it. */
#pragma once

#include "tools/oracle/judge/judge.h"
#include "tools/oracle/pmc/blame/patterns.h"

/* A hypothesis, for the nodes with one first rule or, with RULE_COUNT, for all that it fits. */
typedef struct {
    const Hypothesis *hypothesis; /* NULL for no theory */
    Rule only;
} Theory;

typedef LIST(Theory) Theories;

/* A valid program with one run, and what came of it. */
typedef struct {
    Subject subject;
    Judgement judgement;
} Sample;

typedef enum { TESTIMONY_UNHEARD, TESTIMONY_FOR, TESTIMONY_AGAINST } Testimony;

typedef struct {
    Sample witness; /* zero until it is compiled */
    Testimony testimony;
    bool is_cleared; /* the compiler got the witness right, in this inquiry or an earlier one */
} Hearing;

/* What has been learnt about one fault. */
typedef struct {
    Job *job;
    Theories known; /* the compiler's other faults */
    PatternCache patterns;
    Hearing *hearings;    /* by hypothesis */
    LIST(Sample) history; /* other programs that were compiled; their trees are freed */
} Inquiry;

Inquiry inquiry_new(Job *job, Theories known);
void inquiry_free(Inquiry *inquiry);

/* What a compiler with these faults would do. False if they touch nothing in the program. */
bool theory_predict(Inquiry *inquiry, Arena *arena, const Subject *subject, Theories theories,
                    Behaviour *predicted);
/* Are the two alike in all that is compared, for a program of which this is expected? */
bool theory_alike(const Job *job, const Evaluation *expected, const Behaviour *predicted,
                  const Behaviour *actual);
/* Would these faults make the compiler do exactly what it did, and not what it should? */
bool theory_reproduces(Inquiry *inquiry, const Sample *sample, Theories theories);
/* The verdict that a compiler with these faults would get: VERDICT_AGREE if none would show. */
Verdict theory_verdict(Inquiry *inquiry, const Subject *subject, const Evaluation *expected,
                       Theories theories);
/* Would this fault show in the sample? */
bool theory_alters(Inquiry *inquiry, const Sample *sample, Theory theory);
/* The first rules of the nodes that it applies to. */
RuleSet theory_sites(Inquiry *inquiry, const Subject *subject, Theory theory);

/* Is the fault of the kind that the symptom gives? */
bool theory_shows_so(const Hypothesis *symptom, const Judgement *judgement);
/* Could it be behind the sample's fault: would it show or, as a symptom, is its construct there? */
bool theory_touches(Inquiry *inquiry, const Sample *sample, Theory theory);

/* For qsort, in the order of the catalogue. */
int theory_compare(const void *a, const void *b);
Theories theory_with_known(Inquiry *inquiry, Theory theory);
static inline Theories theory_alone(Theory *theory) { return (Theories){theory, 1, 1}; }
