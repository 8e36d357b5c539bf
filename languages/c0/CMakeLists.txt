pmc_language(c0 SPEC spec LEXER lexer/patterns.re GRAMMAR parser/grammar.y
             FOLDERS lexer parser eval)
