#include "tools/run/result_file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/common/complain.h"
#include "tools/common/json_text.h"

enum { RESULT_VERSION = 1 };

static bool save(const char *path, json_t *object) {
    FILE *file = fopen(path, "w");
    bool is_saved = file && json_dumpf(object, file, 0) == 0 && fputc('\n', file) != EOF;
    if (file && fclose(file) != 0) is_saved = false;
    if (!is_saved) complain("cannot write %s: %s", path, strerror(errno));
    json_decref(object);
    return is_saved;
}

static const char *absolute(Arena *arena, const char *path) {
    char *folder = path[0] == '/' ? NULL : getcwd(NULL, 0);
    if (folder) path = arena_printf(arena, "%s/%s", folder, path);
    free(folder);
    return path;
}

const char *result_file_begin(Arena *arena, const char *path, const PmcSource *source) {
    struct stat file, program;
    bool exists = stat(path, &file) == 0;
    /* A pipe or a terminal must get one object only. */
    if (exists && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode)) return absolute(arena, path);
    if (exists && stat(source->path, &program) == 0 && program.st_dev == file.st_dev &&
        program.st_ino == file.st_ino) {
        complain("--result would overwrite the source, %s", path);
        return NULL;
    }
    json_t *unfinished = json_pack("{si ss ss sn ss}", "version", RESULT_VERSION, "language",
                                   source->language, "outcome", "unfinished", "status", "message",
                                   "the run is still going, or exec or a signal took its process");
    return save(path, unfinished) ? absolute(arena, path) : NULL;
}

static json_t *globals_of(const PmcResult *result) {
    json_t *globals = json_object();
    for (const PmcGlobal *global = result->globals; global->name; global++)
        json_set_text(globals, global->name, global->value);
    return globals;
}

bool result_file_write(const char *path, const char *language, const PmcResult *result) {
    json_t *object = json_pack("{si ss ss si ss*}", "version", RESULT_VERSION, "language", language,
                               "outcome", pmc_outcome_name(result->outcome), "status",
                               result->status, "rule", result->rule);
    json_set_text(object, "exception", result->exception);
    json_set_text(object, "message", result->message);
    if (result->file) {
        json_set_text(object, "file", result->file);
        json_object_set_new(object, "line", json_integer(result->line));
        json_object_set_new(object, "column", json_integer(result->column));
    }
    if (result->has_value || result->main_returned)
        json_object_set_new(object, "value", json_integer(result->value));
    if (result->globals) json_object_set_new(object, "globals", globals_of(result));
    return save(path, object);
}
