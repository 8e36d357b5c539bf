int main() { int x = 0; 1 / x; } // stuck: zero // stuck-rule: MOD
