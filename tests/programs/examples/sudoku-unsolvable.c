/* The first row lacks only a 9, and the last column has one. */
// program: ../../../examples/sudoku.c
// in: 12345678. ........9 ......... ......... ......... ......... ......... ......... .........
// out: no solution
// status: 1
