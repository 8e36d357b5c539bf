int main() {
    int f = main;
    return *f;   // stuck: function
}
