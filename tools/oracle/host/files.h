/* Whole files and folders. A function that gives false or NULL has set errno. */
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

bool files_is_folder(const char *path);
bool files_is_regular(const char *path);
/* The names in a folder, in the order of their bytes, without hidden ones. */
bool files_list(Arena *arena, const char *folder, Strings *names);

bool files_read(Arena *arena, const char *path, Text *contents);
/* Makes the folders above the file, if need be. */
bool files_write(const char *path, const char *bytes, size_t length);
/* A new folder with a name of its own below `parent`. */
const char *files_fresh_folder(Arena *arena, const char *parent, const char *prefix);
/* Removes a folder and all that is in it, whatever the permissions. Follows no link. */
void files_remove(const char *path);
