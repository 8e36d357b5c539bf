#include "tools/oracle/commands/save.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "tools/oracle/commands/command_line.h"
#include "tools/oracle/host/shell.h"
#include "tools/oracle/judge/behaviour.h"
#include "tools/oracle/judge/target.h"
#include "tools/oracle/report/describe.h"
#include "tools/oracle/report/report.h"

enum { PROGRAM, ACCOUNT, RECORD, ARGUMENTS, INPUT, FILE_COUNT };

static const char *const extensions[FILE_COUNT] = {"c", "txt", "json", "args", "in"};

const char *save_folder(const Options *options) {
    return options->out ? options->out : "pmc-findings";
}

bool save_check_folder(const char *folder) {
    return files_can_write_in(folder) ||
           complain("cannot write in %s: %s", folder, strerror(errno));
}

static const char *path_of(Arena *arena, const char *stem, int file) {
    return arena_printf(arena, "%s.%s", stem, extensions[file]);
}

static bool exists(const char *path) { return lstat(path, &(struct stat){0}) == 0; }

static bool is_free(Arena *arena, const char *stem) {
    for (int file = 0; file < FILE_COUNT; file++)
        if (exists(path_of(arena, stem, file))) return false;
    return true;
}

/* The same program, with the same verdict from the same command. */
static bool is_saved_at(Arena *arena, const char *stem, const json_t *record, const Text *program) {
    Text source;
    json_t *saved = json_load_file(path_of(arena, stem, RECORD), JSON_ALLOW_NUL, NULL);
    bool is_same = files_read(arena, path_of(arena, stem, PROGRAM), &source) &&
                   behaviour_same_text(&source, program);
    static const char *const keys[] = {"replay", "verdict"};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        is_same = is_same &&
                  json_equal(json_object_get(saved, keys[i]), json_object_get(record, keys[i]));
    json_decref(saved);
    return is_same;
}

static void name_after(Arena *arena, const Options *options, const char *stem, json_t *record) {
    const char *file = path_of(arena, stem, PROGRAM);
    if (options->action == ACTION_FUZZ) json_set_text(record, "file", file);
    json_set_text(record, "saved", file);
    json_set_text(record, "replay",
                  arena_printf(arena, "%s %s", options_replay(arena, options, ACTION_CHECK),
                               shell_quote(arena, file)));
}

static bool write_files(Arena *arena, const char *stem, const json_t *record, const char *input) {
    Text texts[FILE_COUNT];
    for (int file = 0; file < FILE_COUNT; file++) texts[file] = text_new(arena);
    record_put_program(&texts[PROGRAM], record);
    describe_headline(&texts[ACCOUNT], record);
    text_put_char(&texts[ACCOUNT], '\n');
    describe_fault(&texts[ACCOUNT], record, true);
    report_put_json(&texts[RECORD], record);
    const json_t *arguments = json_object_get(record, "arguments");
    for (size_t i = 0; i < json_array_size(arguments); i++)
        text_printf(&texts[ARGUMENTS], "%s%c",
                    shell_quote(arena, json_string_value(json_array_get(arguments, i))),
                    i + 1 < json_array_size(arguments) ? ' ' : '\n');
    if (input) files_read(arena, input, &texts[INPUT]);

    for (int file = 0; file < FILE_COUNT; file++) {
        const char *path = path_of(arena, stem, file);
        if (texts[file].length > 0 && !files_write(path, texts[file].chars, texts[file].length))
            return complain("cannot write %s: %s", path, strerror(errno));
    }
    return true;
}

bool save_finding(Arena *arena, const Options *options, const char *name, json_t *record,
                  const char *input) {
    const char *first = files_join(arena, save_folder(options), name);
    if (*first == '-') first = arena_printf(arena, "./%s", first);
    Text program = text_new(arena);
    record_put_program(&program, record);
    json_object_set_new(record, "version", json_integer(RECORD_VERSION));
    json_set_text(record, "language", options->target->language);
    for (unsigned number = 1;; number++) {
        const char *stem = number == 1 ? first : arena_printf(arena, "%s-%u", first, number);
        name_after(arena, options, stem, record);
        if (is_free(arena, stem)) return write_files(arena, stem, record, input);
        if (is_saved_at(arena, stem, record, &program)) return true;
    }
}
