/* Files and folders by name, and the working folder. */
void show(char *what, long result) {
    if (result < 0) perror(what);
    printf("%s %ld\n", what, result);
}

int main() {
    show("access missing", access("file", F_OK));
    close(creat("file", 0600));
    show("access", access("file", R_OK | W_OK));
    show("not executable", access("file", X_OK));
    show("chmod", chmod("file", 0700));
    show("executable", access("file", X_OK));
    show("empty name", access("", F_OK));
    show("link", link("file", "hard"));
    show("link again", link("file", "hard"));
    show("symlink", symlink("file", "soft"));
    show("unlink", unlink("file"));
    show("unlink again", unlink("file"));
    show("dangling", access("soft", F_OK));

    show("mkdir", mkdir("folder", 0700));
    show("mkdir again", mkdir("folder", 0700));
    show("chdir to a file", chdir("hard"));
    show("chdir", chdir("folder"));
    char *buffer = malloc(4096);
    show("getcwd", getcwd(buffer, 4096) == buffer);
    puts(strrchr(buffer, '/'));
    char *made = getcwd(NULL, 0);
    show("allocated", strcmp(made, buffer));
    free(made);
    show("just enough", getcwd(buffer, strlen(buffer) + 1) ? 0 : -1);
    show("too small", getcwd(buffer, strlen(buffer)) ? 0 : -1);
    show("size 0", getcwd(buffer, 0) ? 0 : -1);
    show("too small to allocate", getcwd(NULL, 2) ? 0 : -1);
    chdir("..");
    show("rmdir", rmdir("folder"));
    show("rmdir a file", rmdir("hard"));
    return 0;
}
