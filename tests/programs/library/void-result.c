/* A void function gives 0, which a strict run may pass around but not use. */
int main() {
    int result = free(NULL);
    puts("kept");           // out: kept
    printf("%d\n", result); // default out: 0 // strict stuck: undefined
}
