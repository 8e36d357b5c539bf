#include "tools/oracle/commands/dialect.h"

#include "parser/dialects/dialect.h"
#include "tools/oracle/pmc/dialects.h"

static bool has_probe(void *context, uint64_t index) {
    (void)context;
    return index == 0;
}

static json_t *probe(void *context, Job *job, uint64_t index) {
    (void)context, (void)index;
    return json_pack("[i]", dialects_probe(job));
}

static bool collect_probe(void *spoken, uint64_t index, json_t *result) {
    if (result)
        *(PmcDialect *)spoken = (PmcDialect)json_integer_value(json_array_get(result, index));
    json_decref(result);
    return true;
}

bool dialect_settle(Options *options) {
    PmcDialect spoken = options->dialect;
    if (spoken == PMC_DIALECT_CMM && !options->finds_dialect) return true;
    if (!workers_run(options_workers(options), (Campaign){&spoken, has_probe, probe, collect_probe,
                                                          .closing = options->closing}))
        return false;
    if (options->finds_dialect) {
        options->dialect = spoken;
        complain("the compiler is judged by the dialect %s", dialect_name(spoken));
    } else if (spoken != options->dialect) {
        complain(
            "the compiler seems to speak the dialect %s, but is judged by %s; try --dialect %s",
            dialect_name(spoken), dialect_name(options->dialect), dialect_name(spoken));
    }
    return true;
}
