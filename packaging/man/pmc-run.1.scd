pmc-run(1) "pmc"

# NAME

pmc-run - run a program by the rules of its semantics

# SYNOPSIS

*pmc-run* [_options_] _FILE_ [_arguments_...]

*pmc-run* [_options_] *-e* _CODE_ [_arguments_...]

# DESCRIPTION

*pmc-run* is the reference interpreter for several teaching languages. It checks
a program and runs it, and can show the run as a derivation, rule by rule.

Options end at _FILE_; what follows is the program's. A _FILE_ of *-* is
standard input. The program has the standard streams, environment and working
folder of *pmc-run*.

Where no rule applies, as on a read outside a block, the run is _stuck_. The
report gives the rule, the premise that failed, and the call stack.

# LANGUAGES

An option that makes no sense in a language is a usage error there.

*pmc*, for any other file
	±C, a C-like language for which students write their first compiler. It is
	by N. Villani, and extends J. Goubault-Larrecq's C--.

*while*, for _.while_
	While, with closures and objects: Martin Bodin's O'While, in A.
	Charguéraud's pretty-big-step style. A run prints its globals at the end.

*c0*, for _.c0_ and _.l1_ to _.l4_
	C0, the language of CMU's 15-411, by F. Pfenning and others, run by the
	abstract machine of J. Hoffmann's slides. A run prints main's result.

*prev23*, for _.p23_
	PREV'23, B. Slivnik's language for the compilers course at the University of
	Ljubljana. The exit status is main's result, modulo 256.

# OPTIONS

## The source

*--language* _NAME_
	Read the source in this language. Without it the extension of _FILE_
	decides, and anything else is ±C.

*-e* _CODE_
	Run statements instead of a file. If the last is a bare expression, print
	its value.

*-D* _NAME_[=_VALUE_]
	Define a macro, as *cc*(1) does.

*-I* _DIR_
	Look in _DIR_ too for the files of #include "...".

*--dialect* _NAME_
	Accept only *pmc* (±C), *cmm* (C--) or *cmm-exc* (C-- with exceptions). The
	default, *any*, accepts all three. In C0, accept only the level *l1*, *l2*,
	*l3* or *l4*.

*--header* _FILE_
	In C0, take the library's declarations from _FILE_, and not from the _.h0_
	file beside the source or from the default header.

*-w*
	Print no warnings.

## Instead of running

*--check*
	Report errors and warnings.

*-E*
	Print the source after preprocessing.

*--ast*
	Print the tree, in the constructors of the semantics.

*--rules*
	List the rules, one a line, each with its id first.

*--languages*
	List the languages, one a line, with their extensions.

*-h*, *--help*
	Print a summary of the options.

*--version*
	Print the version.

## The run

A budget may end in *K*, *M* or *G*: powers of 1000, or for bytes of 1024.

*--strict*
	Enforce every side condition of the semantics. For one, a use of undefined
	bytes is stuck.

*--sandbox*
	Leave the program only its three standard streams. A call that touches
	files, processes or signals is stuck.

*--argv0* _NAME_
	Give the program _NAME_ as argv[0], in place of _FILE_.

*--max-steps* _N_
	Allow _N_ calls and loop turns. By default there is no limit.

*--max-memory* _BYTES_
	Allow so much memory in blocks. The default is 4G.

*--max-depth* _N_
	Allow _N_ nested calls. The default is 1048576, and in C0 8388608.

*--result* _FILE_
	Write how the run ended to _FILE_, as a JSON object. It has *version*,
	*language*, *outcome* and *status*, and where they apply *rule*,
	*exception*, *message*, *file*, *line*, *column*, *value* and *globals*.

## The derivation

*--derive* _FORMAT_
	Write the derivation as a *trace* (indented lines, as the run goes), a *tree*
	(inference bars), *json*, *latex*, or *html* (one page to step through in a
	browser). It goes to standard output, and what the program prints appears in
	it.

*-o*, *--output* _FILE_
	Write the derivation to _FILE_, and let the program print as usual.

*--step*
	Step through the derivation in the terminal, on and back. The command *help*
	lists the others.

*--typing*
	With *--derive* or *--step*, show why each phrase has its type, and do not run
	the program. It is for a language whose typing is given as rules.

*--commands* _FILE_
	Read the stepper's commands from _FILE_, or with *-* from standard input.

*--width* _N_
	Fit the derivation to _N_ columns. The default is the terminal's width.

*--ascii*
	Write only ASCII.

*--constructors*
	Write terms in the constructors of the semantics, not as in the source.

*--fragment*
	Write LaTeX to paste into a document of your own.

## Cutting a derivation down

These combine, and work with every format and with the stepper.

*--function* _NAME_
	Show only the terms of this function.

*--lines* _FIRST_-_LAST_
	Show only the terms that start on these lines. Either end may be left out.

*--depth* _N_
	Show only _N_ levels. A whole loop or block is one.

*--statements*
	Show statements and calls of the program's functions, and no other
	expression.

*--hide-flags*
	Hide what a raised flag or an abort skips.

*--fold* _N_
	Show only the first _N_ turns of each loop.

*--max-nodes* _N_
	End the run when the derivation has more than _N_ nodes. The default depends
	on the format.

# EXIT STATUS

It is the program's own, if main returned or exit was called. Otherwise:

*1*
	The result of a While program is err.

*2*
	Wrong usage, or a file that cannot be read or written.

*100*
	The source has a lexical, syntax or static error.

*111*
	An exception left main.

*124*
	A budget ran out.

*125*
	The run is stuck.

*134*, *136*, *140*
	A C0 program ended in the exception abort, arith or mem.

A program may itself exit with these; *--result* tells the cases apart.

# ENVIRONMENT

*NO_COLOR*
	If it is set and not empty, nothing is coloured.

*COLUMNS*
	The width of a derivation that is not written to a terminal.

# EXAMPLES

See the rules behind a value:

	pmc-run --derive tree -e '7 - 2'

Make a page to teach from:

	pmc-run --derive html -o run.html prog.c

Run a program that you do not trust:

	timeout 10 pmc-run --sandbox --max-steps 100M prog.c

# FILES

_share/doc/pmc/_, under _/usr_ or wherever pmc is installed, holds the semantics
of ±C in _spec/_, the manual in _docs/_, _examples/_, and the other languages in
_languages/_.

# SEE ALSO

*pmc-oracle*(1)
