/* The low 32 bits of an address may well be 0. */
int main() {
    int* p = malloc(8);
    int* null = NULL;
    if (p) puts("if");                                     // out: if
    if (null) puts("wrong");
    printf("%d %d %d\n", !p, !null, p ? 1 : 2);            // out: 0 1 1
    printf("%d %d %d\n", p && 5, p || 0, null && *null);   // out: 5 1 0
    for (int* q = p; q; q = null) puts("for");             // out: for
    int turns = 0;
    do turns++; while (turns < 3 && p);
    if ("" && main && &turns) printf("%d\n", turns);       // out: 3
    assert(p);
}
