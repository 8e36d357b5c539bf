/* pmc-oracle: tells a student which rule their compiler breaks. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "tools/common/roomy_stack.h"
#include "tools/oracle/commands/commands.h"
#include "tools/oracle/commands/dialect.h"
#include "tools/oracle/commands/save.h"
#include "tools/oracle/host/clock.h"
#include "tools/oracle/host/interrupt.h"

/* The user's own programs may well keep to what the compiler knows, so `check` asks for its dialect
 * only once one is refused. */
static bool prepare(Options *options) {
    bool is_campaign = options->action == ACTION_CONFORM || options->action == ACTION_FUZZ;
    if ((options->out || options->action == ACTION_FUZZ) &&
        !save_check_folder(save_folder(options)))
        return false;
    return (!is_campaign && !options->finds_dialect) || dialect_settle(options);
}

static int dispatch(Arena *arena, Options *options) {
    if (!prepare(options)) return ORACLE_ERROR;
    switch (options->action) {
    case ACTION_CHECK:
    case ACTION_REDUCE: return command_check(arena, options);
    case ACTION_CONFORM: return command_conform(arena, options);
    case ACTION_FUZZ: return command_fuzz(arena, options);
    case ACTION_GEN: break;
    }
    return command_gen(arena, options);
}

/* Or a pipe of ours would take the number of a closed stream. Writing to these still fails. */
static void fill_closed_streams(void) {
    int descriptor;
    do descriptor = open("/dev/null", O_RDONLY);
    while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    if (descriptor >= 0) close(descriptor);
}

static int run_command_line(int argc, char **argv) {
    complain_as("pmc-oracle");
    fill_closed_streams();
    interrupt_hold();
    double started = clock_now();
    Arena arena = {0};
    Options options;
    int status;
    if (options_parse(&options, &arena, argc, argv, &status)) {
        options.closing = options.time > 0 ? started + options.time : 0;
        status = dispatch(&arena, &options);
    }
    if (status != ORACLE_ERROR && (fflush(stdout) != 0 || ferror(stdout))) {
        complain("cannot write the output: %s", strerror(errno));
        status = ORACLE_ERROR;
    }
    arena_free(&arena);
    if (interrupt_pending()) interrupt_release(); /* so that our caller sees us die of it */
    return status;
}

int main(int argc, char **argv) { return on_roomy_stack(run_command_line, argc, argv); }
