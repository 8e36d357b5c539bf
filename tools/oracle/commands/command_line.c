#include "tools/oracle/commands/command_line.h"

#include <errno.h>
#include <getopt.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "parser/dialects/dialect.h"
#include "tools/common/languages.h"
#include "tools/common/numbers.h"
#include "tools/oracle/commands/help.h"
#include "tools/oracle/commands/settings.h"
#include "tools/oracle/host/files.h"
#include "tools/oracle/host/shell.h"
#include "tools/oracle/pmc/generator/features.h"
#include "tools/oracle/pmc/target.h"

enum { MAX_JOBS = 256, MAX_SECONDS = 100000000, DEFAULT_MAX_STEPS = 200000000 };

static const char *const word_sizes[] = {"32", "64", NULL};
static const char *const formats[] = {"text", "json", "tap", "junit", NULL};

static const struct option long_options[] = {{"cc", required_argument, NULL, 'c'},
                                             {"run", required_argument, NULL, 'r'},
                                             {"dialect", required_argument, NULL, 'd'},
                                             {"without", required_argument, NULL, 'w'},
                                             {"jobs", required_argument, NULL, 'j'},
                                             {"timeout", required_argument, NULL, 't'},
                                             {"shard", required_argument, NULL, 'p'},
                                             {"format", required_argument, NULL, 'f'},
                                             {"count", required_argument, NULL, 'n'},
                                             {"time", required_argument, NULL, 'T'},
                                             {"seed", required_argument, NULL, 's'},
                                             {"out", required_argument, NULL, 'o'},
                                             {"expected", required_argument, NULL, 'e'},
                                             {"lenient", no_argument, NULL, 'l'},
                                             {"max-steps", required_argument, NULL, 'm'},
                                             {"no-reduce", no_argument, NULL, 'R'},
                                             {"verbose", no_argument, NULL, 'v'},
                                             {"help", no_argument, NULL, 'h'},
                                             {"version", no_argument, NULL, 'V'},
                                             {"word-size", required_argument, NULL, 'W'},
                                             {"only", required_argument, NULL, 'O'},
                                             {"around", required_argument, NULL, 'a'},
                                             {"min-verdicts", required_argument, NULL, 'M'},
                                             {"no-control", no_argument, NULL, 'C'},
                                             {"language", required_argument, NULL, 'g'},
                                             {"languages", no_argument, NULL, 'G'},
                                             {"no-settings", no_argument, NULL, 'S'},
                                             {0}};

static bool read_choice(Arena *arena, const char *what, const char *const *choices,
                        const char *word, unsigned *choice) {
    Text all = text_new(arena);
    for (*choice = 0; choices[*choice]; ++*choice) {
        if (strcmp(word, choices[*choice]) == 0) return true;
        text_printf(&all, "%s%s", *choice ? ", " : "", choices[*choice]);
    }
    return complain("there is no %s '%s'; choose from %s", what, word, all.chars);
}

static bool read_dialect(Options *options, Arena *arena, const char *word) {
    const char *names[DIALECT_COUNT + 2] = {[DIALECT_COUNT] = "auto"};
    for (PmcDialect dialect = PMC_DIALECT_ANY; dialect <= PMC_DIALECT_CMM_EXC; dialect++)
        names[dialect] = dialect_name(dialect);
    unsigned choice;
    if (!read_choice(arena, "dialect", names, word, &choice)) return false;
    options->finds_dialect = choice == DIALECT_COUNT;
    if (!options->finds_dialect) options->dialect = (PmcDialect)choice;
    return true;
}

static bool read_number(const char *option, const char *text, uint64_t least, uint64_t *number) {
    if (number_parse(text, KILO_THINGS, number) && *number >= least) return true;
    return complain("%s needs a whole number from %d, not '%s'", option, (int)least, text);
}

static bool read_seconds(const char *option, const char *text, double *seconds) {
    char *end;
    *seconds = strtod(text, &end);
    if (!*end && *seconds > 0 && *seconds <= MAX_SECONDS) return true;
    return complain("%s needs a positive number of seconds, not '%s'", option, text);
}

static bool read_jobs(Options *options, const char *text) {
    uint64_t jobs;
    if (!read_number("-j", text, 1, &jobs)) return false;
    options->jobs = (unsigned)jobs;
    return jobs <= MAX_JOBS || complain("-j is at most %d", MAX_JOBS);
}

