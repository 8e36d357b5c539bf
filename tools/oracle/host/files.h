/* Whole files and folders. A function that fails gives false or NULL, and sets errno. */
#pragma once

#include <stdbool.h>

#include "support/list.h"
#include "support/text.h"

typedef LIST(const char *) Strings;

enum { MAX_FILE_MEBIBYTES = 256 };

const char *files_join(Arena *arena, const char *folder, const char *name);
/* What follows the last slash. */
const char *files_base_name(const char *path);
/* The path without the extension of its last part. */
const char *files_stem(Arena *arena, const char *path);
/* The extension is given with its dot. */
bool files_has_extension(const char *path, const char *extension);

/* Is it on a file system that is mounted noexec? */
bool files_forbids_execution(const char *folder);
bool files_is_folder(const char *path);
bool files_is_regular(const char *path);
bool files_are_same(const char *path, const char *other_path);
/* The names in a folder, in the order of their bytes, without hidden ones. */
bool files_list(Arena *arena, const char *folder, Strings *names);
/* The most bytes that one file in a folder takes on the disk. */
uint64_t files_largest(const char *folder);
/* Could a file be written there? The folder need not exist yet. */
bool files_can_write_in(const char *folder);

bool files_read(Arena *arena, const char *path, Text *contents);
/* Makes the folders above the file, if need be. */
bool files_write(const char *path, const char *bytes, size_t length);
/* Links what one folder lists into another, wherever that has nothing of the same name. */
void files_link_all(const char *from, const char *to);
/* A new folder with a name of its own below `parent`. */
const char *files_fresh_folder(Arena *arena, const char *parent, const char *prefix);
/* Removes a folder and all that is in it, whatever the permissions. Follows no link. */
void files_remove(const char *path);
