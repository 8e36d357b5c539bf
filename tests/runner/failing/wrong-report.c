int main() { int x = 0; 1 / x; } // stuck: zero // report: only in the quoted source
