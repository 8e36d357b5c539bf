/* Checked access to μ, for the rules and the library. Each function gets stuck, and so does not
 * return, if the mode forbids the access. An access of 0 bytes is allowed at any address.
 *
 * A host pointer lasts until its block is freed or resized: so not across a callback or a wait. */
#pragma once

#include "runtime/runtime.h"

/* μ⁶⁴(address), and μ⁶⁴[address ↦ word]. */
Outcome access_load(Runtime *runtime, Word address);
void access_store(Runtime *runtime, Word address, Outcome word);

/* Bytes whose values are about to be used, so under --strict they must be defined. */
const uint8_t *access_read(Runtime *runtime, Word address, size_t size);
/* The string at `address`, up to its NUL or to `limit` bytes, whichever is first. */
const char *access_string(Runtime *runtime, Word address, size_t limit, size_t *length);
/* How many bytes there are from `address` to the end of what may be touched. At least 1. */
size_t access_room(Runtime *runtime, Word address);
/* Those bytes, defined or not. Afterwards pass the ones that were used to access_read. */
const uint8_t *access_peek(Runtime *runtime, Word address, size_t *room);

/* Bytes for the host to fill. Afterwards say, with access_wrote, how many it did fill. */
uint8_t *access_writable(Runtime *runtime, Word address, size_t size);
void access_wrote(Runtime *runtime, Word address, size_t size);
/* Both steps at once. */
void access_write(Runtime *runtime, Word address, const void *bytes, size_t size);
/* As memmove. Undefined bytes may be copied, and stay undefined. */
void access_copy(Runtime *runtime, Word to, Word from, size_t size);

/* Ends the run if so many more bytes would pass the memory budget. */
void access_require_budget(Runtime *runtime, size_t size);
/* A new block, made at the current call. Ends the run if it is over the budget. Gives 0 if it is
 * larger than MAX_BLOCK_SIZE or than the host can provide. */
Word access_allocate(Runtime *runtime, BlockKind kind, size_t size, Shadow initial);
/* The live block of this kind that starts at `address`. `wanted` is for the report, as in
 * "a block from malloc" or "an open stream". */
Block *access_block(Runtime *runtime, Word address, BlockKind kind, const char *wanted);

/* Gets stuck if any of the low `size` bytes is undefined. `use` ends the sentence
 * "an undefined value decides …", as in "a branch" or "the output". */
void access_require_defined(Runtime *runtime, Outcome word, size_t size, const char *use);
