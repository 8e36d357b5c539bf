/* What a campaign knows of a finding, to tell whether two findings are of one fault. */
#pragma once

#include "tools/oracle/pmc/blame/finding.h"

typedef struct {
    Verdict verdict;
    bool is_at_compile_time;
    RuleList suspects;
    Theory theory; /* none for a guess */
    bool is_proven;
    bool is_vague;     /* a guess, whose program is still long */
    Theories possible; /* that touch its program */
} Profile;

/* A job hands a profile back inside its record. */
void profile_attach(json_t *record, const Finding *finding);
/* Takes it out again. False if the record has none. */
bool profile_detach(Arena *arena, json_t *record, Profile *profile);

bool profile_is_vague(const Finding *finding);
bool profile_same_fault(const Profile *earlier, const Profile *later);
