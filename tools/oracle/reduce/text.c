/* Reduction without a tree: whole lines, then what stands between brackets, then words. */
#include <ctype.h>
#include <string.h>

#include "tools/oracle/reduce/gate.h"

enum { MOST_WORDS_AT_ONCE = 4, MAX_BYTES_FOR_WORDS = 2000 };

static bool try_without(Gate *gate, size_t begin, size_t end) {
    Arena arena = {0};
    Text shorter = text_new(&arena);
    text_append(&shorter, gate->best.chars, begin);
    text_append(&shorter, gate->best.chars + end, gate->best.length - end);
    bool has_passed = begin < end && gate_try(gate, &shorter);
    arena_free(&arena);
    return has_passed;
}

static size_t lines_before(const Text *text, size_t end, size_t lines) {
    for (; lines > 0 && end > 0; lines--)
        for (end--; end > 0 && text->chars[end - 1] != '\n';) end--;
    return end;
}

static void delete_lines(Gate *gate) {
    for (size_t lines = reduce_count_lines(&gate->best) / 2; lines > 0; lines /= 2) {
        for (size_t end = gate->best.length; end > 0 && !gate_is_closed(gate);) {
            size_t begin = lines_before(&gate->best, end, lines);
            try_without(gate, begin, end);
            end = begin;
        }
    }
}

/* Just past the bracket that closes the one at `opening`, or 0. */
static size_t end_of_brackets(const Text *text, size_t opening) {
    size_t depth = 0;
    for (size_t at = opening; at < text->length; at++) {
        if (text->chars[at] == '{') depth++;
        if (text->chars[at] == '}' && --depth == 0) return at + 1;
    }
    return 0;
}

/* From the line that opens a brace to the line that closes it: a function, a loop. */
static void delete_braced(Gate *gate) {
    const Text *text = &gate->best;
    for (size_t at = text->length; at-- > 0 && !gate_is_closed(gate);) {
        size_t end = text->chars[at] == '{' ? end_of_brackets(text, at) : 0;
        if (end == 0) continue;
        size_t begin = lines_before(text, at + 1, 1);
        if (try_without(gate, begin, end + (text->chars[end] == '\n'))) at = begin;
    }
}

static bool is_in_word(char c) { return isalnum((unsigned char)c) || c == '_' || (c & 0x80); }

/* A word is a name, a number or any one other character, with the spaces before it. */
static size_t words_before(const Text *text, size_t end, size_t words) {
    for (; words > 0 && end > 0 && text->chars[end - 1] != '\n'; words--) {
        if (is_in_word(text->chars[--end]))
            while (end > 0 && is_in_word(text->chars[end - 1])) end--;
        if (end > 1 && text->chars[end - 1] == ' ' && !isspace((unsigned char)text->chars[end - 2]))
            end--;
    }
    return end;
}

static void delete_words(Gate *gate) {
    for (size_t words = MOST_WORDS_AT_ONCE; words > 1; words--) {
        for (size_t end = gate->best.length; end > 0 && !gate_is_closed(gate);) {
            size_t begin = words_before(&gate->best, end, words);
            size_t next = words_before(&gate->best, end, 1);
            bool is_indent = isspace((unsigned char)gate->best.chars[end - 1]);
            if (!is_indent && try_without(gate, begin, end)) next = begin;
            end = next < end ? next : end - 1;
        }
    }
}

void reduce_as_text(Gate *gate) {
    for (unsigned before = ~0U; before != gate->successes;) {
        before = gate->successes;
        delete_lines(gate);
        delete_braced(gate);
        if (before == gate->successes && gate->best.length <= MAX_BYTES_FOR_WORDS)
            delete_words(gate);
    }
}
