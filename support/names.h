/* Interned byte strings: equal ones are one Name, so they compare by address and index by id. */
#pragma once

#include "support/list.h"

typedef struct {
    const char *text; /* ends with a NUL; a string literal's may hold others */
    uint32_t length;
    uint32_t id; /* counts from 0, in order of first sight */
} Name;

/* Start one with `Names names = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    struct NameEntry *table;
    LIST(const Name *) by_id;
} Names;

const Name *names_intern(Names *names, const char *chars, size_t length);
const Name *names_intern_string(Names *names, const char *string);
