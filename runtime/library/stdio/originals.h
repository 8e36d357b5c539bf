/* Descriptors 0, 1 and 2 are the embedder's too. The program may really close or replace them, and
 * the end of the run puts them back, so that a report can still be written. */
#pragma once

#include <sys/types.h>

#include "runtime/runtime.h"

/* A zeroed one has not been touched. */
typedef struct {
    bool is_touched;
    int copy; /* or -1 */
    dev_t device;
    ino_t inode;
} Original;

/* Call it before a descriptor is closed or replaced. Any but the standard three is ignored. */
void originals_keep(Runtime *runtime, int descriptor);
/* Does a standard descriptor lead where it did when the run started? */
bool originals_is_in_place(const Runtime *runtime, int descriptor);
void originals_restore(Runtime *runtime);
