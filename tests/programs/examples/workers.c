/* Below 100, the longest Collatz sequence starts at 97. */
// program: ../../../examples/workers.c
// out: 100 jobs done; 97 takes the most steps: 118
