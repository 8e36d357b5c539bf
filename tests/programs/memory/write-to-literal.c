/* Equal literals are one block, so the other shows the change. */
int main() {
    char* s = "a long enough text";
    *s ^= 'a' ^ 'A';              // strict stuck: string literal
    puts("a long enough text");   // default out: A long enough text
}
// strict stuck-rule: PTR_OPSET
