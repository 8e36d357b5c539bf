/* pmc-run: reads a ±C program, and runs it or shows it. */
#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <string.h>

#include "eval/rule_table.h"
#include "lexer/lexer.h"
#include "lexer/limits.h"
#include "parser/print/print_tree.h"
#include "parser/program.h"
#include "runtime/runtime.h"
#include "tools/common/complain.h"
#include "tools/common/roomy_stack.h"
#include "tools/run/options.h"
#include "tools/run/result_file.h"

/* For what pmc-run prints itself. A program's own output may fail as quietly as compiled code's. */
static int finish_output(int status) {
    if (fflush(stdout) == 0 && !ferror(stdout)) return status;
    complain("cannot write to standard output: %s", strerror(errno));
    return STATUS_USAGE;
}

static int print_text(const Text *text) {
    fwrite(text->chars, 1, text->length, stdout);
    return finish_output(0);
}

static int print_rules(void) {
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        Section section = rule_section(rule);
        printf("%-20s %-5s %-30s %s\n", rule_id(rule), section_number(section),
               section_title(section), rule_name(rule));
    }
    return finish_output(0);
}

static int unreadable(const PmcSource *source) {
    complain("cannot read %s: %s", source->path, strerror(errno));
    return STATUS_USAGE;
}

/* Reading stops past the limit on a source's size, which the lexer then reports. */
static bool read_standard_input(Arena *arena, PmcSource *source) {
    Text text = text_new(arena);
    char chunk[BUFSIZ];
    for (size_t size;
         text.length >> 20 <= MAX_SOURCE_MIB && (size = fread(chunk, 1, sizeof chunk, stdin));)
        text_append(&text, chunk, size);
    source->text = text.chars;
    source->length = text.length;
    return !ferror(stdin);
}

static int expand(Arena *arena, const Command *command) {
    Names names = {.arena = arena};
    Sources sources = {.arena = arena};
    Diagnostics diagnostics = {.sources = &sources};
    Text text = text_new(arena);
    if (!lexer_expand(&command->source, &names, &diagnostics, &text))
        return unreadable(&command->source);
    diagnostics_print(&diagnostics, !command->hides_warnings, stderr);
    return diagnostics.errors ? STATUS_REJECTED : print_text(&text);
}

static int print_ast(Arena *arena, const Program *program) {
    Text text = text_new(arena);
    print_tree(&text, program_shown_tree(program));
    return print_text(&text);
}

/* Compiled code would have died so, and whoever waits for the process can tell. */
static void die_by_signal(int number) {
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    signal(number, SIG_DFL);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    raise(number);
}

static int conclude(const PmcResult *result, const char *result_path) {
    int status = result->status;
    pmc_print_report(result, stderr);
    if (result->has_value) {
        printf("%" PRId64 "\n", result->value);
        status = finish_output(status);
    }
    if (result_path && !result->is_forked_child && !result_file_write(result_path, result))
        return STATUS_USAGE;
    if (result->outcome == PMC_SIGNAL) die_by_signal(status - STATUS_SIGNAL);
    return status;
}

static int run(const Command *command, const PmcProgram *program) {
    PmcOptions options = command->run;
    Deriver *deriver = NULL;
    if (derive_is_wanted(&command->derive) && pmc_is_valid(program)) {
        deriver = derive_begin(&command->derive, program);
        if (!deriver) return STATUS_USAGE;
        options.observer = deriver_observer(deriver);
    }
    PmcResult *result = pmc_run(program, &options);
    bool was_quit = deriver && deriver_was_quit(deriver);
    int status = 0;
    if (deriver && !deriver_close(deriver)) {
        status = STATUS_USAGE;
    } else if (!result) {
        complain("out of memory");
        status = STATUS_BUDGET;
    } else if (!was_quit) {
        if (derive_takes_output(&command->derive)) result->has_value = false;
        status = conclude(result, command->result_path);
    }
    pmc_free_result(result);
    return status;
}

static int use_program(Arena *arena, const Command *command, const PmcProgram *program) {
    pmc_print_diagnostics(program, !command->hides_warnings, stderr);
    if (command->action == ACTION_RUN || !pmc_is_valid(program)) return run(command, program);
    int status = command->action == ACTION_AST ? print_ast(arena, program_of(program)) : 0;
    return conclude(&(PmcResult){.outcome = PMC_EXIT, .status = status}, command->result_path);
}

static int use_source(Arena *arena, Command *command) {
    PmcSource *source = &command->source;
    if (strcmp(source->path, "-") == 0 && !read_standard_input(arena, source))
        return unreadable(source);
    if (command->action == ACTION_EXPAND) return expand(arena, command);
    if (command->result_path) {
        command->result_path = result_file_begin(arena, command->result_path, source->path);
        if (!command->result_path) return STATUS_USAGE;
    }
    PmcProgram *program = pmc_load(source);
    if (!program) return unreadable(source);
    int status = use_program(arena, command, program);
    pmc_free_program(program);
    return status;
}

static int obey(Arena *arena, int argc, char **argv) {
    Command command = {.run.ends_process = true};
    if (!options_parse(arena, argc, argv, &command)) return STATUS_USAGE;
    switch (command.action) {
    case ACTION_HELP: options_print_help(stdout); return finish_output(0);
    case ACTION_VERSION: printf("pmc-run %s\n", pmc_version()); return finish_output(0);
    case ACTION_RULES: return print_rules();
    default: return use_source(arena, &command);
    }
}

static int run_command_line(int argc, char **argv) {
    complain_as("pmc-run");
    jmp_buf exhausted;
    Arena arena = {.on_exhausted = &exhausted};
    if (setjmp(exhausted)) {
        fputs("pmc-run: out of memory\n", stderr);
        return STATUS_USAGE;
    }
    int status = obey(&arena, argc, argv);
    arena_free(&arena);
    return status;
}

int main(int argc, char **argv) { return on_roomy_stack(run_command_line, argc, argv); }
