int main() {
    char* s = malloc(3);
    *s = 0;   // strict stuck: write of 8 bytes
}
// strict stuck-rule: PTR_SET
