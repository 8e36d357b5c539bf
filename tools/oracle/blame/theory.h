/* Testing hypotheses against what a compiler does. */
#pragma once

#include "tools/oracle/blame/patterns.h"
#include "tools/oracle/judge/judge.h"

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

/* What has been learnt about one fault. */
typedef struct {
    Job *job;
    Theories known; /* the compiler's other faults */
    PatternCache patterns;
    Testimony *testimonies; /* of the witnesses, by hypothesis */
    LIST(Sample) history;   /* other programs that were compiled; their trees are freed */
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
/* The verdict that a compiler with this fault would get: VERDICT_AGREE if it would not show. */
Verdict theory_verdict(Inquiry *inquiry, const Subject *subject, const Evaluation *expected,
                       Theory theory);
/* Would this fault show in the sample? */
bool theory_alters(Inquiry *inquiry, const Sample *sample, Theory theory);
/* The first rules of the nodes that it applies to. */
RuleSet theory_sites(Inquiry *inquiry, const Subject *subject, Theory theory);

/* Does the compiler treat the hypothesis's witness as the hypothesis says? Costs one compile. */
bool theory_is_witnessed(Inquiry *inquiry, const Hypothesis *hypothesis);

/* The new theory that, with the known ones, best accounts for a wrong run; or none. */
Theory theory_search(Inquiry *inquiry, const Sample *sample);

static inline Theories theory_alone(Theory *theory) { return (Theories){theory, 1, 1}; }
