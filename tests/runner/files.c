#include "tests/runner/files.h"

#include <dirent.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "languages/registry.h"

void files_give_up(const char *what) {
    perror(what);
    exit(2);
}

bool files_append_to(Text *text, const char *path) {
    FILE *file = fopen(path, "rb");
    if (!file) return false;
    char chunk[BUFSIZ];
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        text_append(text, chunk, size);
    fclose(file);
    return true;
}

Text files_read(Arena *arena, const char *path) {
    Text text = text_new(arena);
    if (!files_append_to(&text, path)) files_give_up(path);
    return text;
}

void files_write(const char *path, Text text) {
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(text.chars, 1, text.length, file) != text.length || fclose(file) != 0)
        files_give_up(path);
}

bool files_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool files_is_program(const char *path) {
    const char *extension = strrchr(path, '.');
    return extension && (strcmp(extension, ".c") == 0 || registry_for_path(path) != registry_at(0));
}

Strings files_in(Arena *arena, const char *folder) {
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0) files_give_up(folder);
    Strings paths = {0};
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (name[0] != '.') LIST_PUSH(arena, &paths, arena_printf(arena, "%s/%s", folder, name));
        free(entries[i]);
    }
    free(entries);
    return paths;
}

const char *files_folder_of(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? arena_copy_text(arena, path, (size_t)(slash - path)) : ".";
}

void files_copy_into(Arena *arena, const char *path, const char *folder) {
    const char *copy = arena_printf(arena, "%s/%s", folder, basename(path));
    if (!files_is_folder(path)) {
        files_write(copy, files_read(arena, path));
        return;
    }
    if (mkdir(copy, S_IRWXU) != 0) files_give_up(copy);
    Strings entries = files_in(arena, path);
    for (uint32_t i = 0; i < entries.count; i++) files_copy_into(arena, entries.at[i], copy);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

void files_remove(const char *path) {
    enum { OPEN_FOLDERS = 16 };
    if (nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS) != 0) files_give_up(path);
}
