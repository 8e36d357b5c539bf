int main() {
    int f = main + 1;
    f();   // stuck: function
}
