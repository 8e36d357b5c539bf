#include "lexer/preprocessor/files.h"

#include <fcntl.h>

#include "lexer/preprocessor/budget.h"
#include "support/source_file.h"

typedef struct {
    const char *path;
    const char *bytes;
    size_t length;
    FileId id;
} Contents;

static bool load(Preprocessor *pp, Contents *contents, int flags) {
    Text bytes = text_new(&pp->transient);
    struct stat status;
    if (!source_file_load(contents->path, flags, &bytes, &status)) return false;
    *contents =
        (Contents){contents->path, bytes.chars, bytes.length, {status.st_dev, status.st_ino}};
    return true;
}

/* A file that is refused whole is reported at its #include, or else at its own start. */
static void push(Preprocessor *pp, Contents contents, Span directive) {
    const char *refusal;
    const Source *source = source_file_add(pp->sources, &pp->transient, contents.path,
                                           contents.bytes, contents.length, &refusal);
    if (!source)
        budget_refuse(pp,
                      span_is_known(directive) ? directive
                                               : source_file_start_of(pp->sources, contents.path),
                      "%s", refusal);
    OpenFile file = {scanner_new(source, pp->names, pp->diagnostics, &pp->arena), contents.id,
                     pp->conditionals.count, false};
    LIST_PUSH(&pp->arena, &pp->files, file);
}

bool files_open_main(Preprocessor *pp) {
    const PmcSource *options = pp->options;
    Contents contents = {.path = options->path ? options->path : UNNAMED_SOURCE,
                         .bytes = options->text,
                         .length = options->length};
    if (!options->text && !load(pp, &contents, 0)) return false;
    push(pp, contents, (Span){0});
    arena_free(&pp->transient);
    return true;
}

bool files_open_included(Preprocessor *pp, const char *path, Span directive) {
    Contents contents = {.path = path};
    if (!load(pp, &contents, O_NONBLOCK)) return false;
    push(pp, contents, directive);
    return true;
}

void files_open_text(Preprocessor *pp, const char *path, const char *bytes, size_t length) {
    push(pp, (Contents){.path = path, .bytes = bytes, .length = length}, (Span){0});
}
