/* Reading commands, with line editing if libedit was found. */
#include "tools/derivation/stepper/prompt.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tools/derivation/outlet.h"

#if HAVE_LIBEDIT
#include <histedit.h>

enum { RECALLED_LINES = 500 };

static const char *prompt_text(EditLine *editor) {
    (void)editor;
    return PROMPT;
}

static void start_editor(Prompt *prompt) {
    HistEvent event;
    prompt->recalled = history_init();
    if (!prompt->recalled) return;
    history(prompt->recalled, &event, H_SETSIZE, RECALLED_LINES);
    history(prompt->recalled, &event, H_SETUNIQUE, 1);
    prompt->editor = el_init("pmc-run", prompt->input, prompt->terminal, prompt->terminal);
    if (!prompt->editor) return;
    el_set(prompt->editor, EL_PROMPT, prompt_text);
    el_set(prompt->editor, EL_EDITOR, "emacs");
    el_set(prompt->editor, EL_SIGNAL, 1);
    el_set(prompt->editor, EL_HIST, history, prompt->recalled);
}

static char *read_edited(Prompt *prompt) {
    int count;
    const char *line = el_gets(prompt->editor, &count);
    if (!line || count <= 0) return NULL;
    if (*line != '\n') history(prompt->recalled, &(HistEvent){0}, H_ENTER, line);
    free(prompt->line);
    return prompt->line = strdup(line);
}

static void end_editor(Prompt *prompt) {
    if (prompt->editor) el_end(prompt->editor);
    if (prompt->recalled) history_end(prompt->recalled);
}
#else
static void start_editor(Prompt *prompt) { (void)prompt; }
static char *read_edited(Prompt *prompt) { return prompt->line; }
static void end_editor(Prompt *prompt) { (void)prompt; }
#endif

/* Unbuffered, so that a forked child has nothing of ours to flush or to seek back over. */
static FILE *open_private(const char *path, int flags, const char *mode) {
    int opened = open(path, flags);
    if (opened < 0) return NULL;
    int descriptor = outlet_private_descriptor(opened);
    close(opened);
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, mode);
    if (stream) setvbuf(stream, NULL, _IONBF, 0);
    return stream;
}

bool prompt_open(Prompt *prompt, const char *path) {
    *prompt = (Prompt){0};
    if (path) {
        prompt->input = strcmp(path, "-") == 0 ? stdin : open_private(path, O_RDONLY, "r");
        return prompt->input != NULL;
    }
    prompt->input = open_private("/dev/tty", O_RDONLY, "r");
    if (!prompt->input) {
        prompt->input = stdin;
        return true;
    }
    prompt->terminal = open_private("/dev/tty", O_WRONLY, "w");
    if (prompt->terminal) start_editor(prompt);
    return true;
}

char *prompt_read(Prompt *prompt) {
    if (prompt->editor) return read_edited(prompt);
    if (prompt->terminal) fputs(PROMPT, prompt->terminal);
    while (getline(&prompt->line, &prompt->capacity, prompt->input) < 0) {
        if (feof(prompt->input) || errno != EINTR) return NULL;
        clearerr(prompt->input);
    }
    return prompt->line;
}

void prompt_close(Prompt *prompt) {
    end_editor(prompt);
    if (prompt->input && prompt->input != stdin) fclose(prompt->input);
    if (prompt->terminal) fclose(prompt->terminal);
    free(prompt->line);
}