/* Shard 0 is shard N, so that scripts may count from either 0 or 1. */
static bool read_shard(Options *options, const char *text) {
    uint64_t index = 0;
    const char *end = number_scan(text, &index);
    end = end && *end == '/' ? number_scan(end + 1, &options->shards) : NULL;
    if (!end || *end || options->shards == 0 || index > options->shards)
        return complain("--shard needs I/N with I from 1 to N, not '%s'", text);
    options->shard = (index ? index : options->shards) - 1;
    return true;
}

static bool read_features(Options *options, const char *list) {
    for (size_t length; *list; list += length + (list[length] != '\0')) {
        length = strcspn(list, ", ");
        if (length == 0) continue;
        Feature feature = feature_named(list, length);
        if (feature == FEATURE_NONE)
            return complain("there is no feature '%.*s'; --help lists them", (int)length, list);
        options->without |= FEATURE_BIT(feature);
    }
    return true;
}

static bool read_option(Options *options, Arena *arena, int option, const char *value) {
    unsigned choice;
    switch (option) {
    case 'c': options->cc = value; return true;
    case 'r': options->run = value; return true;
    case 'o': options->out = value; return true;
    case 'e': options->expected = value; return true;
    case 'g': options->language = value; return true;
    case 'O': options->only = value; return true;
    case 'a': options->around = value; return true;
    case 'C': options->skips_control = true; return true;
    case 'S': return true;
    case 'M': return read_number("--min-verdicts", value, 0, &options->min_verdicts);
    case 'W':
        if (!read_choice(arena, "word size", word_sizes, value, &choice)) return false;
        options->word_bits = 32U << choice;
        return true;
    case 'l': options->is_lenient = true; return true;
    case 'R': options->skips_reduction = true; return true;
    case 'v': options->is_verbose = true; return true;
    case 'w': return read_features(options, value);
    case 'j': return read_jobs(options, value);
    case 'p': return read_shard(options, value);
    case 't': return read_seconds("--timeout", value, &options->timeout);
    case 'T': return read_seconds("--time", value, &options->time);
    case 'n': return read_number("--count", value, 1, &options->count);
    case 'm': return read_number("--max-steps", value, 1, &options->max_steps);
    case 's': options->has_seed = true; return read_number("--seed", value, 0, &options->seed);
    case 'd': return read_dialect(options, arena, value);
    case 'f':
        if (!read_choice(arena, "format", formats, value, &choice)) return false;
        options->format = (Format)choice;
        return true;
    default: return complain("try 'pmc-oracle --help'"); /* getopt has said what is wrong */
    }
}

static bool check_compiler(const Options *options) {
    const char *cc = options->cc;
    if (!cc && options->finds_dialect)
        return complain("--dialect auto needs the compiler, as in --cc ./mcc");
    if (!cc && (options->action == ACTION_GEN || options->expected)) return true;
    if (!cc || !cc[strspn(cc, " \t")])
        return complain("%s needs the compiler, as in --cc ./mcc",
                        options_action_names[options->action]);
    if (!strstr(cc, "{src}") && (strstr(cc, "{exe}") || strstr(cc, "{asm}")))
        return complain("--cc says where the result goes, so it needs {src} too");
    return true;
}

/* Without --language, the extension of each file decides. */
static bool check_language(const Options *options) {
    for (uint32_t i = 0; i == 0 || i < options->files.count; i++) {
        const Language *language =
            languages_choose(options->language, options->files.count ? options->files.at[i] : NULL);
        if (!language) return false;
        if (strcmp(language->name, options->target->language) != 0)
            return complain("there is no oracle for %s", language->title);
    }
    return true;
}

static bool check_operands(const Options *options) {
    Action action = options->action;
    if (options->expected && action != ACTION_CHECK) return complain("--expected is for check");
    if (options->only && action != ACTION_CONFORM) return complain("--only is for conform");
    if (options->around && action != ACTION_GEN) return complain("--around is for gen");
    if (options->out && action == ACTION_GEN) return complain("gen has no findings for --out");
    if (action != ACTION_FUZZ && (options->count || options->time > 0))
        return complain("--count and --time are for fuzz");
    if (action == ACTION_CHECK)
        return options->files.count > 0 || complain("check needs a file or a folder");
    if (action == ACTION_REDUCE)
        return options->files.count == 1 || complain("reduce needs one file");
    return options->files.count == 0 ||
           complain("%s takes no file, but was given '%s'", options_action_names[action],
                    options->files.at[0]);
}

static bool read_operands(Options *options, Arena *arena, char **words) {
    if (!*words) {
        help_print_usage(stderr);
        return false;
    }
    unsigned action;
    if (!read_choice(arena, "command", options_action_names, *words, &action)) return false;
    options->action = (Action)action;
    while (*++words) LIST_PUSH(arena, &options->files, *words);
    return true;
}

