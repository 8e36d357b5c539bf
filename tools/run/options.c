#include "tools/run/options.h"

#include <errno.h>
#include <getopt.h>
#include <string.h>
#include <unistd.h>

#include "support/list.h"
#include "support/text.h"
#include "tools/common/complain.h"
#include "tools/common/languages.h"
#include "tools/common/numbers.h"

typedef enum {
#define HEADING(title)
#define OPTION(id, letter, name, argument, help) OPTION_##id,
#include "tools/run/options.def"
#undef OPTION
    OPTION_COUNT
} OptionId;

static const struct {
    char letter;
    const char *name, *argument;
} OPTIONS[] = {
#define OPTION(id, letter, name, argument, help) {letter, name, argument},
#include "tools/run/options.def"
#undef OPTION
#undef HEADING
};

/* getopt_long gives this plus its id for a long option. */
enum { FIRST_LONG_OPTION = 256 };

typedef struct {
    Arena *arena;
    Command *command;
    LIST(const char *) defines, include_folders;
    const char *argv0, *dialect;
} Parser;

static void print_option(FILE *stream, OptionId id, const char *help) {
    enum { HELP_COLUMN = 24 };
    int width = fprintf(stream, "  ");
    if (OPTIONS[id].letter)
        width += fprintf(stream, "-%c%s", OPTIONS[id].letter, OPTIONS[id].name ? ", " : "");
    if (OPTIONS[id].name) width += fprintf(stream, "--%s", OPTIONS[id].name);
    if (OPTIONS[id].argument) width += fprintf(stream, " %s", OPTIONS[id].argument);
    fprintf(stream, "%*s %s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 0, "", help);
}

void options_print_help(FILE *stream) {
    fputs("Usage: pmc-run [options] FILE [arguments of the program...]\n"
          "       pmc-run [options] -e 'int x = 2; x * 21'\n"
          "Runs a program by the rules of its semantics. A FILE of - is standard input.\n",
          stream);
#define HEADING(title) fprintf(stream, "\n%s:\n", title);
#define OPTION(id, letter, name, argument, help) print_option(stream, OPTION_##id, help);
#include "tools/run/options.def"
    fputs(
        "\nA budget may end in K, M or G: powers of 1000, or for bytes of 1024.\n"
        "The exit status is the program's, or: 111 an exception left main, 1 the result is err,\n"
        "100 the source was rejected, 125 no rule applies, 124 a budget ran out, 2 wrong usage or\n"
        "an unreadable file; 136, 134 and 140 the exceptions arith, abort and mem.\n",
        stream);
}

static bool parse_number(OptionId id, const char *text, Kilo kilo, uint64_t *number) {
    if (number_parse(text, kilo, number) && *number > 0) return true;
    return complain("--%s takes a number from 1 to 2^64 - 1, such as 500 or 64M, not '%s'",
                    OPTIONS[id].name, text);
}

static bool parse_count(OptionId id, const char *text, uint64_t *count) {
    return parse_number(id, text, KILO_THINGS, count);
}

static bool set_snippet(PmcSource *source, const char *code) {
    if (source->is_snippet) return complain("-e may be given only once");
    source->path = "-e";
    source->text = code;
    source->length = strlen(code);
    source->is_snippet = true;
    return true;
}

static bool apply_to_derivation(DeriveCommand *derive, OptionId id, const char *argument) {
    DeriverOptions *options = &derive->options;
    Selection *selection = &options->selection;
    if (!derive->first_detail) derive->first_detail = OPTIONS[id].name;
    switch (id) {
    case OPTION_DERIVE: return derive_parse_format(derive, argument);
    case OPTION_OUTPUT: options->path = strcmp(argument, "-") == 0 ? NULL : argument; break;
    case OPTION_STEP: derive->steps = true; break;
    case OPTION_COMMANDS: options->commands = argument; break;
    case OPTION_WIDTH: return parse_count(id, argument, &options->width);
    case OPTION_ASCII: options->is_ascii = true; break;
    case OPTION_CONSTRUCTORS: options->shows_forms = true; break;
    case OPTION_FRAGMENT: options->is_fragment = true; break;
    case OPTION_FUNCTION: selection->function = argument; break;
    case OPTION_LINES: return derive_parse_lines(derive, argument);
    case OPTION_DEPTH: return parse_count(id, argument, &selection->depth);
    case OPTION_STATEMENTS: selection->statements_only = true; break;
    case OPTION_HIDE_FLAGS: selection->hides_flags = true; break;
    case OPTION_FOLD: return parse_count(id, argument, &selection->turns);
    case OPTION_MAX_NODES: return parse_count(id, argument, &options->max_nodes);
    default: return false;
    }
    return true;
}

static bool apply(Parser *parser, OptionId id, const char *argument) {
    Command *command = parser->command;
    switch (id) {
    case OPTION_SNIPPET: return set_snippet(&command->source, argument);
    case OPTION_DEFINE: LIST_PUSH(parser->arena, &parser->defines, argument); break;
    case OPTION_INCLUDE: LIST_PUSH(parser->arena, &parser->include_folders, argument); break;
    case OPTION_LANGUAGE: command->source.language = argument; break;
    case OPTION_LANGUAGES: command->action = ACTION_LANGUAGES; break;
    case OPTION_DIALECT: parser->dialect = argument; break;
    case OPTION_HEADER: command->source.header = argument; break;
    case OPTION_NO_WARNINGS: command->hides_warnings = true; break;
    case OPTION_CHECK: command->action = ACTION_CHECK; break;
    case OPTION_EXPAND: command->action = ACTION_EXPAND; break;
    case OPTION_AST: command->action = ACTION_AST; break;
    case OPTION_RULES: command->action = ACTION_RULES; break;
    case OPTION_HELP: command->action = ACTION_HELP; break;
    case OPTION_VERSION: command->action = ACTION_VERSION; break;
    case OPTION_STRICT: command->run.strict = true; break;
    case OPTION_SANDBOX: command->run.sandbox = command->source.confine_includes = true; break;
    case OPTION_ARGV0: parser->argv0 = argument; break;
    case OPTION_MAX_STEPS: return parse_count(id, argument, &command->run.max_steps);
    case OPTION_MAX_MEMORY: return parse_number(id, argument, KILO_BYTES, &command->run.max_memory);
    case OPTION_MAX_DEPTH: return parse_count(id, argument, &command->run.max_depth);
    case OPTION_RESULT: command->result_path = argument; break;
    case OPTION_TYPING: command->run.typing = true; break;
    case OPTION_COUNT: return false;
    default: return apply_to_derivation(&command->derive, id, argument);
    }
    return true;
}

/* OPTION_COUNT if getopt_long found fault; it has said so. */
static OptionId identify(int found) {
    if (found >= FIRST_LONG_OPTION) return (OptionId)(found - FIRST_LONG_OPTION);
    OptionId id = 0;
    while (id < OPTION_COUNT && OPTIONS[id].letter != found) id++;
    return id;
}

static bool read_options(Parser *parser, int argc, char **argv) {
    struct option names[OPTION_COUNT + 1] = {0}, *next = names;
    Text letters = text_new(parser->arena);
    text_put_char(&letters, '+'); /* options end at FILE */
    for (int id = 0; id < OPTION_COUNT; id++) {
        bool takes_argument = OPTIONS[id].argument != NULL;
        if (OPTIONS[id].letter)
            text_printf(&letters, "%c%s", OPTIONS[id].letter, takes_argument ? ":" : "");
        if (OPTIONS[id].name)
            *next++ =
                (struct option){OPTIONS[id].name, takes_argument, NULL, FIRST_LONG_OPTION + id};
    }
    argv[0] = (char *)"pmc-run";
    for (int found; (found = getopt_long(argc, argv, letters.chars, names, NULL)) != -1;)
        if (!apply(parser, identify(found), optarg)) return false;
    return true;
}

/* What follows the options is FILE, unless -e gave the source, and then the program's arguments. */
static bool read_operands(Parser *parser, char **operands) {
    Command *command = parser->command;
    command->language =
        languages_choose(command->source.language, command->source.is_snippet ? NULL : *operands);
    if (!command->language) return false;
    command->source.language = command->language->name;
    if (command->action >= ACTION_RULES) return true;
    if (!command->source.is_snippet && !*operands)
        return complain("no source: give a FILE, or -e CODE");
    if (!command->source.is_snippet) command->source.path = *operands++;

    LIST(const char *) argv = {0};
    LIST_PUSH(parser->arena, &argv, parser->argv0 ? parser->argv0 : command->source.path);
    do LIST_PUSH(parser->arena, &argv, *operands);
    while (*operands++);
    command->run.argv = argv.at;
    return true;
}

static bool choose_dialect(const Parser *parser, const char *const *dialects) {
    Text names = text_new(parser->arena);
    for (size_t i = 0; dialects[i]; i++) {
        parser->command->source.dialect = (PmcDialect)i;
        if (strcmp(dialects[i], parser->dialect) == 0) return true;
        text_printf(&names, "%s%s", i == 0 ? "" : dialects[i + 1] ? ", " : " or ", dialects[i]);
    }
    return complain("--dialect takes %s, not '%s'", names.chars, parser->dialect);
}

static bool lacks(const Language *language, const char *option, const char *what) {
    return complain("%s makes no sense in %s, which has no %s", option, language->title, what);
}

static bool suits_language(const Parser *parser) {
    const Command *command = parser->command;
    const Language *language = command->language;
    if (!language->expand) {
        if (parser->defines.count) return lacks(language, "-D", "preprocessor");
        if (parser->include_folders.count) return lacks(language, "-I", "preprocessor");
        if (command->action == ACTION_EXPAND) return lacks(language, "-E", "preprocessor");
    }
    if (command->run.typing && !language->derives_types)
        return lacks(language, "--typing", "typing rules to derive");
    if (command->run.typing && !derive_is_wanted(&command->derive))
        return complain("--typing needs --derive or --step");
    if (!language->takes_arguments) {
        if (parser->argv0) return lacks(language, "--argv0", "arguments");
        if (command->run.argv && command->run.argv[1])
            return complain("a program in %s takes no arguments, and options go before it: '%s'",
                            language->title, command->run.argv[1]);
    }
    if (command->source.header && !language->takes_header)
        return lacks(language, "--header", "header");
    if (command->source.header && access(command->source.header, R_OK) != 0)
        return complain("cannot read %s: %s", command->source.header, strerror(errno));
    if (!parser->dialect) return true;
    return language->dialects ? choose_dialect(parser, language->dialects)
                              : lacks(language, "--dialect", "dialects");
}

bool options_parse(Arena *arena, int argc, char **argv, Command *command) {
    Parser parser = {.arena = arena, .command = command};
    if (!read_options(&parser, argc, argv) || !read_operands(&parser, argv + optind) ||
        !suits_language(&parser) || !derive_check(&command->derive)) {
        fputs("Try 'pmc-run --help'.\n", stderr);
        return false;
    }
    LIST_PUSH(arena, &parser.defines, NULL);
    LIST_PUSH(arena, &parser.include_folders, NULL);
    command->source.defines = parser.defines.at;
    command->source.include_folders = parser.include_folders.at;
    return true;
}
