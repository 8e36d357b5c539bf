/* getenv and its kin, and what a command inherits. */
void show(char *name) {
    char *text = getenv(name);
    printf("%s: %s\n", name, text ? text : "unset");
}

int main() {
    show("PMC_A");
    show("");
    printf("%d\n", getenv("PATH") == getenv("PATH"));
    printf("%d\n", setenv("PMC_A", "one", 0));
    setenv("PMC_A", "two", 0);
    show("PMC_A");
    setenv("PMC_A", "a=b", 1);
    show("PMC_A");
    show("PMC_");
    setenv("PMC_COPY", getenv("PMC_A"), 1);
    show("PMC_COPY");
    setenv("PMC_EMPTY", "", 1);
    show("PMC_EMPTY");
    printf("%d\n", setenv("", "x", 1));
    printf("%d\n", setenv("A=B", "x", 1));
    printf("%d\n", unsetenv("A=B"));
    perror("unsetenv");
    printf("%d\n", unsetenv("PMC_NEVER"));

    /* The string given to putenv is not copied. */
    char *entry = strdup("PMC_B=old");
    printf("%d\n", putenv(entry));
    strcpy(entry + 6, "new");
    show("PMC_B");
    printf("%d\n", getenv("PMC_B") == entry + 6);
    printf("%d\n", putenv("PMC_COPY"));
    show("PMC_COPY");
    unsetenv("PMC_EMPTY");

    fflush(stdout);
    return system("echo $PMC_A $PMC_B ${PMC_COPY-none} ${PMC_EMPTY-none}");
}
