/* naive-cc: the oracle's control, with faults that can be switched on. */
#include <getopt.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "parser/dialects/dialect.h"
#include "tests/compiler/faults.h"
#include "tests/compiler/prelude.h"
#include "tools/oracle/pmc/control/control.h"

static const char usage[] =
    "usage: naive-cc [--dialect NAME] [--fault NAME,...] [-S] [-o OUTPUT] FILE.c\n"
    "       naive-cc --list-faults\n"
    "Leaves OUTPUT.s and the executable OUTPUT, which is FILE by default. With -S, or if OUTPUT\n"
    "ends in .s, it leaves only the assembly.\n";

enum { COMPILED, FAILED, WRONG_USAGE };

typedef struct {
    PmcSource source;
    Faults faults;
    const char *output;
    bool stops_at_assembly, lists_faults;
} Options;

static bool read_option(int option, Options *options) {
    switch (option) {
    case 'd': return dialect_with_name(optarg, &options->source.dialect);
    case 'f': return faults_switch_on(&options->faults, optarg);
    case 'l': options->lists_faults = true; return true;
    case 'S': options->stops_at_assembly = true; return true;
    case 'o': options->output = optarg; return true;
    default: return false;
    }
}

static bool read_options(int argc, char **argv, Options *options) {
    static const struct option names[] = {{"dialect", required_argument, NULL, 'd'},
                                          {"fault", required_argument, NULL, 'f'},
                                          {"faults", required_argument, NULL, 'f'},
                                          {"list-faults", no_argument, NULL, 'l'},
                                          {0}};
    for (int option; (option = getopt_long(argc, argv, "So:", names, NULL)) != -1;)
        if (!read_option(option, options)) return false;
    options->source.path = argv[optind];
    return options->lists_faults || optind == argc - 1;
}

static bool ends_with(const char *text, const char *end) {
    return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

static bool write_file(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    bool is_written = file && fputs(text, file) != EOF;
    if (file && fclose(file) != 0) is_written = false;
    if (!is_written) perror(path);
    return is_written;
}

static bool link_program(const char *assembly, const char *executable) {
    const char *command[] = {"cc", "-no-pie", assembly, "-o", executable, NULL};
    pid_t child;
    int status;
    return posix_spawnp(&child, "cc", NULL, NULL, (char **)command, environ) == 0 &&
           waitpid(child, &status, 0) == child && status == 0;
}

static bool write_outputs(Arena *arena, const Options *options, const char *assembly) {
    const char *output = options->output, *source = options->source.path;
    if (output && (options->stops_at_assembly || ends_with(output, ".s")))
        return write_file(output, assembly);
    if (!output)
        output = ends_with(source, ".c") ? arena_copy_text(arena, source, strlen(source) - 2) : "a";
    const char *path = arena_printf(arena, "%s.s", output);
    return write_file(path, assembly) && (options->stops_at_assembly || link_program(path, output));
}

/* The assembly, or NULL for a program that is refused. */
static const char *translate(Program *program, Faults faults) {
    if (!program->base.diagnostics.errors) {
        if (faults_refuse(&faults, program->root)) return NULL;
        faults_misread(&faults, program);
        Text assembly = control_compile(&program->base.arena, program, prelude_gives_int);
        return faults_miswrite(&faults, assembly).chars;
    }
    if (faults_overlook(&faults, program))
        return "\t.globl main\nmain: xor %eax, %eax; ret\n\t.section .note.GNU-stack\n";
    diagnostics_print(&program->base.diagnostics, false, stderr);
    return NULL;
}

int main(int argc, char **argv) {
    Options options = {0};
    if (!read_options(argc, argv, &options)) {
        fputs(usage, stderr);
        return WRONG_USAGE;
    }
    if (options.lists_faults) {
        faults_list(stdout);
        return 0;
    }
    Arena arena = {0};
    Prelude prelude = prelude_make(&arena);
    Program *program = program_load(&options.source, &prelude);
    if (!program) perror(options.source.path);
    const char *assembly = program ? translate(program, options.faults) : NULL;
    bool is_compiled = assembly && write_outputs(&arena, &options, assembly);
    if (program) program_free(program);
    arena_free(&arena);
    return is_compiled ? COMPILED : FAILED;
}
