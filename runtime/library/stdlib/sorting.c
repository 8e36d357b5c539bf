/* qsort and bsearch. They call the comparator in glibc's order, which a program can observe. */
#include <string.h>

#include "runtime/library/table.h"

typedef struct {
    Call *call;
    Word function;
    Outcome arguments[3]; /* two elements, and qsort_r's context */
    size_t argument_count;
} Comparator;

/* Anything at all once the comparator has thrown: see Call.interruption. */
static int compare(const Comparator *comparator) {
    Runtime *runtime = comparator->call->runtime;
    SiteId site = runtime->site;
    Outcome order = runtime->evaluator.call(runtime->evaluator.context, comparator->function,
                                            comparator->arguments, comparator->argument_count);
    runtime->site = site;
    if (raised(order))
        comparator->call->interruption = order;
    else if (order.shadow != DEFINED)
        access_require_defined(runtime, order, sizeof(int), "the order of two elements");
    return (int)order.v;
}

/* The comparator may change or free the array, so the sort holds addresses and no host pointers. */
typedef struct {
    Comparator comparator;
    size_t size; /* of an element */
    Word scratch;
    bool is_indirect; /* what is sorted is the addresses of the elements */
} Sort;

/* glibc leaves larger elements where they are until their order is known. */
enum { LARGEST_MOVED_ELEMENT = 32 };

static Outcome element_at(const Sort *sort, Word place) {
    return sort->is_indirect ? access_load(sort->comparator.call->runtime, place) : value(place);
}

/* As access_copy, with a short way for a word that nothing watches. */
static void move_element(const Sort *sort, Word to, Word from) {
    Runtime *runtime = sort->comparator.call->runtime;
    const Memory *memory = &runtime->memory;
    uint64_t target, source;
    if (sort->size == WORD_BYTES && !memory->strict && !memory->observer &&
        memory_holds_word(memory, to, &target) && memory_holds_word(memory, from, &source))
        memmove(memory->blocks[target].bytes + (uint32_t)to,
                memory->blocks[source].bytes + (uint32_t)from, WORD_BYTES);
    else
        access_copy(runtime, to, from, sort->size);
}

/* Merges the sorted runs begin … middle and middle … end. False if the comparator threw. */
static bool merge(Sort *sort, Word begin, Word middle, Word end) {
    Call *call = sort->comparator.call;
    Word left = begin, right = middle, out = sort->scratch, step = (Word)sort->size;
    while (left < middle && right < end) {
        sort->comparator.arguments[0] = element_at(sort, left);
        sort->comparator.arguments[1] = element_at(sort, right);
        bool takes_left = compare(&sort->comparator) <= 0;
        if (raised(call->interruption)) return false;
        move_element(sort, out, takes_left ? left : right);
        out += step;
        left += takes_left ? step : 0;
        right += takes_left ? 0 : step;
    }
    /* What remains of the right run is in its place already. */
    for (; left < middle; left += step, out += step) move_element(sort, out, left);
    access_copy(call->runtime, begin, sort->scratch, (size_t)(right - begin));
    return true;
}

static bool merge_sort(Sort *sort, Word begin, size_t count) {
    if (count <= 1) return true;
    size_t half = count / 2;
    Word middle = begin + (Word)(half * sort->size), end = begin + (Word)(count * sort->size);
    return merge_sort(sort, begin, half) && merge_sort(sort, middle, count - half) &&
           merge(sort, begin, middle, end);
}

static Word allocate_scratch(Runtime *runtime, size_t size) {
    Word scratch = access_allocate(runtime, BLOCK_LIBRARY, size, DEFINED);
    if (!scratch) ending_budget(runtime, "no memory is left to sort %zu bytes", size);
    return scratch;
}

static void sort_indirectly(Sort sort, Word array, size_t count) {
    Runtime *runtime = sort.comparator.call->runtime;
    Word size = (Word)sort.size, order = allocate_scratch(runtime, count * WORD_BYTES);
    for (Word i = 0; i < (Word)count; i++)
        access_store(runtime, order + i * WORD_BYTES, value(array + i * size));
    if (merge_sort(&(Sort){sort.comparator, WORD_BYTES, sort.scratch, true}, order, count)) {
        for (Word i = 0; i < (Word)count; i++)
            access_copy(runtime, sort.scratch + i * size,
                        access_load(runtime, order + i * WORD_BYTES).v, sort.size);
        access_copy(runtime, array, sort.scratch, count * sort.size);
    }
    memory_release(&runtime->memory, order, runtime->site);
}

static Outcome sort_array(Call *call, size_t argument_count) {
    Runtime *runtime = call->runtime;
    size_t count = call_size(call, 1), size = call_size(call, 2);
    size_t total = saturated_product(count, size);
    if (count <= 1 || size == 0) return value(0);
    access_writable(runtime, call->at[0].word, total);

    Sort sort = {{call, call->at[3].word, {[2] = call_argument(call, 4)}, argument_count},
                 size,
                 allocate_scratch(runtime, total),
                 false};
    if (size > LARGEST_MOVED_ELEMENT)
        sort_indirectly(sort, call->at[0].word, count);
    else
        merge_sort(&sort, call->at[0].word, count);
    memory_release(&runtime->memory, sort.scratch, runtime->site);
    return value(0);
}

Outcome libc_qsort(Call *call) { return sort_array(call, 2); }
Outcome libc_qsort_r(Call *call) { return sort_array(call, 3); }

Outcome libc_bsearch(Call *call) {
    Comparator comparator = {call, call->at[4].word, {call_argument(call, 0)}, 2};
    size_t low = 0, high = call_size(call, 2);
    while (low < high && !raised(call->interruption)) {
        size_t middle = low + (high - low) / 2;
        Word element = word_add(call->at[1].word, word_mul((Word)middle, call->at[3].word));
        comparator.arguments[1] = value(element);
        int order = compare(&comparator);
        if (order == 0) return value(element);
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return value(0);
}
