/* A declaration makes a fresh cell at each turn. */
int main() {
    for (int i = 0; i < 2; i++) {
        int x;
        if (i == 1) return x ? 1 : 2;   // default status: 2 // strict stuck: decides a branch
        x = 5;
    }
}