/* One file serves every command, so each passes over what is not for it. */
static bool is_for(Action action, int option) {
    if (strchr("nT", option)) return action == ACTION_FUZZ;
    if (option == 'o') return action != ACTION_GEN;
    return option == 'O' ? action == ACTION_CONFORM : option != 'e' || action == ACTION_CHECK;
}

/* `given` has the options of the command line, which prevail. */
static bool apply_setting(Options *options, Arena *arena, const Setting *setting,
                          const char *given) {
    const struct option *known = long_options;
    while (known->name && (strcmp(known->name, setting->name) != 0 || strchr("hVGSa", known->val)))
        known++;
    if (!known->name)
        return complain("%s: there is no setting '%s'", setting->place, setting->name);
    if ((known->has_arg == required_argument) != (setting->value != NULL))
        return complain("%s: %s %s", setting->place, setting->name,
                        setting->value ? "takes no value" : "needs = and a value");
    return strchr(given, known->val) || !is_for(options->action, known->val) ||
           read_option(options, arena, known->val, setting->value ? setting->value : "") ||
           complain("%s: that setting is here", setting->place);
}

static bool read_settings(Options *options, Arena *arena, const char *given) {
    Text bytes;
    if (strchr(given, 'S')) return true;
    if (!files_read(arena, SETTINGS_FILE, &bytes))
        return errno == ENOENT || complain("cannot read %s: %s", SETTINGS_FILE, strerror(errno));
    complain("using the settings in %s", SETTINGS_FILE);
    Settings settings = settings_parse(arena, &bytes);
    for (uint32_t i = 0; i < settings.count; i++)
        if (!apply_setting(options, arena, &settings.at[i], given)) return false;
    return true;
}

static unsigned count_processors(void) {
    cpu_set_t usable;
    int count = sched_getaffinity(0, sizeof usable, &usable) == 0 ? CPU_COUNT(&usable) : 1;
    return count < MAX_JOBS ? (unsigned)count : MAX_JOBS;
}

static bool find_home(Options *options, Arena *arena) {
    char *home = getcwd(NULL, 0);
    if (!home) return complain("cannot find the working folder: %s", strerror(errno));
    options->home = arena_printf(arena, "%s", home);
    free(home);
    return true;
}

bool options_parse(Options *options, Arena *arena, int argc, char **argv, int *status) {
    *options = (Options){.invoked_as = argv[0],
                         .target = &target_pmc,
                         .dialect = PMC_DIALECT_PMC,
                         .jobs = count_processors(),
                         .max_steps = DEFAULT_MAX_STEPS,
                         .word_bits = 64,
                         .shards = 1};
    *status = ORACLE_ERROR;
    Text given = text_new(arena);
    for (int option; (option = getopt_long(argc, argv, "j:hv", long_options, NULL)) != -1;) {
        if (option == 'h') help_print(stdout);
        if (option == 'V') printf("pmc-oracle %s\n", pmc_version());
        if (option == 'G') languages_print(stdout);
        if (option == 'h' || option == 'V' || option == 'G') *status = EXIT_SUCCESS;
        if (*status == EXIT_SUCCESS || !read_option(options, arena, option, optarg)) return false;
        text_put_char(&given, (char)option);
    }
    return read_operands(options, arena, argv + optind) &&
           read_settings(options, arena, given.chars) && check_language(options) &&
           check_operands(options) && check_compiler(options) && find_home(options, arena);
}

const char *options_replay(Arena *arena, const Options *options, Action action) {
    Text command = text_new(arena);
    text_printf(&command, "%s %s --dialect %s", shell_quote(arena, options->invoked_as),
                options_action_names[action], dialect_name(options->dialect));
    if (action != ACTION_GEN) {
        text_printf(&command, " --cc %s", shell_quote(arena, options->cc));
        if (options->run) text_printf(&command, " --run %s", shell_quote(arena, options->run));
        if (options->is_lenient) text_put(&command, " --lenient");
        if (options->skips_control) text_put(&command, " --no-control");
        if (options->timeout > 0) text_printf(&command, " --timeout %g", options->timeout);
    }
    if (options->word_bits == 32) text_put(&command, " --word-size 32");
    const char *separator = " --without ";
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++) {
        if (!(options->without & FEATURE_BIT(feature))) continue;
        text_printf(&command, "%s%s", separator, feature_name(feature));
        separator = ",";
    }
    return command.chars;
}
