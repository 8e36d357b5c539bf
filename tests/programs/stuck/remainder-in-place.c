int main() {
    int x = 1, zero = 0;
    x %= zero;   // stuck: by
}
// stuck-rule: MOD
