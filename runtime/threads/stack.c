/* Sizes and maps the stacks. */
#include "runtime/threads/stack.h"

#include <sys/mman.h>
#include <sys/resource.h>

#define MIB ((size_t)1 << 20)
#define SMALLEST_STACK (2 * MIB)
#define SMALLEST_REQUEST (256 * MIB)
#define LARGEST_REQUEST (65536 * MIB)

enum {
    BYTES_PER_CALL = 4096,
    /* Under `ulimit -v` or `-d`, a stack takes at most one part in so many. */
    FIRST_THREAD_SHARE = 3,
    OTHER_THREAD_SHARE = 128,
};

static size_t at_most(size_t size, size_t limit) { return size < limit ? size : limit; }
static size_t at_least(size_t size, size_t limit) { return size > limit ? size : limit; }

static size_t host_limit(unsigned resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 ? limit.rlim_cur : SIZE_MAX;
}

static size_t wanted_size(uint64_t max_depth, bool is_first_thread) {
    size_t size = at_most(max_depth, LARGEST_REQUEST / BYTES_PER_CALL) * BYTES_PER_CALL;
    size_t address_space = at_most(host_limit(RLIMIT_AS), host_limit(RLIMIT_DATA));
    size_t share = address_space / (is_first_thread ? FIRST_THREAD_SHARE : OTHER_THREAD_SHARE);
    return at_least(at_most(at_least(size, SMALLEST_REQUEST), share), SMALLEST_STACK);
}

/* The shadows follow the slots, in the same mapping. */
static size_t mapped_size(size_t size, bool has_shadows) {
    return has_shadows ? size + size / sizeof(Word) * sizeof(Shadow) : size;
}

bool stack_map(Stack *stack, const PmcOptions *options, bool is_first_thread) {
    size_t size = wanted_size(options->max_depth, is_first_thread);
    for (; size >= SMALLEST_STACK; size /= 2) {
        size -= size % MIB;
        size_t total = mapped_size(size, options->strict);
        Word *slots = mmap(NULL, total, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
        if (slots == MAP_FAILED) continue;
        /* Clearing a huge page at each end would take longer than a short program does. */
        madvise(slots, total, MADV_NOHUGEPAGE);
        Shadow *shadows = options->strict ? (Shadow *)(slots + size / sizeof(Word)) : NULL;
        *stack = (Stack){slots, shadows, size};
        return true;
    }
    return false;
}

void stack_unmap(Stack stack) { munmap(stack.slots, mapped_size(stack.size, stack.shadows)); }
