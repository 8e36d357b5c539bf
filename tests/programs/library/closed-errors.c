/* The report still arrives after the program has closed its standard error. */
int main() {
    printf("%d\n", fclose(stderr)); // out: 0
    free(1);                        // stuck: a block from malloc
}
