/* The expected line is from factor(1). */
// program: ../../../examples/primes.c
// args: 50
// out: 2 3 5 7 11 13 17 19 23 29 31 37 41 43 47
