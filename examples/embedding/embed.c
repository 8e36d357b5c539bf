/* Embeds pmc in a C program: evaluates each argument as ±C, in the sandbox and under a budget.
 *
 *     cc embed.c $(pkg-config --cflags --libs pmc) -o embed */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <pmc.h>

static void describe(const PmcResult *result) {
    if (result->has_value)
        printf("value %" PRId64 "\n", result->value);
    else if (result->outcome == PMC_EXIT)
        printf("status %d\n", result->status);
    else
        printf("%s: %s\n", pmc_outcome_name(result->outcome), result->message);
}

/* False if memory ran out. A fault of the ±C code is a result like any other. */
static bool evaluate(const char *code) {
    PmcSource source = {.path = "argument",
                        .text = code,
                        .length = strlen(code),
                        .is_snippet = true,
                        .confine_includes = true};
    PmcProgram *program = pmc_load(&source);
    if (!program) return false;

    PmcOptions options = {.sandbox = true, .max_steps = 1000000};
    PmcResult *result = pmc_run(program, &options);
    bool has_run = result != NULL;
    if (has_run) describe(result);

    pmc_free_result(result);
    pmc_free_program(program);
    return has_run;
}

int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) {
        if (evaluate(argv[i])) continue;
        perror("embed");
        return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
