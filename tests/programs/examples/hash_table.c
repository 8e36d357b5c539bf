/* 27 is known for its 111 steps. The sequences from 1 to 30 visit 141 numbers in all. */
// program: ../../../examples/hash_table.c
// args: 30
// out: up to 30, 27 takes the most steps: 111
// out: 141 numbers are remembered, in 256 buckets
