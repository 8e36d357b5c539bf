/* Natural numbers of any size: a factorial, a Fibonacci number and a power of two.
 *
 *     pmc-run bignum.c 100
 *
 * A number is an array of words. The first is the count of digits; the digits follow, in base 10^9
 * and lowest first, so that the product of two fits in a word. */

#define BASE 1000000000

int length(int* n) { return n[0]; }

/* The digit i of n, counted from 0. Past the last, there are zeros. */
int digit(int* n, int i) { return i < length(n) ? n[i + 1] : 0; }

int* zeros(int count) {
    int* n = calloc(count + 1, QSIZE);
    n[0] = count;
    return n;
}

/* Drops the leading zeros. */
int* trimmed(int* n) {
    while (length(n) > 1 && n[length(n)] == 0) n[0]--;
    return n;
}

int* small(int value) {
    assert(0 <= value && value < BASE);
    int* n = zeros(1);
    n[1] = value;
    return n;
}

int* add(int* a, int* b) {
    int* sum = zeros(1 + (length(a) > length(b) ? length(a) : length(b)));
    int carry = 0;
    for (int i = 0; i < length(sum); i++) {
        carry += digit(a, i) + digit(b, i);
        sum[i + 1] = carry % BASE;
        carry /= BASE;
    }
    return trimmed(sum);
}

int* multiply(int* a, int* b) {
    int* product = zeros(length(a) + length(b));
    for (int i = 0; i < length(a); i++) {
        int carry = 0;
        for (int j = 0; j <= length(b); j++) {
            carry += product[i + j + 1] + digit(a, i) * digit(b, j);
            product[i + j + 1] = carry % BASE;
            carry /= BASE;
        }
    }
    return trimmed(product);
}

/* As *a = operation(*a, b), but frees the old number. */
void update(int** a, int operation, int* b) {
    int* result = operation(*a, b);
    free(*a);
    *a = result;
}

int* factorial(int n) {
    int* result = small(1);
    for (; n > 1; n--) {
        int* factor = small(n);
        update(&result, multiply, factor);
        free(factor);
    }
    return result;
}

int* fibonacci(int n) {
    int* current = small(0);
    int* previous = small(1);
    while (n-- > 0) {
        update(&previous, add, current);
        int* next = previous;
        previous = current;
        current = next;
    }
    free(previous);
    return current;
}

/* By repeated squaring. */
int* power_of_two(int n) {
    if (n == 0) return small(1);
    int* result = power_of_two(n / 2);
    update(&result, multiply, result);
    if (n % 2 == 1) update(&result, add, result);
    return result;
}

void show(char* label, int function, int argument) {
    int* n = function(argument);
    printf(label, argument);
    printf(" = %d", n[length(n)]);
    for (int i = length(n) - 2; i >= 0; i--) printf("%09d", digit(n, i));
    putchar('\n');
    free(n);
}

int main(int argc, char** argv) {
    int n = argc > 1 ? atoi(argv[1]) : 30;
    if (n < 0) {
        fprintf(stderr, "usage: %s N, which is 0 or more\n", argv[0]);
        return 2;
    }
    show("%d!", factorial, n);
    show("F(%d)", fibonacci, n);
    show("2^%d", power_of_two, n);
    return 0;
}
