int* leak() { int x = 4; return &x; }   // note: 'x'
int main() {
    int* p = leak();
    return *p;   // stuck: after the end of its scope
}
// stuck-rule: PTR
