int compare(int* a, int* b) { return *a / *b; }   // stuck: division by
int main() { qsort(calloc(2, 8), 2, 8, compare); }
// stuck-rule: DIV
// report: compare
// report: in-a-callback.c:2
