pmc_language(prev23 SPEC spec LEXER lexer/patterns.re GRAMMAR parser/grammar.y
             FOLDERS lexer parser eval)
