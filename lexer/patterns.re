/* The shapes of tokens. They are those of C's preprocessor: "1.5e+x" is one number here, and
 * literals.c says what is wrong with it only if it outlives preprocessing. */
#include "lexer/patterns.h"

#define TOKEN(name) return (Match){MATCH_TOKEN, TOKEN_##name, (size_t)(cursor - start)}
#define LAYOUT(name) return (Match){MATCH_##name, TOKEN_END, (size_t)(cursor - start)}

Match patterns_match(const char *chars, size_t length) {
    const uint8_t *start = (const uint8_t *)chars, *limit = start + length;
    const uint8_t *cursor = start, *marker = start;
    /*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYLIMIT = limit;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    letter = [A-Za-z_];
    digit = [0-9];
    open_comment = "/*" ([^*] | "*"+ [^*/])* "*"*;
    open_string = ["] ([^"\\\n] | "\\" [^\n])*;
    open_character = ['] ([^'\\\n] | "\\" [^\n])*;
    more = [\x80-\xBF];
    multibyte = [\xC2-\xDF] more | [\xE0-\xEF] more{2} | [\xF0-\xF4] more{3};

    $                        { TOKEN(END); }
    "\n"                     { LAYOUT(NEWLINE); }
    [ \t\v\f]+ | "//" [^\n]* { LAYOUT(BLANK); }
    open_comment "*/"        { LAYOUT(BLANK); }
    open_comment             { LAYOUT(UNCLOSED_COMMENT); }

    "int"      { TOKEN(INT); }
    "long"     { TOKEN(LONG); }
    "char"     { TOKEN(CHAR); }
    "void"     { TOKEN(VOID); }
    "const"    { TOKEN(CONST); }
    "static"   { TOKEN(STATIC); }
    "if"       { TOKEN(IF); }
    "else"     { TOKEN(ELSE); }
    "while"    { TOKEN(WHILE); }
    "do"       { TOKEN(DO); }
    "for"      { TOKEN(FOR); }
    "switch"   { TOKEN(SWITCH); }
    "case"     { TOKEN(CASE); }
    "default"  { TOKEN(DEFAULT); }
    "break"    { TOKEN(BREAK); }
    "continue" { TOKEN(CONTINUE); }
    "return"   { TOKEN(RETURN); }
    "throw"    { TOKEN(THROW); }
    "try"      { TOKEN(TRY); }
    "catch"    { TOKEN(CATCH); }
    "finally"  { TOKEN(FINALLY); }

    letter (letter | digit)*                         { TOKEN(NAME); }
    "."? digit (letter | digit | "." | [eEpP] [+-])* { TOKEN(NUMBER); }
    open_string ["]                                  { TOKEN(STRING); }
    open_character [']                               { TOKEN(CHARACTER); }

    "("           { TOKEN(LPAREN); }
    ")"           { TOKEN(RPAREN); }
    "[" | "<:"    { TOKEN(LBRACKET); }
    "]" | ":>"    { TOKEN(RBRACKET); }
    "{" | "<%"    { TOKEN(LBRACE); }
    "}" | "%>"    { TOKEN(RBRACE); }
    ";"           { TOKEN(SEMICOLON); }
    ","           { TOKEN(COMMA); }
    "?"           { TOKEN(QUESTION); }
    ":"           { TOKEN(COLON); }
    "..."         { TOKEN(ELLIPSIS); }
    "+"           { TOKEN(PLUS); }
    "-"           { TOKEN(MINUS); }
    "*"           { TOKEN(STAR); }
    "/"           { TOKEN(SLASH); }
    "%"           { TOKEN(PERCENT); }
    "<<"          { TOKEN(SHL); }
    ">>"          { TOKEN(SHR); }
    "&"           { TOKEN(AMPERSAND); }
    "|"           { TOKEN(BAR); }
    "^"           { TOKEN(CARET); }
    "~"           { TOKEN(TILDE); }
    "!"           { TOKEN(BANG); }
    "&&"          { TOKEN(AND); }
    "||"          { TOKEN(OR); }
    "=="          { TOKEN(EQ); }
    "!="          { TOKEN(NE); }
    "<"           { TOKEN(LT); }
    "<="          { TOKEN(LE); }
    ">"           { TOKEN(GT); }
    ">="          { TOKEN(GE); }
    "++"          { TOKEN(INC); }
    "--"          { TOKEN(DEC); }
    "="           { TOKEN(ASSIGN); }
    "+="          { TOKEN(PLUS_ASSIGN); }
    "-="          { TOKEN(MINUS_ASSIGN); }
    "*="          { TOKEN(STAR_ASSIGN); }
    "/="          { TOKEN(SLASH_ASSIGN); }
    "%="          { TOKEN(PERCENT_ASSIGN); }
    "<<="         { TOKEN(SHL_ASSIGN); }
    ">>="         { TOKEN(SHR_ASSIGN); }
    "&="          { TOKEN(AMPERSAND_ASSIGN); }
    "|="          { TOKEN(BAR_ASSIGN); }
    "^="          { TOKEN(CARET_ASSIGN); }
    "."           { TOKEN(DOT); }
    "->"          { TOKEN(ARROW); }
    "#" | "%:"    { TOKEN(HASH); }
    "##" | "%:%:" { TOKEN(HASH_HASH); }

    // What ±C has no use for: wide literals, unclosed quotes and stray characters.
    ([LuU] | "u8") open_string ["] | [LuU] open_character ['] { TOKEN(OTHER); }
    open_string | open_character                              { TOKEN(OTHER); }
    multibyte                                                 { TOKEN(OTHER); }
    *                                                         { TOKEN(OTHER); }
    */
}
