#include "tools/oracle/host/files.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

const char *files_join(Arena *arena, const char *folder, const char *name) {
    if (*name == '/' || !*folder) return name;
    bool has_slash = folder[strlen(folder) - 1] == '/';
    return arena_printf(arena, "%s%s%s", folder, has_slash ? "" : "/", name);
}

const char *files_base_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *files_stem(Arena *arena, const char *path) {
    const char *name = files_base_name(path);
    const char *dot = strrchr(name, '.');
    return dot && dot != name ? arena_copy_text(arena, path, (size_t)(dot - path)) : path;
}

bool files_has_extension(const char *path, const char *extension) {
    const char *name = files_base_name(path), *dot = strrchr(name, '.');
    return dot && dot != name && strcmp(dot, extension) == 0;
}

bool files_forbids_execution(const char *folder) {
    struct statvfs system;
    return statvfs(folder, &system) == 0 && system.f_flag & ST_NOEXEC;
}

bool files_is_folder(const char *path) {
    struct stat found;
    return stat(path, &found) == 0 && S_ISDIR(found.st_mode);
}

bool files_are_same(const char *path, const char *other_path) {
    struct stat one, other;
    return stat(path, &one) == 0 && stat(other_path, &other) == 0 && one.st_dev == other.st_dev &&
           one.st_ino == other.st_ino;
}

bool files_is_regular(const char *path) {
    struct stat found;
    return stat(path, &found) == 0 && S_ISREG(found.st_mode);
}

/* We never call setlocale, so alphasort compares bytes. */
bool files_list(Arena *arena, const char *folder, Strings *names) {
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0) return false;
    for (int i = 0; i < count; i++) {
        if (entries[i]->d_name[0] != '.')
            LIST_PUSH(arena, names, arena_printf(arena, "%s", entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
    return true;
}

uint64_t files_largest(const char *folder) {
    Arena arena = {0};
    Strings names = {0};
    uint64_t most = 0;
    files_list(&arena, folder, &names);
    for (uint32_t i = 0; i < names.count; i++) {
        struct stat found;
        if (lstat(files_join(&arena, folder, names.at[i]), &found) == 0 &&
            (uint64_t)found.st_blocks * S_BLKSIZE > most)
            most = (uint64_t)found.st_blocks * S_BLKSIZE;
    }
    arena_free(&arena);
    return most;
}

bool files_can_write_in(const char *folder) {
    Arena arena = {0};
    char *nearest = arena_printf(&arena, "%s", folder);
    while (access(nearest, F_OK) != 0 && errno == ENOENT && strcmp(nearest, ".") != 0)
        nearest = dirname(nearest);
    const char *trial = files_fresh_folder(&arena, nearest, ".pmc-oracle");
    bool can_write = trial && rmdir(trial) == 0;
    int error = errno;
    arena_free(&arena);
    errno = error;
    return can_write;
}

bool files_read(Arena *arena, const char *path, Text *contents) {
    FILE *file = fopen(path, "rbe");
    if (!file) return false;
    *contents = text_new(arena);
    char block[BUFSIZ];
    int error = 0;
    for (size_t size; !error && (size = fread(block, 1, sizeof block, file)) > 0;) {
        text_append(contents, block, size);
        if (contents->length > (size_t)MAX_FILE_MEBIBYTES << 20) error = EFBIG;
    }
    if (ferror(file)) error = errno;
    fclose(file);
    errno = error;
    return error == 0;
}

/* A folder that cannot be made shows when the file is opened. */
static void make_parents(const char *path) {
    Arena arena = {0};
    for (const char *slash = path; *slash && (slash = strchr(slash + 1, '/'));)
        mkdir(arena_copy_text(&arena, path, (size_t)(slash - path)), ACCESSPERMS);
    arena_free(&arena);
}

bool files_write(const char *path, const char *bytes, size_t length) {
    FILE *file = fopen(path, "wbe");
    if (!file && errno == ENOENT) {
        make_parents(path);
        file = fopen(path, "wbe");
    }
    if (!file) return false;
    bool is_whole = fwrite(bytes, 1, length, file) == length;
    return fclose(file) == 0 && is_whole;
}

void files_link_all(const char *from, const char *to) {
    Arena arena = {0};
    Strings names = {0};
    files_list(&arena, from, &names);
    for (uint32_t i = 0; i < names.count; i++) {
        const char *file = files_join(&arena, from, names.at[i]);
        const char *twin = files_join(&arena, to, names.at[i]);
        if (link(file, twin) != 0 && errno != EEXIST && symlink(file, twin) != 0) break;
    }
    arena_free(&arena);
}

const char *files_fresh_folder(Arena *arena, const char *parent, const char *prefix) {
    return mkdtemp(arena_printf(arena, "%s/%s-XXXXXX", parent, prefix));
}

static void remove_at(int parent, const char *name) {
    if (unlinkat(parent, name, 0) == 0 || errno != EISDIR) return;
    fchmodat(parent, name, S_IRWXU, 0);
    int descriptor = openat(parent, name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
    DIR *folder = descriptor < 0 ? NULL : fdopendir(descriptor);
    if (!folder) return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            remove_at(descriptor, entry->d_name);
    closedir(folder);
    unlinkat(parent, name, AT_REMOVEDIR);
}

void files_remove(const char *path) { remove_at(AT_FDCWD, path); }
