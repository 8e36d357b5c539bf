/* The passes over a tree recurse, and the limit on its height assumes the usual stack of 8 MiB. */
#pragma once

/* Calls `entry`, on a new stack of that size if `ulimit -s` gives less. */
int on_roomy_stack(int (*entry)(int argc, char **argv), int argc, char **argv);
