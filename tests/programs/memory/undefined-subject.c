int main() {
    int x;
    switch (x) { case 0: return 4; }   // default status: 4 // strict stuck: decides a branch
}
// strict stuck-rule: SWITCH
