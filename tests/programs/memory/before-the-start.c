int main() {
    int* t = malloc(80);
    t[-1] += 1;   // stuck: before the start
}
// stuck-rule: IDX_OPSET
