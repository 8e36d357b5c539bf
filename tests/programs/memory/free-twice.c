int main() {
    int* t = malloc(8);
    free(NULL);
    free(t);   // note: freed here
    free(t);   // stuck: already freed
}
// stuck-rule: CALL_LIB
