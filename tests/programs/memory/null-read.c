int main() {
    int* p = NULL;
    return *p;   // stuck: null pointer
}
// stuck-rule: PTR
