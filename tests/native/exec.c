/* The exec family, system and popen. */
long in_child() {
    long status = 0;
    fflush(stdout);
    if (fork() == 0) return true;
    wait(&status);
    printf("status %lx\n", status);
    return false;
}

void fail(char *what, long result) {
    printf("%ld\n", result);
    perror(what);
}

void make_file(char *name, char *text, long mode) {
    long file = creat(name, mode);
    write(file, text, strlen(text));
    close(file);
}

void commands() {
    printf("%d\n", system(NULL) != 0);
    printf("%x\n", system("echo before what is buffered; exit 3"));
    printf("%x\n", system("kill -TERM $$"));
    printf("%x\n", system("pmc-no-such-command 2>/dev/null"));
    printf("%x\n", system("kill -INT $PPID")); /* which ignores it meanwhile */

    char *line = malloc(32);
    void *from = popen("echo one; echo two; exit 4", "r");
    while (fgets(line, 32, from)) printf("read %s", line);
    printf("%x\n", pclose(from));
    fflush(stdout);
    void *first = popen("tr a-z A-Z", "w");
    void *second = popen("cat", "w"); /* must not keep the first pipe open */
    fputs("loud\n", first);
    printf("%x\n", pclose(first));
    printf("%x\n", pclose(second));
    fail("popen", popen("true", "rw") != NULL);
}

int main() {
    long *arguments = calloc(4, 8);
    long *environment = calloc(2, 8);
    arguments[0] = "name";
    arguments[1] = "-c";
    arguments[2] = "echo $0 ${PMC_A-none}";
    environment[0] = "PMC_A=given";
    make_file("bare", "echo script $1\n", 0700);
    make_file("plain", "echo never\n", 0600);

    fail("missing", execl("/no/such/file", "x", NULL));
    fail("not searched", execl("echo", "echo", NULL));
    fail("not found", execlp("pmc-no-such-command", "x", NULL));
    fail("empty", execvp("", arguments));
    fail("no format", execv("./bare", arguments));
    fail("folder", execv("/", arguments));
    if (in_child()) execl("/bin/sh", "sh", "-c", "echo $1; exit 2", "", "a b", NULL);
    if (in_child()) execle("/bin/sh", "sh", "-c", "echo $PMC_A", NULL, environment);
    if (in_child()) execve("/bin/sh", arguments, environment);
    if (in_child()) execv("/bin/sh", arguments);
    putenv("PMC_A=inherited");
    if (in_child()) execvp("sh", arguments);
    commands();

    setenv("PATH", "/no/such/folder::/no/other", 1);
    fail("denied", execlp("plain", "plain", NULL));
    fflush(stdout);
    printf("lost");
    execlp("bare", "bare", "argument", NULL);
    return 1;
}
