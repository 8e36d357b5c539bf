// program: ../../../examples/calculator.c
// in: 2 * (3 + 4) ^ 2 // out: 98
// in: 100 - 10 - 1    // out: 89
// in: 2 ^ 3 ^ 2       // out: 512
// in: -2 ^ 2          // out: -4
// in:
// in: x = 17 % 5      // out: 2
// in: x ^ 62          // out: 4611686018427387904
// in: x / (x - 2)     // out: a division by zero is undefined
// in: x = y           // out: y has no value
// in: 1 + * 2         // out: column 5: expected a number, a letter or '('
// in: (1 2)           // out: column 4: expected ')'
// in: x x             // out: column 3: expected an operator
// in: x               // out: 2
// status: 1
