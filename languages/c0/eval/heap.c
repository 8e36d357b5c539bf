#include "languages/c0/eval/heap.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include "languages/c0/eval/endings.h"
#include "support/hash.h"

#define HASH_ARENA (&m->report->arena)

enum {
    LARGEST_CHUNK = 16 << 20,
    PAGES_AT_A_TIME = 1 << 14,
};

void c0_charge(At at, size_t size) {
    Heap *heap = &at.m->heap;
    uint64_t used = heap->charged + heap->touched, limit = at.m->options->max_memory;
    if (used > limit || size > limit - used)
        c0_end_by_budget(at, budget_refuse_memory(&at.m->report->arena, size, used, limit));
    heap->charged += size;
}

/* Huge pages spare small objects most of their page faults, but would make a large one cost 2 MiB
 * wherever it is touched. */
static Rest add_chunk(At at, size_t size, bool is_lazy) {
    Heap *heap = &at.m->heap;
    LIST_PUSH(&at.m->report->arena, &heap->chunks, (Chunk){0});
    char *start = mmap(NULL, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start == MAP_FAILED) c0_end_by_budget(at, BUDGET_OUT_OF_MEMORY);
    if (is_lazy || size > LARGEST_CHUNK / 8)
        madvise(start, size, is_lazy ? MADV_NOHUGEPAGE : MADV_HUGEPAGE);
    heap->chunks.at[heap->chunks.count - 1] = (Chunk){start, size, is_lazy};
    return (Rest){start, size};
}

static Val allocate_large(At at, size_t size) {
    Heap *heap = &at.m->heap;
    heap->promised += size;
    if (size > LARGEST_CHUNK / 8) return of_pointer(add_chunk(at, size, true).next);
    if (size > heap->large.size) heap->large = add_chunk(at, LARGEST_CHUNK, true);
    return take_from(&heap->large, size);
}

/* Chunks for small objects grow with the heap, and shrink to fit the budget. */
Val c0_allocate_afresh(Machine *m, const Node *node, const Val *eta, size_t size) {
    At at = {m, node, eta};
    if (size >= LARGE_OBJECT) return allocate_large(at, size);
    Heap *heap = &m->heap;
    uint64_t used = heap->charged + heap->touched, limit = m->options->max_memory;
    size_t chunk = LARGE_OBJECT;
    while (chunk < heap->charged && chunk < LARGEST_CHUNK && used + 8 * chunk < limit) chunk *= 2;
    c0_charge(at, chunk);
    heap->small = add_chunk(at, chunk, false);
    return take_from(&heap->small, size);
}

static uint64_t bytes_touched(Chunk chunk, size_t page) {
    unsigned char is_there[PAGES_AT_A_TIME];
    uint64_t pages = 0;
    for (size_t done = 0, size; done < chunk.size; done += size) {
        size =
            chunk.size - done < sizeof is_there * page ? chunk.size - done : sizeof is_there * page;
        if (mincore(chunk.start + done, size, is_there) != 0) continue;
        for (size_t i = 0; i * page < size; i++) pages += is_there[i] & 1;
    }
    return pages * page;
}

/* To touch a page takes a fault. So the pages are counted only when enough faults have come since
 * the last count to pass the limit. */
void c0_audit_heap(At at) {
    Heap *heap = &at.m->heap;
    uint64_t limit = at.m->options->max_memory;
    struct rusage usage;
    if (heap->charged + heap->promised <= limit || getrusage(RUSAGE_THREAD, &usage) != 0) return;
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    if (heap->charged + heap->touched + (uint64_t)(usage.ru_minflt - heap->faults) * page <= limit)
        return;
    uint64_t touched = 0;
    for (uint32_t i = 0; i < heap->chunks.count; i++)
        if (heap->chunks.at[i].is_lazy) touched += bytes_touched(heap->chunks.at[i], page);
    size_t growth = touched > heap->touched ? touched - heap->touched : 0;
    c0_charge(at, growth);
    heap->charged -= growth;
    heap->touched += growth;
    heap->faults = usage.ru_minflt;
}

void c0_free_heap(Heap *heap) {
    for (uint32_t i = 0; i < heap->chunks.count; i++)
        if (heap->chunks.at[i].start) munmap(heap->chunks.at[i].start, heap->chunks.at[i].size);
}

typedef struct Genuine {
    Val address;
    UT_hash_handle hh;
} Genuine;

void c0_note_genuine(Machine *m, Val address) {
    Genuine *entry = ARENA_NEW(HASH_ARENA, Genuine);
    entry->address = address;
    m->heap.charged += sizeof *entry;
    HASH_ADD(hh, m->heap.genuine, address, sizeof address, entry);
}

bool c0_is_genuine(const Machine *m, Val address) {
    const Genuine *entry;
    HASH_FIND(hh, m->heap.genuine, &address, sizeof address, entry);
    return entry != NULL;
}
