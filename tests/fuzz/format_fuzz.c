/* printf and scanf on any format. Nothing may crash, and where glibc can be given the same call,
 * the results must be its own. An input is a format, then after a newline the text to scan. */
#include <errno.h>
#include <stdarg.h>
#include <string.h>

#include "pmc.h"
#include "tests/fuzz/fuzz.h"

enum { AREA = 256, PLACES = 4, MAX_INPUT = AREA / 2 };

#define NUMBERS 7L, -3L, 0L, 0x8000000000000141L, 65L, 0L
#define TEXT_OF(...) #__VA_ARGS__
#define EXPANDED(...) TEXT_OF(__VA_ARGS__)

/* argv holds a task, the format and the text. */
static const char SOURCE[] = "int main(int argc, char **argv) {\n"
                             "    char *a = calloc(4, 256), *format = argv[2];\n"
                             "    int result;\n"
                             "    switch (*argv[1] & BYTE) {\n"
                             "    case 'p': result = snprintf(a, 256, format, " EXPANDED(
                                 NUMBERS) "); break;\n"
                                          "    case 's': result = sscanf(argv[3], format, a, a + "
                                          "256, a + 512, a + 768); break;\n"
                                          "    case 'P': result = snprintf(a, 300, format, "
                                          "argv[3], format, a, 3, malloc(1)); break;\n"
                                          "    case 'S': result = sscanf(argv[3], format, "
                                          "malloc(1), format, argv[3], &argc); break;\n"
                                          "    }\n"
                                          "    fwrite(&result, 4, 1, stdout);\n"
                                          "    fwrite(a, 4, 256, stdout);\n"
                                          "}\n";

typedef struct {
    int result;
    char areas[PLACES][AREA];
} Effect;

/* False if the call was stuck. */
static bool run(const PmcProgram *program, const char *const *argv, bool strict, Effect *effect) {
    char bytes[sizeof *effect + 1] = {0}; /* fmemopen adds a NUL */
    FILE *output = fmemopen(bytes, sizeof bytes, "w");
    FUZZ_REQUIRE(output);
    PmcOptions options = {.argv = argv, .output = output, .strict = strict, .sandbox = true};
    PmcResult *result = pmc_run(program, &options);
    FUZZ_REQUIRE(result && (result->outcome == PMC_EXIT || result->outcome == PMC_STUCK));
    bool has_ended = result->outcome == PMC_EXIT;
    pmc_free_result(result);
    fclose(output);
    memcpy(effect, bytes, sizeof *effect);
    return has_ended;
}

/* glibc takes seconds over a huge width, and changes its ways after a "$". */
static bool suits_glibc(const char *format) {
    for (const char *at = format; *at; at++)
        if (strspn(at, "0123456789") > 4) return false;
    return !strchr(format, '$');
}

/* These are glibc's own functions: the sanitizers' wrappers stop at what they do not know. */
int __vsnprintf(char *target, size_t size, const char *format, va_list arguments);
int __vsscanf(const char *text, const char *format, va_list arguments);

static void print_natively(Effect *effect, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    errno = 0;
    effect->result = __vsnprintf(effect->areas[0], AREA, format, arguments);
    va_end(arguments);
}

static void scan_natively(Effect *effect, const char *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    effect->result = __vsscanf(text, format, arguments);
    va_end(arguments);
}

/* A strict run that ends has used no missing argument and no bad pointer, so glibc is safe too. */
static void compare_with_glibc(const PmcProgram *program, const char *format, const char *text) {
    Effect ours, theirs = {0};
    if (run(program, (const char *[]){"f", "p", format, text, NULL}, true, &ours) &&
        suits_glibc(format) && ours.result >= 0) {
        print_natively(&theirs, format, NUMBERS);
        FUZZ_REQUIRE(memcmp(&ours, &theirs, sizeof ours) == 0);
    }
    theirs = (Effect){0};
    if (run(program, (const char *[]){"f", "s", format, text, NULL}, true, &ours) &&
        suits_glibc(format) && !strchr(format, 'm')) {
        char(*at)[AREA] = theirs.areas;
        scan_natively(&theirs, text, format, at[0], at[1], at[2], at[3]);
        FUZZ_REQUIRE(memcmp(&ours, &theirs, sizeof ours) == 0);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static PmcProgram *program;
    if (!program)
        program = pmc_load(&(PmcSource){.path = "f.c", .text = SOURCE, .length = strlen(SOURCE)});
    FUZZ_REQUIRE(program && pmc_is_valid(program));

    char format[MAX_INPUT + 1] = {0};
    if (size > 0) memcpy(format, data, size < MAX_INPUT ? size : MAX_INPUT);
    char *text = format;
    strsep(&text, "\n");
    if (!text) text = format;

    compare_with_glibc(program, format, text);
    Effect ignored;
    run(program, (const char *[]){"f", "P", format, text, NULL}, size % 2, &ignored);
    run(program, (const char *[]){"f", "S", format, text, NULL}, size % 2, &ignored);
    return 0;
}
