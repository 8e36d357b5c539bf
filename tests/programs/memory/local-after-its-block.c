int main() {
    int* p;
    { int x = 4; p = &x; }   // strict note: 'x'
    { int y = 5; int* q = &y; }
    return *p;               // default status: 4 // strict stuck: after the end of its scope
}
// strict stuck-rule: PTR
