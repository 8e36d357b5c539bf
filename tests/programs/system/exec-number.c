/* Each argument of exec must be a string. */
int main() {
    execl("/bin/echo", "echo", 42, NULL); // stuck: 42
}
