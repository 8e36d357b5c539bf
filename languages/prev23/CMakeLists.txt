pmc_language(prev23 SPEC spec LEXER lexer/patterns.re GRAMMAR parser/grammar.y
             FOLDERS lexer parser eval)
# Else the two words of a Context are packed into a vector, by way of the stack, which stalls each call.
set_source_files_properties(eval/fast.c PROPERTIES COMPILE_OPTIONS -fno-tree-slp-vectorize)
