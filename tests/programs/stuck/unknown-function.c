int main() {
    if (0) missing();   // warning: missing
    puts("so far");     // out: so far
    absent();           // warning: absent // stuck: absent
}
// stuck-rule: CALL
