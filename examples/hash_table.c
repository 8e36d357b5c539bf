/* A hash table from strings to words, with chained buckets, that doubles as it fills.
 * It serves to remember the lengths of Collatz sequences.
 *
 *     pmc-run hash_table.c 1000
 */

/* A table and an entry are arrays of words, with a name for each index. */
#define BUCKETS 0
#define CAPACITY 1
#define SIZE 2

#define KEY 0
#define VALUE 1
#define NEXT 2

/* FNV-1a, which counts on the product wrapping at 64 bits. */
int hash(char* key) {
    int h = 0xcbf29ce484222325;
    for (; *key & BYTE; key++) h = (h ^ (*key & BYTE)) * 0x100000001b3;
    return h;
}

int* table_new() {
    int* table = malloc(3 * QSIZE);
    table[CAPACITY] = 8;
    table[SIZE] = 0;
    table[BUCKETS] = calloc(table[CAPACITY], QSIZE);
    return table;
}

/* The address of the link that leads to the key's entry, or of the NULL that ends its chain. */
int** find_link(int* table, char* key) {
    int** link = &table[BUCKETS][hash(key) & (table[CAPACITY] - 1)];
    while (*link != NULL && strcmp((*link)[KEY], key) != 0) link = &(*link)[NEXT];
    return link;
}

void grow(int* table) {
    int** old = table[BUCKETS];
    int old_capacity = table[CAPACITY];
    table[CAPACITY] *= 2;
    table[BUCKETS] = calloc(table[CAPACITY], QSIZE);
    for (int i = 0; i < old_capacity; i++) {
        while (old[i] != NULL) {
            int* entry = old[i];
            old[i] = entry[NEXT];
            entry[NEXT] = NULL;
            *find_link(table, entry[KEY]) = entry;
        }
    }
    free(old);
}

void table_put(int* table, char* key, int value) {
    if (table[SIZE] == table[CAPACITY]) grow(table);
    int** link = find_link(table, key);
    if (*link == NULL) {
        *link = calloc(3, QSIZE);
        (*link)[KEY] = strdup(key);
        table[SIZE]++;
    }
    (*link)[VALUE] = value;
}

/* Any word may be a value, so a missing key is an exception. */
int table_get(int* table, char* key) {
    int* entry = *find_link(table, key);
    if (entry == NULL) throw NotFound(key);
    return entry[VALUE];
}

void table_remove(int* table, char* key) {
    int** link = find_link(table, key);
    int* entry = *link;
    if (entry == NULL) throw NotFound(key);
    *link = entry[NEXT];
    table[SIZE]--;
    free(entry[KEY]);
    free(entry);
}

void table_free(int* table) {
    int** buckets = table[BUCKETS];
    for (int i = 0; i < table[CAPACITY]; i++)
        while (buckets[i] != NULL) table_remove(table, buckets[i][KEY]);
    free(buckets);
    free(table);
}

/* How many steps lead from n to 1. */
int collatz(int* known, int n) {
    char* key = malloc(24);
    sprintf(key, "%ld", n);
    int steps;
    try {
        steps = table_get(known, key);
    } catch (NotFound) {
        steps = 1 + collatz(known, n % 2 == 0 ? n / 2 : 3 * n + 1);
        table_put(known, key, steps);
    } finally {
        free(key);
    }
    return steps;
}

int main(int argc, char** argv) {
    int limit = argc > 1 ? atol(argv[1]) : 100;
    int* known = table_new();
    table_put(known, "1", 0);

    int best = 1;
    for (int n = 2; n <= limit; n++)
        if (collatz(known, n) > collatz(known, best)) best = n;

    printf("up to %ld, %ld takes the most steps: %ld\n", limit, best, collatz(known, best));
    printf("%ld numbers are remembered, in %ld buckets\n", known[SIZE], known[CAPACITY]);
    table_free(known);
    return 0;
}
