/* Counts the lines, words and bytes of files, then lists their commonest words.
 *
 *     pmc-run words.c FILE...
 *
 * A word is a run of letters, whatever their case. */

#define LONGEST_WORD 63
#define SHOWN 5

/* ±C has no struct: a record is an array of words, with a name for each index.
 * This one is a node of a binary search tree. */
#define TEXT 0
#define COUNT 1
#define LEFT 2
#define RIGHT 3
#define NODE_SIZE (4 * QSIZE)

int* tree;
int distinct;

/* A store moves eight bytes, so the other seven are written back as they were. */
void put_byte(char* at, int byte) { *at = (*at & ~BYTE) | byte; }

int* new_node(char* text) {
    int* node = calloc(1, NODE_SIZE);
    node[TEXT] = strdup(text);
    distinct++;
    return node;
}

void count_word(char* text) {
    int** link = &tree;
    while (*link != NULL) {
        int* node = *link;
        int order = strcmp(text, node[TEXT]);
        if (order == 0) break;
        link = order < 0 ? &node[LEFT] : &node[RIGHT];
    }
    if (*link == NULL) *link = new_node(text);
    (*link)[COUNT]++;
}

void read_file(char* path) {
    int file = fopen(path, "r");
    if (file == NULL) throw Unreadable;

    char* word = malloc(LONGEST_WORD + 1);
    int length = 0;
    int lines = 0, words = 0, bytes = 0;
    int c;
    do {
        c = fgetc(file);
        if (c != EOF) bytes++;
        if (c == '\n') lines++;
        if (isalpha(c)) {
            if (length < LONGEST_WORD) put_byte(word + length++, tolower(c));
        } else if (length > 0) {
            put_byte(word + length, 0);
            count_word(word);
            words++;
            length = 0;
        }
    } while (c != EOF);

    printf("%s: %d lines, %d words, %d bytes\n", path, lines, words, bytes);
    free(word);
    fclose(file);
}

/* Copies a subtree's nodes into an array, and gives the next free index. */
int flatten(int* node, int** nodes, int next) {
    if (node == NULL) return next;
    next = flatten(node[LEFT], nodes, next);
    nodes[next] = node;
    return flatten(node[RIGHT], nodes, next + 1);
}

/* For qsort, which passes the addresses of two elements. */
int commonest_first(int** a, int** b) {
    int* first = *a;
    int* second = *b;
    if (first[COUNT] != second[COUNT]) return second[COUNT] - first[COUNT];
    return strcmp(first[TEXT], second[TEXT]);
}

void print_commonest() {
    int** nodes = malloc(distinct * QSIZE);
    flatten(tree, nodes, 0);
    qsort(nodes, distinct, QSIZE, commonest_first);
    printf("%d different words\n", distinct);
    for (int i = 0; i < distinct && i < SHOWN; i++)
        printf("%6d %s\n", nodes[i][COUNT], nodes[i][TEXT]);
    free(nodes);
}

int main(int argc, char** argv) {
    if (argc < 2) {
        fprintf(stderr, "usage: %s FILE...\n", argv[0]);
        return 2;
    }
    int status = 0;
    for (int i = 1; i < argc; i++) {
        try {
            read_file(argv[i]);
        } catch (Unreadable) {
            perror(argv[i]);
            status = 1;
        }
    }
    print_commonest();
    return status;
}
