#include "languages/c0/parser/header.h"

#include <errno.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "support/source_file.h"

#define FLOATS                    \
    "typedef int fpt;\n"          \
    "fpt fadd(fpt x, fpt y);\n"   \
    "fpt fsub(fpt x, fpt y);\n"   \
    "fpt fmul(fpt x, fpt y);\n"   \
    "fpt fdiv(fpt x, fpt y);\n"   \
    "bool fless(fpt x, fpt y);\n" \
    "fpt itof(int n);\n"          \
    "int ftoi(fpt x);\n"          \
    "void print_fpt(fpt x);\n"    \
    "void print_int(int n);\n"    \
    "void print_hex(int n);\n"
#define DOUBLES                   \
    "typedef struct dub* dub;\n"  \
    "dub dadd(dub x, dub y);\n"   \
    "dub dsub(dub x, dub y);\n"   \
    "dub dmul(dub x, dub y);\n"   \
    "dub ddiv(dub x, dub y);\n"   \
    "bool dless(dub x, dub y);\n" \
    "dub itod(int n);\n"          \
    "int dtoi(dub x);\n"          \
    "void print_dub(dub x);\n"

/* The extension, with its dot; or the end of the path. */
static const char *extension_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot : path + strlen(path);
}

/* The lower of what the extension and --dialect say. */
static Level level_of_header(const Program *program, const char *path) {
    static const char EXTENSIONS[][sizeof ".l1"] = {[L1] = ".l1", [L2] = ".l2", [L3] = ".l3"};
    Level level = L1;
    while (level < L4 && level != program->level &&
           strcasecmp(extension_of(path), EXTENSIONS[level]) != 0)
        level++;
    return level;
}

static const Source *read_header(Program *program, const char *path) {
    PmcProgram *base = &program->base;
    const Source *file;
    if (program_add_file(base, &(PmcSource){.path = path}, &file)) return file;
    const char *reason = strerror(errno);
    diagnostics_error(&base->diagnostics, source_file_start_of(&base->sources, path),
                      "cannot read the header: %s", reason);
    return NULL;
}

const Source *c0_add_header(Program *program, const PmcSource *source) {
    Arena *arena = &program->base.arena;
    if (source->header) return read_header(program, arena_printf(arena, "%s", source->header));
    const char *path = source->path ? source->path : "";
    Level level = level_of_header(program, path);
    if (level < L3) return NULL;
    const char *beside = arena_printf(arena, "%.*s.h0", (int)(extension_of(path) - path), path);
    if (!source->text && access(beside, F_OK) == 0) return read_header(program, beside);
    const char *text = level == L3 ? FLOATS : FLOATS DOUBLES;
    return sources_add(&program->base.sources, "<default header>", text, strlen(text));
}
