/* Each operator on each kind of place. The old value is the left operand. */
#define STEP(place, op, e) printf(" %d", place op e)
#define ALL(place)                                                                       \
    place = 100; printf("=");                                                            \
    STEP(place, -=, 1); STEP(place, /=, 2); STEP(place, %=, 10); STEP(place, <<=, 3);    \
    STEP(place, >>=, 1); STEP(place, +=, 4); STEP(place, *=, 3); STEP(place, &=, 60);    \
    STEP(place, |=, 9); STEP(place, ^=, 3); printf(" %d\n", place)
int global;
int main() {
    int x;
    int* t = malloc(16);
    ALL(x);            // out: = 99 49 9 72 36 40 120 56 57 58 58
    ALL(global);       // out: = 99 49 9 72 36 40 120 56 57 58 58
    ALL(t[1]);         // out: = 99 49 9 72 36 40 120 56 57 58 58
    ALL(*t);           // out: = 99 49 9 72 36 40 120 56 57 58 58
    ALL((t + 8)[0]);   // out: = 99 49 9 72 36 40 120 56 57 58 58
}
// rules: VAR_OPSET IDX_OPSET PTR_OPSET
