/* Comparing what two runs did, and saying it in words. */
#pragma once

#include "tools/oracle/host/process.h"

/* The length of what two texts start with alike. */
size_t behaviour_common_length(const Text *a, const Text *b);
bool behaviour_same_text(const Text *a, const Text *b);
bool behaviour_contains(const Text *whole, const Text *part);

/* The same end, status and bytes on both streams? */
bool behaviour_equal(const Behaviour *a, const Behaviour *b);
/* Was it stopped, for its time or its output? */
bool behaviour_is_endless(const Behaviour *behaviour);
/* The signal that ended it, or 0. */
int behaviour_signal(const Behaviour *behaviour);

/* "exits with 3", "is killed by SIGSEGV (Segmentation fault)". */
const char *behaviour_describe_end(Arena *arena, const Behaviour *behaviour);
/* Where two texts first differ: "line 2 of stdout is "1\n", not "2\n"". */
const char *behaviour_describe_difference(Arena *arena, const char *stream, const Text *expected,
                                          const Text *actual);
