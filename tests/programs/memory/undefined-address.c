int main() {
    int* t = calloc(2, 8);
    int i;
    t[i] = 3;      // strict stuck: decides an address
    return t[0];   // default status: 3
}
// strict stuck-rule: IDX_SET
