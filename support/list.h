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

/* For a list that may grow to many megabytes: growing frees its old elements. Such a list must
 * have had no LIST_PUSH. */
#define LIST_PUSH_LARGE(arena, list, item)                                                      \
    ((list)->at =                                                                               \
         list_enlarge(arena, (list)->at, (list)->count, &(list)->capacity, sizeof *(list)->at), \
     (list)->at[(list)->count] = (item), (void)(list)->count++)

/* The elements, moved if that is needed to hold one more. */
void *list_make_room(Arena *arena, void *elements, uint32_t count, uint32_t *capacity,
                     size_t element_size) __attribute__((returns_nonnull));
void *list_enlarge(Arena *arena, void *elements, uint32_t count, uint32_t *capacity,
                   size_t element_size) __attribute__((returns_nonnull));
