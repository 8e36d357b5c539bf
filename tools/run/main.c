/* pmc-run: reads a program, and runs it or shows it. */
#include <errno.h>
#include <inttypes.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#include "support/source_file.h"
#include "tools/common/complain.h"
#include "tools/common/languages.h"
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

static int print_rules(const Calculus *calculus) {
    for (uint32_t i = 0; i < calculus->rule_count; i++) {
        const GeneralRule *rule = &calculus->rules[i];
        printf("%-20s %-5s %-30s %s\n", rule->id, rule->section->number, rule->section->title,
               rule->name);
    }
    return finish_output(0);
}

static int unreadable(const PmcSource *source) {
    complain("cannot read %s: %s", source->path, strerror(errno));
    return STATUS_USAGE;
}

static bool read_standard_input(Arena *arena, PmcSource *source) {
    Text text = text_new(arena);
    bool is_read = source_file_read(STDIN_FILENO, &text);
    source->text = text.chars;
    source->length = text.length;
    return is_read;
}

static int expand(Arena *arena, const Command *command) {
    Text text = text_new(arena);
    PmcProgram *program = command->language->expand(&command->source, &text);
    if (!program) return unreadable(&command->source);
    pmc_print_diagnostics(program, !command->hides_warnings, stderr);
    int status = pmc_is_valid(program) ? print_text(&text) : STATUS_REJECTED;
    pmc_free_program(program);
    return status;
}

static int print_ast(Arena *arena, const PmcProgram *program) {
    Text text = text_new(arena);
    program->language->print_tree(program, &text);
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

static int conclude(const Command *command, const PmcResult *result) {
    int status = result->status;
    if (result->has_value && !derive_takes_output(&command->derive)) {
        printf("%" PRId64 "\n", result->value);
        status = finish_output(status);
    }
    /* Unlike what a program prints, an answer is ours to deliver. */
    if (command->language->prints_answer && (result->globals || result->main_returned))
        status = finish_output(status);
    if (command->result_path && !result->is_forked_child &&
        !result_file_write(command->result_path, command->source.language, result))
        return STATUS_USAGE;
    if (result->outcome == PMC_SIGNAL) die_by_signal(status - STATUS_SIGNAL);
    return status;
}

static int conclude_by_signal(const Command *command, int number) {
    Ending how = ending_by_signal(number);
    return conclude(command, &(PmcResult){how.outcome, how.status, .message = how.message});
}

static int run(const Command *command, const PmcProgram *program) {
    PmcOptions options = command->run;
    Deriver *deriver = NULL;
    if (derive_is_wanted(&command->derive) && !program_is_rejected(program, &options)) {
        deriver = derive_begin(&command->derive, program);
        if (!deriver) return STATUS_USAGE;
        options.observer = deriver_observer(deriver);
    }
    PmcResult *result = pmc_run(program, &options);
    bool was_quit = deriver && deriver_was_quit(deriver);
    int signal_number = deriver ? deriver_signal(deriver) : 0;
    int status = 0;
    if (deriver && !deriver_close(deriver)) {
        status = STATUS_USAGE;
    } else if (!result) {
        complain("out of memory");
        status = STATUS_BUDGET;
    } else if (signal_number) {
        status = conclude_by_signal(command, signal_number);
    } else if (!was_quit) {
        pmc_print_report(result, stderr);
        status = conclude(command, result);
    }
    pmc_free_result(result);
    return status;
}

static int use_program(Arena *arena, const Command *command, const PmcProgram *program) {
    pmc_print_diagnostics(program, !command->hides_warnings, stderr);
    if (command->action == ACTION_RUN || !pmc_is_valid(program)) return run(command, program);
    int status = command->action == ACTION_AST ? print_ast(arena, program) : 0;
    return conclude(command, &(PmcResult){.outcome = PMC_EXIT, .status = status});
}

static int use_source(Arena *arena, Command *command) {
    PmcSource *source = &command->source;
    if (strcmp(source->path, "-") == 0 && !read_standard_input(arena, source))
        return unreadable(source);
    if (command->action == ACTION_EXPAND) return expand(arena, command);
    if (command->result_path) {
        command->result_path = result_file_begin(arena, command->result_path, source);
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
    case ACTION_RULES: return print_rules(command.language->calculus);
    case ACTION_LANGUAGES: languages_print(stdout); return finish_output(0);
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
