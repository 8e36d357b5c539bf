/* Where the stepper's commands come from. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *input;
    FILE *terminal; /* for the prompt; NULL if the commands are a script */
    char *line;
    size_t capacity;
    struct editline *editor; /* this and the next are libedit's, if it was built in */
    struct history *recalled;
} Prompt;

/* Reads the file at `path`, which may be "-". With no path it reads the terminal, so that standard
 * input is left to the program; with no terminal either, standard input. False sets errno. */
bool prompt_open(Prompt *prompt, const char *path);
/* The next line, which lasts until the one after it; NULL at the end. */
char *prompt_read(Prompt *prompt);
void prompt_close(Prompt *prompt);

#define PROMPT "(pmc) "
