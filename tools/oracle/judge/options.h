/* What the user asked for. */
#pragma once

#include "support/list.h"
#include "tools/common/complain.h"
#include "tools/oracle/host/workers.h"

#include "pmc.h"

enum { ORACLE_NO_FAULT = 0, ORACLE_FAULT = 1, ORACLE_ERROR = 2 }; /* the exit statuses */

typedef enum { ACTION_CHECK, ACTION_CONFORM, ACTION_FUZZ, ACTION_REDUCE, ACTION_GEN } Action;
typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_TAP, FORMAT_JUNIT } Format;

struct Options {
    Action action;
    const struct Target *target;
    const char *invoked_as; /* our argv[0] */
    const char *home;       /* the absolute path of the user's working folder */
    const char *cc, *run;   /* commands, as typed; or NULL */
    const char *language, *out, *expected;
    const char *only, *around; /* lists, as typed; or NULL */
    PmcDialect dialect;
    uint64_t without; /* a bit for each of the target's features */
    Format format;
    unsigned jobs, word_bits;
    double timeout, time; /* in seconds; 0 if not given, as is `count` */
    double closing;       /* of clock_now: when `time` is up; or 0 */
    uint64_t count, seed, max_steps, min_verdicts;
    uint64_t shard, shards; /* `shard` counts from 0 */
    bool has_seed, is_lenient, skips_reduction, skips_control, is_verbose;
    bool finds_dialect; /* --dialect auto; `dialect` is set once it is found */
    LIST(const char *) files;
};

/* Up to a NULL. */
extern const char *const options_action_names[];

Workers options_workers(const Options *options);

/* Is the task of that index one of those that --shard leaves to this run? */
static inline bool options_in_shard(const Options *options, uint64_t index) {
    return index % options->shards == options->shard;
}
