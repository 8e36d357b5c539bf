int main() {
    int* p = NULL;
    p[2]++;   // stuck: null pointer
}
// stuck-rule: IDX_POST_INC
