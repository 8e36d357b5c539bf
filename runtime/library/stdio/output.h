/* The one place that all bytes for standard output and standard error pass. */
#pragma once

#include "runtime/library/stdio/originals.h"

/* Tells the observer of bytes that are bound for a descriptor, if that is 1 or 2 and the program
 * has not redirected it. True if it keeps them: then the caller must not write them, and reports
 * success. */
static inline bool output_is_kept(Runtime *runtime, int descriptor, const void *bytes,
                                  size_t size) {
    const RuntimeObserver *observer = runtime->observer;
    if (!observer || (descriptor != 1 && descriptor != 2)) return false;
    if (!originals_is_in_place(runtime, descriptor)) return false;
    if (size > 0 && observer->output) observer->output(observer->context, descriptor, bytes, size);
    return descriptor == 1 && observer->keeps_output;
}
