int main() {
    int* p;
    try { int x = 4; p = &x; throw E; } catch (E) {}
    return *p;   // default status: 4 // strict stuck: after the end of its scope
}
