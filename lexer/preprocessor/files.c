#include "lexer/preprocessor/files.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lexer/preprocessor/budget.h"
#include "support/decode.h"

enum { MAX_SOURCE_BYTES = MAX_SOURCE_MIB << 20, BLOCK_BYTES = 4096 };

typedef struct {
    const char *path;
    const char *bytes;
    size_t length;
    FileId id;
} Contents;

/* Stops once it is past the limit, since a pipe or a device may never end. */
static bool read_all(int descriptor, Text *bytes) {
    char block[BLOCK_BYTES];
    while (bytes->length <= MAX_SOURCE_BYTES) {
        ssize_t size = read(descriptor, block, sizeof block);
        if (size == 0) break;
        if (size < 0 && errno != EINTR) return false;
        if (size > 0) text_append(bytes, block, (size_t)size);
    }
    return true;
}

static bool load(Preprocessor *pp, Contents *contents, int flags) {
    Text bytes = text_new(&pp->transient);
    int descriptor = open(contents->path, O_RDONLY | O_CLOEXEC | O_NOCTTY | flags);
    if (descriptor < 0) return false;
    struct stat status;
    bool is_read = fstat(descriptor, &status) == 0 && read_all(descriptor, &bytes);
    int error = errno;
    close(descriptor);
    errno = error;
    if (is_read)
        *contents =
            (Contents){contents->path, bytes.chars, bytes.length, {status.st_dev, status.st_ino}};
    return is_read;
}

static Source *add_source(Preprocessor *pp, const char *path, const char *text, size_t length) {
    Arena *arena = pp->sources->arena;
    return sources_add(pp->sources, arena_copy_text(arena, path, strlen(path)),
                       arena_copy_text(arena, text, length), length);
}

/* Where to report a file that is refused whole: at its #include, or else at its own start. */
static Span place_of_refusal(Preprocessor *pp, const char *path, Span directive) {
    if (span_is_known(directive)) return directive;
    uint32_t base = add_source(pp, path, "", 0)->base;
    return (Span){base, base, 0};
}

static void push(Preprocessor *pp, Contents contents, Span directive) {
    pp->source_bytes += contents.length;
    if (pp->source_bytes > MAX_SOURCE_BYTES)
        budget_refuse(pp, place_of_refusal(pp, contents.path, directive),
                      "the source is too large; the limit is %d MiB, with all that it includes",
                      MAX_SOURCE_MIB);
    Text text = decode_source(&pp->transient, contents.bytes, contents.length);
    if (decode_is_binary(&text))
        budget_refuse(pp, place_of_refusal(pp, contents.path, directive),
                      "'%s' is a binary file, not source text", contents.path);

    const Source *source = add_source(pp, contents.path, text.chars, text.length);
    OpenFile file = {scanner_new(source, pp->names, pp->diagnostics, &pp->arena), contents.id,
                     pp->conditionals.count, false};
    LIST_PUSH(&pp->arena, &pp->files, file);
}

bool files_open_main(Preprocessor *pp) {
    const PmcSource *options = pp->options;
    Contents contents = {.path = options->path ? options->path : "<source>",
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
