/* A shell with pipes, redirection and quotes.
 *
 *     $ pmc-run examples/shell.c
 *     ± ls | sort -r > names
 *     ± tr a-z A-Z < names >> 'more names'
 *
 * `cd` and `exit` are built in, and `$?` is the status of the last line. */

#define LINE_SIZE 4096

/* A line becomes an array of tokens: the address of a word, or one of these. */
#define END 0
#define PIPE 1
#define FROM 2   /* <  */
#define INTO 3   /* >  */
#define APPEND 4 /* >> */
#define is_word(token) ((token) > APPEND)

int last_status;

/* ---- Reading a line ---- */

char* cursor; /* the next character of the line */
char* spare;  /* where the next word is copied to */

int peek() { return *cursor & BYTE; }

int accept(char* text) {
    if (strncmp(cursor, text, strlen(text)) != 0) return false;
    cursor += strlen(text);
    return true;
}

/* A word ends at a space or an operator, unless that is quoted. */
char* read_word() {
    char* word = spare;
    int quote = 0;
    while (peek() && (quote || !strchr(" \t\n|<>", peek()))) {
        if (quote != '\'' && accept("$?")) {
            spare += sprintf(spare, "%d", last_status);
            continue;
        }
        int c = peek();
        cursor++;
        if (c == quote) quote = 0;
        else if (!quote && (c == '\'' || c == '"')) quote = c;
        else memset(spare++, c, 1);
    }
    if (quote) throw Syntax("a quote is not closed");
    memset(spare++, 0, 1);
    return word;
}

int read_token() {
    cursor += strspn(cursor, " \t\n");
    if (!peek() || peek() == '#') return END;
    if (accept("|")) return PIPE;
    if (accept("<")) return FROM;
    if (accept(">>")) return APPEND;
    if (accept(">")) return INTO;
    return read_word();
}

/* Nothing is run unless the whole line makes sense. */
void check(int* tokens) {
    int has_command = false;
    for (int i = 0;; i++) {
        if (tokens[i] == END || tokens[i] == PIPE) {
            if (!has_command) throw Syntax("a command is missing");
            if (tokens[i] == END) return;
            has_command = false;
        } else if (is_word(tokens[i])) {
            has_command = true;
        } else if (!is_word(tokens[++i])) {
            throw Syntax("a file name is missing");
        }
    }
}

/* ---- In a child: becoming one command ---- */

void move_descriptor(int from, int to) {
    if (from == to) return;
    dup2(from, to);
    close(from);
}

void redirect(int descriptor, char* path, int flags) {
    int file = open(path, flags, 0666);
    if (file < 0) {
        perror(path);
        _exit(1);
    }
    move_descriptor(file, descriptor);
}

void become(int* tokens) {
    int* arguments = calloc(LINE_SIZE, QSIZE);
    int count = 0;
    for (int i = 0; tokens[i] != END && tokens[i] != PIPE; i++) {
        switch (tokens[i]) {
        case FROM: redirect(STDIN_FILENO, tokens[++i], O_RDONLY); break;
        case INTO: redirect(STDOUT_FILENO, tokens[++i], O_WRONLY | O_CREAT | O_TRUNC); break;
        case APPEND: redirect(STDOUT_FILENO, tokens[++i], O_WRONLY | O_CREAT | O_APPEND); break;
        default: arguments[count++] = tokens[i];
        }
    }
    execvp(arguments[0], arguments);
    perror(arguments[0]);
    _exit(127);
}

/* ---- In the shell: running a line ---- */

/* The tokens after the next `|`, or NULL. */
int* next_command(int* tokens) {
    for (int i = 0; tokens[i] != END; i++)
        if (tokens[i] == PIPE) return &tokens[i + 1];
    return NULL;
}

/* Starts each command, the first reading from `input`. Gives the process of the last. */
int start_pipeline(int* tokens, int input) {
    int* rest = next_command(tokens);
    int ends = 0; /* pipe fills in two 32-bit descriptors: one word */
    if (rest && pipe(&ends) < 0) throw Failure("pipe");
    int read_end = ends & DOUBLE;
    int write_end = ends >> 32;

    int child = fork();
    if (child < 0) throw Failure("fork");
    if (child == 0) {
        move_descriptor(input, STDIN_FILENO);
        if (rest) {
            close(read_end);
            move_descriptor(write_end, STDOUT_FILENO);
        }
        become(tokens);
    }
    if (input != STDIN_FILENO) close(input);
    if (!rest) return child;
    close(write_end); /* or the next command would never see the end of its input */
    return start_pipeline(rest, read_end);
}

int run_pipeline(int* tokens) {
    int last = start_pipeline(tokens, STDIN_FILENO);
    int status = 0;
    waitpid(last, &status, 0);
    while (wait(NULL) > 0) {}
    return WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
}

int change_folder(char* path) {
    if (!path) path = getenv("HOME");
    if (chdir(path ? path : "/") < 0) throw Failure("cd");
    return 0;
}

int run(int* tokens) {
    if (tokens[0] == END) return last_status;
    check(tokens);
    if (is_word(tokens[0]) && !next_command(tokens)) {
        char* argument = is_word(tokens[1]) ? tokens[1] : NULL;
        if (strcmp(tokens[0], "cd") == 0) return change_folder(argument);
        if (strcmp(tokens[0], "exit") == 0) exit(argument ? atoi(argument) : last_status);
    }
    return run_pipeline(tokens);
}

/* Ctrl-C ends the command and not the shell: exec resets a handler, where SIG_IGN would stay. */
void survive(int signal_number) {}

int main() {
    char* line = malloc(LINE_SIZE);
    char* words = malloc(2 * LINE_SIZE);
    int* tokens = malloc(LINE_SIZE * QSIZE);
    signal(SIGINT, survive);
    setvbuf(stdin, NULL, _IONBF, 0); /* what follows a line is its command's to read */

    while (true) {
        if (isatty(STDIN_FILENO)) fputs("± ", stderr);
        if (!fgets(line, LINE_SIZE, stdin)) return last_status;
        cursor = line;
        spare = words;
        try {
            for (int i = 0; (tokens[i] = read_token()) != END; i++) {}
            last_status = run(tokens);
        } catch (Syntax reason) {
            fprintf(stderr, "syntax error: %s\n", reason);
            last_status = 2;
        } catch (Failure call) {
            perror(call);
            last_status = 1;
        }
    }
}
