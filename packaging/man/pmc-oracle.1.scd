pmc-oracle(1) "pmc"

# NAME

pmc-oracle - tell which rule of the semantics of ±C a compiler breaks

# SYNOPSIS

*pmc-oracle check* *--cc* _COMMAND_ [_options_] _FILE-or-FOLDER_...

*pmc-oracle conform* *--cc* _COMMAND_ [_options_]

*pmc-oracle fuzz* *--cc* _COMMAND_ [_options_]

*pmc-oracle reduce* *--cc* _COMMAND_ [_options_] _FILE_

*pmc-oracle gen* [_options_]

# DESCRIPTION

*pmc-oracle* builds ±C programs with your compiler, runs them, and compares what
they do with what the semantics says. For a fault it prints a small program, the
expected and the actual result, the nearest program that works, and the rule
that it suspects.

A verdict is *agree*, *differ*, *compile-error*, *accepts-invalid*, *crash*,
*timeout* or *no-verdict*. The last is never a fault. It is given, with the
reason, to a program that is stuck, runs out of budget, or depends on addresses,
time, process ids or the order of threads.

# COMMANDS

*check*
	Judge the compiler on your programs. Beside _NAME.c_, the file _NAME.args_
	may give arguments, one run a line, and _NAME.in_ the standard input.

*conform*
	Print a scorecard, rule by rule, from the built-in suite.

*fuzz*
	Try random programs. Reduce, explain and save each kind of fault.

*reduce*
	Print the smallest program found that still shows the fault of _FILE_.

*gen*
	Print one random program.

# OPTIONS

## The compiler

*--cc* _COMMAND_
	How to compile. _COMMAND_ runs under *sh*(1), in a fresh folder that holds a
	copy of the source; a relative path to the compiler still works.

	With *{src}* and *{exe}*, it must make the executable *{exe}*. With *{src}*
	and *{asm}*, it must write assembly to *{asm}*, which is linked with
	"cc -no-pie". With neither, it is given _p.c_, and must leave _p_, _p.s_ or
	_a.out_ beside it.

*--run* _COMMAND_
	How to start an executable, such as "qemu-riscv64 {exe}".

*--dialect* _NAME_
	The compiler's language: *pmc* (±C, the default), *cmm* (C--), *cmm-exc*
	(C-- with exceptions) or *any*. With *auto*, a few small programs find out.

*--language* _NAME_
	The language of the programs. Without it their extension decides. Only *pmc*
	has an oracle.

*--word-size* _BITS_
	*64*, the default, or *32*. With 32, only programs that mean the same at that
	size get a verdict, and assembly is linked with "cc -m32 -no-pie".

*--without* _FEATURE_,...
	Leave out what the compiler cannot do yet. *--help* lists the features.

## Judging

*--lenient*
	Judge by the default mode of *pmc-run*(1), not by its strict mode.

*--timeout* _S_
	Allow _S_ seconds for each compile and each run. The default is 10.

*--max-steps* _N_
	Allow a reference run _N_ calls and loop turns. The default is 200M.

*--no-reduce*
	Explain a fault without making its program smaller.

*--no-control*
	Accuse a compiler without first trying the program on the built-in one that
	is known to be good.

*--only* _RULE_,...
	For *conform*: use only the programs of these rules. *WHILE* stands for every
	rule whose id starts so.

*-j*, *--jobs* _N_
	Judge _N_ programs at once. The default is one for each processor.

*--shard* _I_/_N_
	Do only the _I_-th of _N_ equal parts of the work.

## The report

*--format* _NAME_
	Report as *text* (the default), *json*, *tap* or *junit*.

*-v*, *--verbose*
	Also list the programs that agree.

*--min-verdicts* _N_
	Exit with 2 if no fault is found and fewer than _N_ programs get a verdict.

*--out* _DIR_
	Save the findings in _DIR_. For *fuzz*, the default is _pmc-findings_. No file
	is overwritten.

*--expected* _DIR_
	For *check*: write each program's expected results to _NAME.out_, _NAME.err_
	and _NAME.status_ in _DIR_. No compiler is needed then.

## Random programs

*--seed* _N_
	For *gen*, the seed. For *fuzz*, the first seed, which is 1 by default. A
	seed gives the same program on every machine, within one release.

*--count* _N_
	For *fuzz*: stop after _N_ programs. The default is 300.

*--time* _S_
	For *fuzz*: stop after _S_ seconds.

*--around* _TRIGGER_,...
	For *gen*: write the program without these triggers, as *fuzz* does once it
	has found them.

## About the program

*--no-settings*
	Do not read _pmc-oracle.conf_.

*--languages*
	List the languages, one a line, with their extensions.

*--help*
	Print a summary of the options, and the features.

*--version*
	Print the version.

# EXIT STATUS

*0*
	No fault was found.

*1*
	A fault was found.

*2*
	Wrong usage, a compiler that cannot be started, or too few verdicts.

# EXAMPLES

See how far a compiler has come:

	pmc-oracle conform --cc ./mcc

Look for faults for a minute, in a compiler that has no exceptions yet:

	pmc-oracle fuzz --cc ./mcc --without exceptions --time 60

Grade a compiler that prints its assembly:

	pmc-oracle check --cc './mcc {src} > {asm}' --format junit tests

# FILES

_pmc-oracle.conf_, in the working folder, may hold options, one a line, as
"dialect = cmm" or "no-reduce". Those of the command line prevail.

_share/doc/pmc/_, under _/usr_ or wherever pmc is installed, holds the semantics
in _spec/_ and the manual in _docs/_.

# SEE ALSO

*pmc-run*(1)
