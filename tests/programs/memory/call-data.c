int main() {
    int f = malloc(8);
    f();   // stuck: function
}
