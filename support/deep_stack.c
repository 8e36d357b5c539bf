#include "support/deep_stack.h"

#include <stdbool.h>
#include <sys/mman.h>

#include "support/fiber.h"

enum { FEW_LEVELS = 250, SPARE_BYTES = 1 << 20 };

typedef struct {
    Arena *arena;
    void (*pass)(void *);
    void *context;
    bool is_done;
    Fiber shallow, deep;
} Descent;

/* A longjmp must not leave the fiber, so exhaustion is caught here and raised again outside. */
static void descend(void *argument) {
    Descent *descent = argument;
    jmp_buf exhausted;
    descent->arena->on_exhausted = &exhausted;
    if (setjmp(exhausted) == 0) {
        descent->pass(descent->context);
        descent->is_done = true;
    }
    fiber_leave(&descent->deep, &descent->shallow);
}

void deep_stack_call(Arena *arena, size_t levels, void (*pass)(void *), void *context) {
    if (levels <= FEW_LEVELS) {
        pass(context);
        return;
    }
    size_t size = levels * STACK_PER_LEVEL + SPARE_BYTES;
    void *stack = mmap(NULL, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED) arena_exhausted(arena);
    jmp_buf *outer = arena->on_exhausted;
    Descent descent = {arena, pass, .context = context};
    fiber_init(&descent.deep, stack, size, descend, &descent);
    fiber_switch(&descent.shallow, &descent.deep);
    fiber_destroy(&descent.deep);
    munmap(stack, size);
    arena->on_exhausted = outer;
    if (!descent.is_done) arena_exhausted(arena);
}
