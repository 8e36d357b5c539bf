/* Files and folders, for the runner. A failure of the host ends it with status 2. */
#pragma once

#include <stdbool.h>

#include "support/list.h"
#include "support/text.h"

typedef LIST(const char *) Strings;

_Noreturn void files_give_up(const char *what);
/* False if the file cannot be opened. */
bool files_append_to(Text *text, const char *path);
Text files_read(Arena *arena, const char *path);
void files_write(const char *path, Text text);
bool files_is_folder(const char *path);
bool files_is_program(const char *path);
/* The paths of a folder's entries, sorted, without the hidden ones. */
Strings files_in(Arena *arena, const char *folder);
const char *files_folder_of(Arena *arena, const char *path);
/* Copies a file, or a folder with all that it holds, into a folder. */
void files_copy_into(Arena *arena, const char *path, const char *folder);
void files_remove(const char *path);
