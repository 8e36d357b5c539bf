/* The shapes of While's tokens. */
#include "languages/while/lexer/patterns.h"

#define MATCH(kind, token) return (Match){kind, token, (size_t)(cursor - start)}
#define TOKEN(name) MATCH(MATCH_TOKEN, TOKEN_##name)

Match while_match(const char *chars, size_t length) {
    const uint8_t *start = (const uint8_t *)chars, *limit = start + length;
    const uint8_t *cursor = start, *marker = start;
    size_t depth = 1;
    /*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYLIMIT = limit;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    letter = [A-Za-z_];
    digit = [0-9];
    greek_lambda = "\xCE\xBB";
    more = [\x80-\xBF];
    multibyte = [\xC2-\xDF] more | [\xE0-\xEF] more{2} | [\xF0-\xF4] more{3};

    $            { TOKEN(END); }
    [ \t\n\v\f]+ { MATCH(MATCH_LAYOUT, TOKEN_END); }
    "(*"         { goto comment; }

    "skip"                      { TOKEN(SKIP); }
    "if"                        { TOKEN(IF); }
    "else"                      { TOKEN(ELSE); }
    "while"                     { TOKEN(WHILE); }
    "return"                    { TOKEN(RETURN); }
    "delete"                    { TOKEN(DELETE); }
    "alloc"                     { TOKEN(ALLOC); }
    "in"                        { TOKEN(IN); }
    greek_lambda | "\\" | "fun" { TOKEN(LAMBDA); }

    letter (letter | digit)* [']* { TOKEN(NAME); }
    digit+                        { TOKEN(NUMBER); }

    ":=" { TOKEN(ASSIGN); }
    ";"  { TOKEN(SEMICOLON); }
    "."  { TOKEN(DOT); }
    "+"  { TOKEN(PLUS); }
    "-"  { TOKEN(MINUS); }
    ">"  { TOKEN(GREATER); }
    "("  { TOKEN(LPAREN); }
    ")"  { TOKEN(RPAREN); }
    "{"  { TOKEN(LBRACE); }
    "}"  { TOKEN(RBRACE); }

    [*/%=<,] | [=!<>+] "=" | "->" | "//" | "/*" | "*)" | "&&" | "||" { TOKEN(FOREIGN); }

    multibyte | [^] { MATCH(MATCH_STRAY, TOKEN_END); }
    */

comment:
    /*!re2c
    $    { MATCH(MATCH_UNCLOSED_COMMENT, TOKEN_END); }
    "(*" { depth++; goto comment; }
    "*)" { if (--depth > 0) goto comment; MATCH(MATCH_LAYOUT, TOKEN_END); }
    [^]  { goto comment; }
    */
}
