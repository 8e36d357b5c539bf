/* Top-level names are visible above their definition, and may hide the library's. */
int main(int argc, char** argv) {
    printf("%d %d %s %d\n", zero, size, name, abs(1));              // out: 0 -23 text 42
    printf("%d %s %s %d\n", argc, argv[0], argv[2], argv[argc]);    // out: 3 program.c b c 0
    return 256 + 7;                                                 // status: 7
}
int zero;
int size = 1 - 3 * QSIZE;
char* name = "text";
int abs(int n) { return 42; }
// args: a 'b c'
// rules: PROG FUN DECL_NONE DECL_CST DECL_STR
