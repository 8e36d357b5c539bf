/* A calculator, by recursive descent. An exception carries each mistake back to main.
 *
 *     echo '2 * (3 + 4) ^ 2' | pmc-run calculator.c
 *
 * line    = [letter "="] sum
 * sum     = product {("+" | "-") product}
 * product = factor {("*" | "/" | "%") factor}
 * factor  = "-" factor | atom ["^" factor]
 * atom    = number | letter | "(" sum ")"
 */

#define LINE_SIZE 256

char* line;
char* cursor;

int* variables;
int assigned; /* bit i is set once the letter 'a' + i has a value */

/* The next character that is not a space. */
int peek() {
    while (isspace(*cursor & BYTE)) cursor++;
    return *cursor & BYTE;
}

int accept(int c) {
    if (peek() != c) return false;
    cursor++;
    return true;
}

int number() {
    int value = 0;
    while (isdigit(*cursor & BYTE)) value = 10 * value + (*cursor++ & BYTE) - '0';
    return value;
}

int variable() {
    int letter = *cursor++ & BYTE;
    if (!(assigned & (1 << (letter - 'a')))) throw Unset(letter);
    return variables[letter - 'a'];
}

int atom() {
    if (isdigit(peek())) return number();
    if (islower(peek())) return variable();
    if (!accept('(')) throw Expected("a number, a letter or '('");
    int value = sum();
    if (!accept(')')) throw Expected("')'");
    return value;
}

int power(int base, int exponent) {
    if (exponent < 0) throw Undefined("a negative power");
    int result = 1;
    for (; exponent > 0; exponent >>= 1) {
        if (exponent & 1) result *= base;
        base *= base;
    }
    return result;
}

int factor() {
    if (accept('-')) return -factor();
    /* Not power(atom(), factor()): ±C evaluates the last argument first. */
    int base = atom();
    return accept('^') ? power(base, factor()) : base;
}

int divisor() {
    int value = factor();
    if (value == 0) throw Undefined("a division by zero");
    return value;
}

int product() {
    int value = factor();
    while (true) {
        if (accept('*')) value *= factor();
        else if (accept('/')) value /= divisor();
        else if (accept('%')) value %= divisor();
        else return value;
    }
}

int sum() {
    int value = product();
    while (true) {
        if (accept('+')) value += product();
        else if (accept('-')) value -= product();
        else return value;
    }
}

/* Reads "x =" and gives x's index. If the line starts otherwise, reads nothing and gives -1. */
int target() {
    int letter = peek();
    if (islower(letter) && accept(letter) && accept('=')) return letter - 'a';
    cursor = line;
    return -1;
}

int evaluate_line() {
    int index = target();
    int value = sum();
    if (peek() != 0) throw Expected("an operator");
    if (index >= 0) {
        variables[index] = value;
        assigned |= 1 << index;
    }
    return value;
}

int main() {
    line = malloc(LINE_SIZE);
    variables = malloc(26 * QSIZE);
    int mistakes = 0;
    while (fgets(line, LINE_SIZE, stdin) != NULL) {
        cursor = line;
        if (peek() == 0) continue;
        try {
            printf("%ld\n", evaluate_line());
            continue;
        } catch (Expected what) {
            printf("column %ld: expected %s\n", cursor - line + 1, what);
        } catch (Unset letter) {
            printf("%c has no value\n", letter);
        } catch (Undefined what) {
            printf("%s is undefined\n", what);
        }
        mistakes++;
    }
    return mistakes > 0;
}
