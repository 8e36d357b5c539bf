// program: ../../../examples/primes.c
// err: usage: primes.c LIMIT, which is 2 or more
// status: 2
