/* A stack machine around a switch. It sums squares, modulo a prime. */
#include "both.h"

#define PUSH 0
#define LOAD 1
#define STORE 2
#define ADD 3
#define MULTIPLY 4
#define MODULO 5
#define JUMP_IF_LESS 6
#define HALT 7

long *code;
long length;

void emit(long operation, long operand) {
    code[length++] = operation;
    code[length++] = operand;
}

long execute(long *code) {
    long *stack = malloc(16 * 8);
    long *cells = calloc(2, 8);
    long top = 0;
    long next = 0;
    for (;;) {
        long operation = code[next];
        long operand = code[next + 1];
        next += 2;
        switch (operation) {
        case PUSH: stack[++top] = operand; break;
        case LOAD: stack[++top] = cells[operand]; break;
        case STORE: cells[operand] = stack[top--]; break;
        case ADD: top--; stack[top] += stack[top + 1]; break;
        case MULTIPLY: top--; stack[top] *= stack[top + 1]; break;
        case MODULO: top--; stack[top] %= stack[top + 1]; break;
        case JUMP_IF_LESS:
            top -= 2;
            if (stack[top + 1] < stack[top + 2]) next = operand;
            break;
        case HALT: return cells[1];
        }
    }
}

int main() {
    code = malloc(64 * 8);
    emit(LOAD, 0); emit(LOAD, 0); emit(MULTIPLY, 0); emit(LOAD, 1); emit(ADD, 0);
    emit(PUSH, 1000003); emit(MODULO, 0); emit(STORE, 1);
    emit(LOAD, 0); emit(PUSH, 1); emit(ADD, 0); emit(STORE, 0);
    emit(LOAD, 0); emit(PUSH, 1000000); emit(JUMP_IF_LESS, 0); emit(HALT, 0);
    printf("%ld\n", execute(code));
    return 0;
}
