/* Growable arrays in an arena. A zeroed list is empty. */
#pragma once

#include <stdint.h>

#include "support/arena.h"

#define LIST(Type)                                                 \
    struct {                                                       \
        Type *at; /* NOLINT(bugprone-macro-parentheses): a type */ \
        uint32_t count, capacity;                                  \
    }

/* `item` must not itself change the list. */
#define LIST_PUSH(arena, list, item)                                                              \
    ((list)->at =                                                                                 \
         list_make_room(arena, (list)->at, (list)->count, &(list)->capacity, sizeof *(list)->at), \
     (list)->at[(list)->count] = (item), (void)(list)->count++)

/* The elements, moved if that is needed to hold one more. */
void *list_make_room(Arena *arena, void *elements, uint32_t count, uint32_t *capacity,
                     size_t element_size) __attribute__((returns_nonnull));
