/* Prepares a tree for the fast or the strict build. */
#pragma once

#include "eval/builds/build.h"

/* A simplified copy of the program's tree, in which each node points to the instance of its rule
 * that knows the most about it. */
const Node *specialise(Arena *arena, const Node *root, const Build *build, bool strict);
