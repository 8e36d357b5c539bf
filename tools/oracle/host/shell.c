#include "tools/oracle/host/shell.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>
#include <sys/stat.h>

#include "support/list.h"

static const char separators[] = " \t\n;&|()<>";

const char *shell_quote(Arena *arena, const char *text) {
    const char *at = text;
    while (isalnum((unsigned char)*at) || (*at && strchr("_-+./,:@", *at))) at++;
    if (*text && !*at) return text;
    return arena_printf(arena, "'%s'", shell_fill(arena, text, "'", "'\\''"));
}

const char *shell_fill(Arena *arena, const char *command, const char *placeholder,
                       const char *value) {
    Text filled = text_new(arena);
    for (const char *at; (at = strstr(command, placeholder)); command = at + strlen(placeholder))
        text_printf(&filled, "%.*s%s", (int)(at - command), command, value);
    text_put(&filled, command);
    return filled.chars;
}

typedef struct {
    const char *begin, *end; /* in the command */
    const char *value;       /* without its quotes */
    const char *previous;    /* the value of the word before, or "" */
    bool is_program;         /* it starts a simple command */
    bool is_written;         /* it names what the command writes, moves or removes */
} ShellWord;

typedef LIST(ShellWord) ShellWords;

static ShellWord read_word(Arena *arena, const char *begin) {
    Text value = text_new(arena);
    const char *at = begin;
    for (char quote = 0; *at && (quote || !strchr(separators, *at)); at++) {
        if (*at == quote)
            quote = 0;
        else if (!quote && (*at == '\'' || *at == '"'))
            quote = *at;
        else if (*at == '\\' && at[1] && (!quote || (quote == '"' && strchr("$`\"\\", at[1]))))
            text_put_char(&value, *++at);
        else
            text_put_char(&value, *at);
    }
    return (ShellWord){.begin = begin, .end = at, .value = value.chars};
}

static bool is_changed_by(const char *program, const ShellWord *word) {
    const char *next = word->end + strspn(word->end, " \t");
    bool is_last = !*next || strchr("\n;&|)#", *next);
    if (strcmp(program, "cp") == 0 || strcmp(program, "ln") == 0) return is_last;
    return strcmp(program, "mv") == 0 || strcmp(program, "rm") == 0 || strcmp(program, "tee") == 0;
}

static ShellWords split(Arena *arena, const char *command) {
    ShellWords words = {0};
    const char *program = "";
    for (ShellWord last = {.end = command, .value = ""};;) {
        const char *gap = arena_copy_text(arena, last.end, strspn(last.end, separators));
        if (!last.end[strlen(gap)]) return words;
        ShellWord word = read_word(arena, last.end + strlen(gap));
        word.previous = last.value;
        word.is_program = words.count == 0 || strpbrk(gap, "\n;&|(") ||
                          (last.is_program && strchr(last.value, '='));
        if (word.is_program) program = word.value;
        word.is_written = strchr(gap, '>') || strcmp(last.value, "-o") == 0 ||
                          (!word.is_program && is_changed_by(program, &word));
        LIST_PUSH(arena, &words, word);
        last = word;
    }
}

static const char *without_dot(const char *path) {
    return strncmp(path, "./", 2) == 0 ? path + 2 : path;
}

/* A file of that name at home is then only left over from a trial by hand. */
static bool is_made_by_command(const ShellWords *words, const ShellWord *word) {
    const char *name = without_dot(word->value);
    if (strcmp(name, "a.out") == 0) return !word->is_program;
    for (uint32_t i = 0; i < words->count; i++)
        if (words->at[i].is_written && strcmp(without_dot(words->at[i].value), name) == 0)
            return true;
    return false;
}

/* The length of what comes before the path in -Idir, --option=path and NAME=path. */
static size_t prefix_length(const ShellWord *word) {
    if (word->begin[0] == '-' && word->begin[1] && strchr("IL", word->begin[1])) return 2;
    size_t length = strcspn(word->begin, "='\"\\/ \t\n;&|()<>");
    return word->begin[length] == '=' ? length + 1 : 0;
}

static bool names_something_at(Arena *arena, const char *home, const ShellWord *word) {
    size_t prefix = prefix_length(word);
    const char *path = word->value + prefix;
    struct stat found;
    if (!*path || *path == '/' || stat(arena_printf(arena, "%s/%s", home, path), &found) != 0)
        return false;
    if (strchr(path, '/')) return true;
    if (word->is_program && prefix == 0) return false; /* sh looks for it on PATH */
    /* A bare name that is also a folder's is most often a subcommand, as in "cargo run". */
    return !S_ISDIR(found.st_mode) || prefix > 0 || word->previous[0] == '-' ||
           strcmp(word->previous, "cd") == 0;
}

const char *shell_anchor(Arena *arena, const char *command, const char *home) {
    ShellWords words = split(arena, command);
    Text anchored = text_new(arena);
    const char *copied = command;
    for (uint32_t i = 0; i < words.count; i++) {
        const ShellWord *word = &words.at[i];
        if (names_something_at(arena, home, word) && !is_made_by_command(&words, word)) {
            const char *path = word->begin + prefix_length(word);
            text_printf(&anchored, "%.*s%s/", (int)(path - copied), copied,
                        shell_quote(arena, home));
            copied = path;
        } else if (strcmp(word->previous, "-c") == 0 && *word->begin == '\'') { /* sh -c '…' */
            text_printf(&anchored, "%.*s%s", (int)(word->begin - copied), copied,
                        shell_quote(arena, shell_anchor(arena, word->value, home)));
            copied = word->end;
        }
    }
    text_put(&anchored, copied);
    return anchored.chars;
}
