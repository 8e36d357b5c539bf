/* The exec family: the host process becomes another program, and buffered output is lost. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/library/system/system.h"
#include "runtime/threads/thread.h"

/* What the new program is given: host pointers, up to a NULL. */
typedef struct {
    char **arguments, **environment;
} Image;

typedef LIST(char *) Strings;

/* Adds the string at `address`, or the final NULL. True if there is more to come. */
static bool add_string(const Call *call, Strings *strings, Word address) {
    char *string = address ? (char *)call_string(call, address, NULL) : NULL;
    LIST_PUSH(&system_of(call)->scratch, strings, string);
    return address != 0;
}

/* Linux takes a NULL vector for an empty one. */
static char **strings_in_vector(const Call *call, Word vector) {
    Strings strings = {0};
    for (Word at = vector;; at += WORD_BYTES) {
        Outcome element = vector ? access_load(call->runtime, at) : value(0);
        access_require_defined(call->runtime, element, WORD_BYTES, "an address");
        if (!add_string(call, &strings, element.v)) return strings.at;
    }
}

/* The arguments from the second to a NULL. `*next` is the index after that. */
static char **strings_in_call(const Call *call, size_t *next) {
    Strings strings = {0};
    *next = 1;
    while (add_string(call, &strings, call_number(call, (*next)++, WORD_BYTES))) {
    }
    return strings.at;
}

/* As far as can be told without trying: an executable file, of a format that Linux knows. */
static bool would_start(const char *path) {
    struct stat about;
    if (stat(path, &about) != 0 || !S_ISREG(about.st_mode) || access(path, X_OK) != 0) return false;
    int descriptor = open(path, O_RDONLY);
    if (descriptor < 0) return true;
    char magic[4] = {0};
    bool is_known = read(descriptor, magic, sizeof magic) > 0 &&
                    (memcmp(magic, "\177ELF", 4) == 0 || memcmp(magic, "#!", 2) == 0);
    close(descriptor);
    return is_known;
}

static Outcome replace(const Call *call, const char *path, Image image) {
    const RuntimeObserver *observer = call->runtime->observer;
    if (observer && observer->replacing && would_start(path))
        observer->replacing(observer->context);
    int fatal =
        signals_fatal(&call->runtime->scheduler->signals); /* the new program would miss it */
    if (fatal) ending_signal(call->runtime, fatal);
    return value(execve(path, image.arguments, image.environment));
}

/* A file of no known format is taken for a script. */
static Outcome replace_or_interpret(const Call *call, const char *path, Image image) {
    replace(call, path, image);
    if (errno != ENOEXEC) return value(-1);
    Arena *scratch = &system_of(call)->scratch;
    Strings arguments = {0};
    LIST_PUSH(scratch, &arguments, "/bin/sh");
    LIST_PUSH(scratch, &arguments, (char *)path);
    for (size_t i = 1; image.arguments[0] && image.arguments[i]; i++)
        LIST_PUSH(scratch, &arguments, image.arguments[i]);
    LIST_PUSH(scratch, &arguments, NULL);
    return replace(call, "/bin/sh", (Image){arguments.at, image.environment});
}

/* The host's execvp would search the host's PATH, and not the program's. */
static Outcome search_and_replace(const Call *call, const char *name, Image image) {
    if (!*name || strchr(name, '/')) return replace_or_interpret(call, name, image);
    const char *folder = environment_value(call, "PATH");
    if (!folder) folder = "/bin:/usr/bin";
    bool was_denied = false;
    for (;; folder++) {
        int length = (int)strcspn(folder, ":");
        const char *path = arena_printf(&system_of(call)->scratch, "%.*s%s%s", length, folder,
                                        length ? "/" : "", name);
        replace_or_interpret(call, path, image);
        was_denied |= errno == EACCES;
        if (errno != EACCES && errno != ENOENT && errno != ENOTDIR) return value(-1);
        folder += length;
        if (!*folder) return system_failure(was_denied ? EACCES : errno);
    }
}

static Image listed_image(const Call *call, bool ends_with_environment) {
    arena_free(&system_of(call)->scratch);
    size_t next;
    Image image = {.arguments = strings_in_call(call, &next)};
    image.environment = ends_with_environment
                            ? strings_in_vector(call, call_number(call, next, WORD_BYTES))
                            : environment_for_host(call);
    return image;
}

static Image vector_image(const Call *call, bool ends_with_environment) {
    arena_free(&system_of(call)->scratch);
    Image image = {.arguments = strings_in_vector(call, call->at[1].word)};
    image.environment = ends_with_environment ? strings_in_vector(call, call->at[2].word)
                                              : environment_for_host(call);
    return image;
}

Outcome libc_execl(Call *call) {
    return replace(call, call->at[0].text, listed_image(call, false));
}
Outcome libc_execle(Call *call) {
    return replace(call, call->at[0].text, listed_image(call, true));
}
Outcome libc_execv(Call *call) {
    return replace(call, call->at[0].text, vector_image(call, false));
}
Outcome libc_execve(Call *call) {
    return replace(call, call->at[0].text, vector_image(call, true));
}

Outcome libc_execlp(Call *call) {
    return search_and_replace(call, call->at[0].text, listed_image(call, false));
}

Outcome libc_execvp(Call *call) {
    return search_and_replace(call, call->at[0].text, vector_image(call, false));
}
