/* An evaluator's end of the events. It keeps the open nodes of each thread, numbers their premises,
 * gathers output, and remembers that the observer has asked for the run to end. */
#pragma once

#include "semantics/events.h"

/* One stands for a whole chain of hand-overs. A language keeps what else it needs of a node, such
 * as its way to the side that went in, in a struct that starts with this one. */
typedef struct {
    const Term *term;
    const GeneralRule *rule; /* the one being tried */
    uint32_t next_premise;
} OpenNode;

typedef LIST(char) OpenNodes; /* the count is of nodes */

typedef struct {
    const Observer *observer;
    Arena *arena; /* the observer's */
    TermTable terms;
    LIST(const BlockType *) types;
    /* The observer's reason to end the run. The evaluator heeds it when it next can. */
    const char *refusal;

    size_t node_size;
    LIST(OpenNodes) threads;
    uint32_t thread;
    Text output; /* not yet told: a printf comes in many pieces */
    int output_descriptor;
    Text scratch;
} Recorder;

/* `node_size` is that of the language's OpenNode. Tells EVENT_START, and fills in its files. */
void recorder_start(Recorder *recorder, const Observer *observer, size_t node_size, Start start);
/* `in` is what went into the innermost open node, if there is one. */
void recorder_finish(Recorder *recorder, Finish finish, Side in);
void recorder_tell(Recorder *recorder, const Event *event);
/* A copy with an id, which lasts as long as the observer's arena. */
const BlockType *recorder_add_type(Recorder *recorder, BlockType type);

/* Of the running thread; NULL if none is open. It lasts until the next node is entered. */
void *recorder_innermost(const Recorder *recorder);
/* Gives the new node. */
void *recorder_enter(Recorder *recorder, Opening opening);
/* The next premise is the one of that number in the rule, where it would be the next in order. */
void recorder_aim_at(Recorder *recorder, uint32_t premise);
void recorder_narrow(Recorder *recorder, const GeneralRule *rule);
/* The next node must have ROLE_REST. */
void recorder_hand_over(Recorder *recorder, const GeneralRule *rule);
/* The node stays open until recorder_leave, so that the run can end in it on a refusal. */
void recorder_conclude(Recorder *recorder, const GeneralRule *rule, Side out);
void recorder_leave(Recorder *recorder);

/* Side conditions that held. The first may have no right side. */
void recorder_relation(Recorder *recorder, Value left, const char *relation, const Value *right);
void recorder_reason(Recorder *recorder, const char *format, ...) PRINTF_LIKE(2, 3);
void recorder_mean(Recorder *recorder, const char *metavariable, Value value);
void recorder_print(Recorder *recorder, int descriptor, const char *bytes, size_t size);

void recorder_spawn(Recorder *recorder, uint32_t thread);
void recorder_switch(Recorder *recorder, uint32_t thread);
void recorder_abandon(Recorder *recorder);
