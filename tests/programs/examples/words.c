/* The counts are from wc, tr, sort and uniq. */
// program: ../../../examples/words.c
// args: first.txt missing.txt second.txt
// out: first.txt: 2 lines, 20 words, 92 bytes
// err: missing.txt: No such file or directory
// out: second.txt: 0 lines, 8 words, 32 bytes
// out: 17 different words
// out:      4 flag
// out:      4 the
// out:      3 a
// out:      2 is
// out:      2 lowers
// status: 1
