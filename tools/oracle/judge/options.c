#include "tools/oracle/judge/options.h"

const char *const options_action_names[] = {"check", "conform", "fuzz", "reduce", "gen", NULL};

Workers options_workers(const Options *options) {
    return (Workers){options, options->jobs, options->home, options->cc && !options->run};
}
