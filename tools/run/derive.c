/* Checking what the user asks of a derivation. */
#include "tools/run/derive.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/common/complain.h"

bool derive_parse_format(DeriveCommand *command, const char *name) {
    command->options.format = format_named(name);
    if (command->options.format) return true;
    Arena arena = {0};
    Text names = text_new(&arena);
    format_list(&names);
    complain("--derive takes one of %s, not '%s'", names.chars, name);
    arena_free(&arena);
    return false;
}

/* Moves past the number, if there is one. */
static uint64_t read_line_number(const char **text, uint64_t if_absent) {
    if (!isdigit((unsigned char)**text)) return if_absent;
    char *end;
    uint64_t number = strtoull(*text, &end, 10);
    *text = end;
    return number;
}

bool derive_parse_lines(DeriveCommand *command, const char *range) {
    Selection *selection = &command->options.selection;
    const char *rest = range;
    selection->first_line = selection->last_line = read_line_number(&rest, 1);
    if (*rest == '-') {
        rest++;
        selection->last_line = read_line_number(&rest, UINT64_MAX);
    }
    if (*range && !*rest && selection->first_line && selection->first_line <= selection->last_line)
        return true;
    return complain("--lines takes a line or a range, such as 7, 7-12 or 7-, not '%s'", range);
}

bool derive_check(const DeriveCommand *command) {
    const DeriverOptions *options = &command->options;
    if (command->steps && (options->format || options->path))
        return complain("--step goes with neither --derive nor -o");
    if (command->first_detail && !derive_is_wanted(command))
        return complain("--%s needs --derive or --step", command->first_detail);
    if (options->commands && !command->steps) return complain("--commands needs --step");
    if (options->is_fragment && options->format != format_named("latex"))
        return complain("--fragment needs --derive latex");
    if (options->width && (options->width < NARROWEST_WIDTH || options->width > WIDEST_WIDTH))
        return complain("--width takes a number from %d to %d", NARROWEST_WIDTH, WIDEST_WIDTH);
    return true;
}

static bool is_a_source(const PmcProgram *program, const char *path) {
    struct stat output, source;
    if (stat(path, &output) != 0 || !S_ISREG(output.st_mode)) return false;
    for (uint32_t i = 0; i < program->sources.files.count; i++)
        if (stat(program->sources.files.at[i]->path, &source) == 0 &&
            source.st_dev == output.st_dev && source.st_ino == output.st_ino)
            return true;
    return false;
}

static bool suits_program(const DeriverOptions *options, const PmcProgram *program) {
    const char *function = options->selection.function;
    if (function && !program->language->defines_function(program, function))
        return complain("--function: the program defines no function '%s'", function);
    if (options->path && is_a_source(program, options->path))
        return complain("-o would overwrite the source %s", options->path);
    return true;
}

Deriver *derive_begin(const DeriveCommand *command, const PmcProgram *program) {
    if (!suits_program(&command->options, program)) return NULL;
    Deriver *deriver = deriver_open(&command->options, program->language);
    /* What other processes print is in no derivation, and must not land in the middle of one. */
    if (deriver && derive_takes_output(command)) dup2(STDERR_FILENO, STDOUT_FILENO);
    return deriver;
}
