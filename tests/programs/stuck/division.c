/* The output is flushed first. The report has the rule, the failed premise and the calls. */
int ratio(int a, int b) {
    return a / b;   // stuck@+0:12: division by
}
int average(int total, int count) { return ratio(total, count); }
int main() {
    printf("no newline");   // out-bytes: no newline
    return average(10, 0);
}
// stuck-rule: DIV
// report: failed premise: v₂ ≠ 0
// report: v₁ = 10 and v₂ = 0
// report: ratio
// report: average
// report: division.c:5
// report: division.c:8
