/* The third waits for the first fork, so the second finds the third fork free. */
// program: ../../../examples/philosophers.c
// args: ordered
// out: philosopher 2 eats
// out: philosopher 1 eats
// out: philosopher 3 eats
