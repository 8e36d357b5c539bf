/* The shell of examples/, with real commands. */
// program: ../../../examples/shell.c
// in: echo one   'two  | three' "a"'b' # a comment
// out: one two  | three ab
// in:
// in: printf 'b\na\nc\n' | sort -r | tr a-z A-Z>letters
// in: echo D >> letters
// in: < letters head -n 4 | paste -s -d +
// out: C+B+A+D
// in: seq 100000 | cat | wc -l
// out: 100000
// in: true | sh -c 'exit 3'
// in: echo $? '$?'
// out: 3 $?
// in: sh -c 'kill -TERM $$'
// in: echo $?
// out: 143
// in: sh -c 'kill -INT $PPID; read line; echo $line'
// in: read by the command
// out: read by the command
// in: mkdir folder
// in: cd folder
// in: cat < letters
// err: letters: No such file or directory
// in: cd letters
// err: cd: No such file or directory
// in: ./missing
// err: ./missing: No such file or directory
// in: echo $?
// out: 127
// in: echo a | | cat
// err: syntax error: a command is missing
// in: echo a >
// err: syntax error: a file name is missing
// in: echo 'a
// err: syntax error: a quote is not closed
// in: exit 5
// in: echo never
// status: 5
