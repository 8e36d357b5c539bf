int main() {
    char* s = "abc";
    char* other = "def";
    return s[1] | s[2];   // strict stuck: past the end
}
