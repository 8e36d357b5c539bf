pmc_language(while SPEC spec LEXER lexer/patterns.re GRAMMAR parser/grammar.y
             FOLDERS lexer parser eval)
pmc_language_needs(tommath libtommath-dev)
