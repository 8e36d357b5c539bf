int main() {
    int* t = malloc(80);
    return t[1000];   // stuck: past the end of a heap block of 80 bytes
}
// stuck-rule: IDX
