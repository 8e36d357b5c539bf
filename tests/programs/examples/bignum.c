/* The expected numbers are from another implementation of big integers. */
// program: ../../../examples/bignum.c
// args: 50
// out: 50! = 30414093201713378043612608166064768844377641568960512000000000000
// out: F(50) = 12586269025
// out: 2^50 = 1125899906842624
