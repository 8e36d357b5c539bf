/* A detour is a way to write a program without something. If the compiler then gets the program
 * right, that something is the trigger of its fault. */
#pragma once

#include "tools/oracle/pmc/rewrite/rewriter.h"

typedef struct {
    const char *id;
    const char *sentence; /* goes on from "the fault goes away when" */
    const char *rules;    /* ids, parted by spaces; NULL for the rules of the rewritten nodes */
    Rewriting clauses;
    const char *family;   /* shared by those that one slip in a compiler needs together */
    bool is_by_construct; /* it is about one construct at a time */
    bool is_about_ending; /* so it explains only a run that printed all that it should */
} Detour;

/* In the order in which they are tried. The last has no id. */
extern const Detour detours[];

typedef struct {
    const Detour *detour; /* NULL for no trigger */
    Construct only;
} Trigger;

typedef LIST(Trigger) Triggers;

/* "computed-index", or with a construct "left-out:XOR". */
const char *trigger_name(Arena *arena, Trigger trigger);
Trigger trigger_named(Arena *arena, const char *name);

bool trigger_is_in(Trigger trigger, Program *program);
/* These two take a whole program that includes no file. An invalid one has no trigger. */
bool trigger_is_in_source(Trigger trigger, const char *source, PmcDialect dialect);
/* The program after the detour of each trigger. It is `source` itself if that has none. */
const char *triggers_avoid(Arena *arena, Triggers triggers, const char *source, PmcDialect dialect);
