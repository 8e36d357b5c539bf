#include "lexer/preprocessor/includes.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "lexer/preprocessor/budget.h"
#include "lexer/preprocessor/directives.h"
#include "lexer/preprocessor/expansion.h"
#include "lexer/preprocessor/files.h"
#include "lexer/strays.h"

/* cpp finds these among the system's headers even when they are written in quotes. */
static const char *const STANDARD_HEADERS[] = {
    "assert.h",  "ctype.h",    "errno.h",    "fcntl.h",  "inttypes.h",  "limits.h",    "malloc.h",
    "math.h",    "pthread.h",  "signal.h",   "stdarg.h", "stdbool.h",   "stddef.h",    "stdint.h",
    "stdio.h",   "stdlib.h",   "string.h",   "time.h",   "unistd.h",    "sys/types.h", "sys/wait.h",
    "strings.h", "sys/stat.h", "sys/time.h", "sched.h",  "semaphore.h",
};

typedef struct {
    const char *name; /* NULL if the directive is malformed */
    bool is_quoted;
    Span span;
} Header;

static bool is_standard(const char *name) {
    for (size_t i = 0; i < COUNT_OF(STANDARD_HEADERS); i++)
        if (strcmp(name, STANDARD_HEADERS[i]) == 0) return true;
    return false;
}

static Header read_header(Preprocessor *pp, Lexeme directive, const Lexeme *first) {
    if (first->kind != TOKEN_STRING && first->kind != TOKEN_LT)
        first = expansion_of_operands(pp, first, expansion_next);
    const Lexeme *last = first;
    Text name = text_new(&pp->transient);
    if (first->kind == TOKEN_STRING) {
        text_append(&name, first->spelling->text + 1, first->spelling->length - 2);
    } else if (first->kind == TOKEN_LT) {
        for (last++; last->kind != TOKEN_GT && last->kind != TOKEN_END; last++)
            lexeme_spell(*last, &name);
    }
    if (first->kind == TOKEN_OTHER) {
        stray_report(*first, pp->diagnostics);
        return (Header){0};
    }
    if (name.length == 0 || last->kind == TOKEN_END) {
        diagnostics_error(pp->diagnostics, first->span,
                          "expected \"FILE\" or <FILE> after #include");
        return (Header){0};
    }
    directives_expect_end(pp, directive, last + 1);
    return (Header){name.chars, first->kind == TOKEN_STRING, span_join(first->span, last->span)};
}

/* With its last slash; empty for the working folder. */
static const char *folder_of(Preprocessor *pp, const OpenFile *file) {
    const char *path = file->scanner.source->path;
    const char *slash = strrchr(path, '/');
    return arena_copy_text(&pp->transient, path, slash ? (size_t)(slash + 1 - path) : 0);
}

static bool is_below(const char *real_path, const char *folder) {
    char real_folder[PATH_MAX];
    if (!realpath(*folder ? folder : ".", real_folder)) return false;
    size_t length = strcmp(real_folder, "/") == 0 ? 0 : strlen(real_folder);
    return strncmp(real_path, real_folder, length) == 0 && real_path[length] == '/';
}

static bool is_within_confines(Preprocessor *pp, const char *path) {
    char real_path[PATH_MAX];
    if (!realpath(path, real_path)) return false;
    for (const char *const *folder = pp->options->include_folders; folder && *folder; folder++)
        if (is_below(real_path, *folder)) return true;
    return is_below(real_path, folder_of(pp, &pp->files.at[0]));
}

/* A file outside the confines counts as missing, so that no error tells whether it exists. */
static const char *find_in(Preprocessor *pp, const char *folder, const char *name,
                           struct stat *status) {
    if (*name == '/') folder = "";
    bool needs_slash = *folder && folder[strlen(folder) - 1] != '/';
    const char *path = arena_printf(&pp->transient, "%s%s%s", folder, needs_slash ? "/" : "", name);
    if (pp->options->confine_includes && !is_within_confines(pp, path)) return NULL;
    return stat(path, status) == 0 && !S_ISDIR(status->st_mode) ? path : NULL;
}

static const char *find(Preprocessor *pp, Header header, struct stat *status) {
    const char *path = NULL;
    if (header.is_quoted) path = find_in(pp, folder_of(pp, files_top(pp)), header.name, status);
    const char *const *folder = pp->options->include_folders;
    for (; !path && folder && *folder; folder++) path = find_in(pp, *folder, header.name, status);
    return path;
}

static bool was_read_once(const Preprocessor *pp, const struct stat *status) {
    for (uint32_t i = 0; i < pp->read_once.count; i++) {
        FileId id = pp->read_once.at[i];
        if (id.device == status->st_dev && id.inode == status->st_ino) return true;
    }
    return false;
}

static void check_limits(Preprocessor *pp, Span span) {
    if (pp->files.count > MAX_INCLUDE_DEPTH)
        budget_refuse(pp, span,
                      "#include is nested too deeply; the limit is %d. Does a file include itself?",
                      MAX_INCLUDE_DEPTH);
    if (++pp->includes > MAX_INCLUDES)
        budget_refuse(pp, span, "too many files are included; the limit is %d", MAX_INCLUDES);
}

static void report_missing(Preprocessor *pp, Header header) {
    if (!header.is_quoted || is_standard(header.name)) {
        pp->diagnostics->ignored_directive = header.span;
        return;
    }
    const char *hint = pp->options->confine_includes
                           ? "; the sandbox allows only the source's folder and the -I folders"
                           : " beside this one or in an -I folder";
    diagnostics_error(pp->diagnostics, header.span, "cannot find the file '%s'%s", header.name,
                      hint);
}

void includes_obey(Preprocessor *pp, Lexeme directive, const Lexeme *operands) {
    Header header = read_header(pp, directive, operands);
    if (!header.name) return;
    check_limits(pp, header.span);
    struct stat status;
    const char *path = find(pp, header, &status);
    if (!path)
        report_missing(pp, header);
    else if (!S_ISREG(status.st_mode))
        diagnostics_error(pp->diagnostics, header.span,
                          "cannot include '%s': it is not a regular file", path);
    else if (!was_read_once(pp, &status) && !files_open_included(pp, path, header.span))
        diagnostics_error(pp->diagnostics, header.span, "cannot read '%s': %s", path,
                          strerror(errno));
}
