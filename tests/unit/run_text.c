#include "tests/unit/run_text.h"

#include <string.h>

#include "tests/unit/unit.h"

Ran run_text(const char *source, PmcOptions options) {
    PmcProgram *program =
        pmc_load(&(PmcSource){.path = "test.c", .text = source, .length = strlen(source)});
    assert_non_null(program);
    PmcResult *result = pmc_run(program, &options);
    assert_non_null(result);
    Ran ran = {result->outcome, result->status, result->used, ""};
    if (result->message) snprintf(ran.message, sizeof ran.message, "%s", result->message);
    pmc_free_result(result);
    pmc_free_program(program);
    return ran;
}
