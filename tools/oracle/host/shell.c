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

static bool exists(Arena *arena, const char *home, const char *path, struct stat *found) {
    return *path && *path != '/' && stat(arena_printf(arena, "%s/%s", home, path), found) == 0;
}

static bool names_something_at(Arena *arena, const char *home, const ShellWord *word) {
    size_t prefix = prefix_length(word);
    const char *path = word->value + prefix;
    struct stat found;
    if (!exists(arena, home, path, &found)) return false;
    if (strchr(path, '/')) return true;
    if (word->is_program && prefix == 0) return false; /* sh looks for it on PATH */
    /* A bare name that is also a folder's is most often a subcommand, as in "cargo run". */
    return !S_ISDIR(found.st_mode) || prefix > 0 || word->previous[0] == '-' ||
           strcmp(word->previous, "cd") == 0;
}

typedef struct {
    Text out;
    const char *home;
    const char *quoted; /* the same, as it must be written at this depth of quotes */
} Anchoring;

/* As in classes:lib/x.jar, where a part may also end in a star for Java to expand. NULL if no part
 * is at home. */
static const char *anchored_list(const Anchoring *anchoring, const ShellWord *word) {
    Arena *arena = anchoring->out.arena;
    size_t prefix = prefix_length(word);
    const char *list = word->value + prefix;
    bool is_at_home = false;
    if (!strchr(list, ':') && (!*list || list[strlen(list) - 1] != '*' || word->end[-1] == '*'))
        return NULL;
    Text anchored = text_new(arena);
    text_append(&anchored, word->begin, prefix);
    for (char *rest = arena_printf(arena, "%s", list), *part; (part = strsep(&rest, ":"));) {
        struct stat found;
        if (exists(arena, anchoring->home, arena_copy_text(arena, part, strcspn(part, "*")),
                   &found)) {
            text_printf(&anchored, "%s/", anchoring->quoted);
            is_at_home = true;
        }
        text_printf(&anchored, "%s%s", shell_fill(arena, part, "*", "\\*"), rest ? ":" : "");
    }
    return is_at_home && !strpbrk(list, " \t'\"") ? anchored.chars : NULL;
}

static const char *within_quotes(Arena *arena, const char *text, char quote) {
    if (quote == '\'') return shell_fill(arena, text, "'", "'\\''");
    Text escaped = text_new(arena);
    for (; *text; text++) text_printf(&escaped, "%s%c", strchr("$`\"\\", *text) ? "\\" : "", *text);
    return escaped.chars;
}

static bool runs_python_module(const ShellWord *program, const ShellWord *end) {
    for (const ShellWord *word = program + 1; word < end && !word->is_program; word++)
        if (strcmp(word->value, "-m") == 0) return strstr(program->value, "python") != NULL;
    return false;
}

static const char *anchor(Anchoring anchoring, const char *command) {
    Arena *arena = anchoring.out.arena;
    Text *out = &anchoring.out;
    ShellWords words = split(arena, command);
    if (words.count == 0) return command;
    const char *copied = command;
    for (const ShellWord *word = words.at, *end = word + words.count; word < end; word++) {
        const char *text = arena_copy_text(arena, word->begin, (size_t)(word->end - word->begin));
        const char *list = anchored_list(&anchoring, word);
        int prefix = (int)prefix_length(word);
        text_append(out, copied, (size_t)(word->begin - copied));
        copied = word->end;
        /* Python looks for a module in its working folder, which is not the user's. */
        if (word->is_program && runs_python_module(word, end))
            text_printf(out, "PYTHONPATH=%s:$PYTHONPATH ", anchoring.quoted);
        if (strcmp(word->previous, "-m") == 0 || is_made_by_command(&words, word)) {
            text_put(out, text);
        } else if (names_something_at(arena, anchoring.home, word)) {
            text_printf(out, "%.*s%s/%s", prefix, text, anchoring.quoted, text + prefix);
        } else if (strcmp(word->previous, "-c") == 0 && strchr("'\"", *text)) { /* sh -c '…' */
            Anchoring inner = {text_new(arena), anchoring.home,
                               within_quotes(arena, anchoring.quoted, *text)};
            const char *script =
                arena_copy_text(arena, text + 1, strlen(text) - 1 - (text[1] != 0));
            text_printf(out, "%c%s%s", *text, anchor(inner, script), text + 1 + strlen(script));
        } else {
            text_put(out, list ? list : text);
        }
    }
    text_put(out, copied);
    return out->chars;
}

/* The empty quotes keep a part of the folder's name from being taken for a placeholder. */
const char *shell_anchor(Arena *arena, const char *command, const char *home) {
    const char *quoted = shell_fill(arena, shell_quote(arena, home), "{", "{''");
    return anchor((Anchoring){text_new(arena), home, quoted}, command);
}

const char *shell_placeholder(Arena *arena, const char *command) {
    for (const char *at = command; (at = strchr(at, '{')); at++) {
        size_t length = strspn(at + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_");
        if (length > 0 && at[length + 1] == '}' && (at == command || at[-1] != '$'))
            return arena_copy_text(arena, at, length + 2);
    }
    return NULL;
}
