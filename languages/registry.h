/* The one way from the tools to a language. */
#pragma once

#include "semantics/language.h"

/* ±C is at 0. NULL past the last. */
const Language *registry_at(size_t index);
/* NULL if there is none. */
const Language *registry_find(const char *name);
/* By the file's extension; ±C if no other has that one. */
const Language *registry_for_path(const char *path);
