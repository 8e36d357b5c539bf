#include "tools/oracle/judge/arguments.h"

#include <string.h>

#include "support/decode.h"
#include "support/lookalikes.h"
#include "support/utf8.h"

typedef struct {
    Arena *arena;
    const char *at, *end; /* within one line */
    const char *error;    /* about the character at `at` */
} Reader;

static bool is_blank(char c) { return c == ' ' || c == '\t'; }

static void take_character(Reader *reader, Text *word) {
    size_t size = utf8_step(reader->at, (size_t)(reader->end - reader->at));
    text_append(word, reader->at, size);
    reader->at += size;
}

static void read_quoted(Reader *reader, Text *word) {
    const char *opening = reader->at++;
    while (reader->at < reader->end && *reader->at != *opening) {
        if (*opening == '"' && *reader->at == '\\' && reader->at + 1 < reader->end &&
            strchr("\"\\$`", reader->at[1]))
            reader->at++;
        take_character(reader, word);
    }
    if (reader->at++ < reader->end) return;
    reader->at = opening;
    reader->error = "this quote is not closed on its line";
}

/* Between plain quotes, a curly one is meant. Outside them, it was pasted in place of one. */
static const char *read_word(Reader *reader) {
    Text word = text_new(reader->arena);
    while (!reader->error && reader->at < reader->end && !is_blank(*reader->at)) {
        const Lookalike *pasted = lookalike_at(reader->at, (size_t)(reader->end - reader->at));
        if (pasted) {
            reader->error = lookalike_explain(reader->arena, pasted);
        } else if (*reader->at == '\'' || *reader->at == '"') {
            read_quoted(reader, &word);
        } else {
            if (*reader->at == '\\' && reader->at + 1 < reader->end) reader->at++;
            take_character(reader, &word);
        }
    }
    return word.chars;
}

static Run read_run(Reader *reader) {
    Run run = {0};
    while (!reader->error && reader->at < reader->end) {
        if (is_blank(*reader->at))
            reader->at++;
        else
            LIST_PUSH(reader->arena, &run, read_word(reader));
    }
    return run;
}

const char *arguments_parse(Arena *arena, const char *path, const Text *bytes, Runs *runs) {
    Text text = decode_text(arena, bytes->chars, bytes->length);
    if (decode_is_binary(&text) || strlen(text.chars) < text.length)
        return arena_printf(arena, "%s: error: this is a binary file, not text", path);
    const char *line = text.chars;
    do {
        Reader reader = {arena, line, strchrnul(line, '\n'), NULL};
        LIST_PUSH(arena, runs, read_run(&reader));
        if (reader.error)
            return arena_printf(arena, "%s:%u:%zu: error: %s", path, runs->count,
                                utf8_count(line, (size_t)(reader.at - line)) + 1, reader.error);
        line = reader.end + (*reader.end == '\n');
    } while (*line);
    return NULL;
}
