int main() {
    int* t = malloc(8);
    free(NULL);
    free(t);   // note: freed here
    free(t);   // stuck: after it was freed
}
// stuck-rule: CALL_LIB
