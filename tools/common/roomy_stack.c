#include "tools/common/roomy_stack.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include "support/fiber.h"

enum { USUAL_STACK_BYTES = 8 << 20 };

typedef struct {
    int (*entry)(int argc, char **argv);
    int argc;
    char **argv;
    int status;
    Fiber cramped, roomy;
} Move;

static void enter(void *argument) {
    Move *move = argument;
    move->status = move->entry(move->argc, move->argv);
    fiber_leave(&move->roomy, &move->cramped);
}

int on_roomy_stack(int (*entry)(int argc, char **argv), int argc, char **argv) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_STACK, &limit) != 0 || limit.rlim_cur >= USUAL_STACK_BYTES)
        return entry(argc, argv);
    void *stack = mmap(NULL, USUAL_STACK_BYTES, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
    if (stack == MAP_FAILED) return entry(argc, argv);

    Move move = {.entry = entry, .argc = argc, .argv = argv};
    fiber_init(&move.roomy, stack, USUAL_STACK_BYTES, enter, &move);
    fiber_switch(&move.cramped, &move.roomy);
    fiber_destroy(&move.roomy);
    munmap(stack, USUAL_STACK_BYTES);
    return move.status;
}
