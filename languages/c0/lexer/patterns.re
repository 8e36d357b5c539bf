/* The shapes of C0's tokens. */
#include "languages/c0/lexer/patterns.h"

#define FOUND(kind, token, op) return (Match){kind, token, op, (size_t)(cursor - start)}
#define OPERATOR(name, op) FOUND(MATCH_TOKEN, TOKEN_##name, OP_##op)
#define TOKEN(name) FOUND(MATCH_TOKEN, TOKEN_##name, OP_NONE)
#define MATCH(kind) FOUND(MATCH_##kind, TOKEN_END, OP_NONE)

Match c0_match(const char *chars, size_t length) {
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
    more = [\x80-\xBF];
    multibyte = [\xC2-\xDF] more | [\xE0-\xEF] more{2} | [\xF0-\xF4] more{3};

    $                            { TOKEN(END); }
    [ \t\r\n\v\f]+ | "//" [^\n]* { MATCH(LAYOUT); }
    "/*"                         { goto comment; }

    "struct"         { TOKEN(STRUCT); }
    "typedef"        { TOKEN(TYPEDEF); }
    "if"             { TOKEN(IF); }
    "else"           { TOKEN(ELSE); }
    "while"          { TOKEN(WHILE); }
    "for"            { TOKEN(FOR); }
    "return"         { TOKEN(RETURN); }
    "assert"         { TOKEN(ASSERT); }
    "true" | "false" { TOKEN(TRUTH); }
    "NULL"           { TOKEN(NIL); }
    "alloc"          { TOKEN(ALLOC); }
    "alloc_array"    { TOKEN(ALLOC_ARRAY); }
    "int"            { TOKEN(INT); }
    "bool"           { TOKEN(BOOL); }
    "void"           { TOKEN(VOID); }
    "break" | "continue" | "char" | "string" { TOKEN(RESERVED); }

    letter (letter | digit)*                       { TOKEN(NAME); }
    "0" | [1-9] digit* | "0" [xX] [0-9a-fA-F]+     { TOKEN(NUMBER); }
    digit (letter | digit)*                        { MATCH(BAD_NUMBER); }

    "("  { TOKEN(LPAREN); }
    ")"  { TOKEN(RPAREN); }
    "{"  { TOKEN(LBRACE); }
    "}"  { TOKEN(RBRACE); }
    "["  { TOKEN(LBRACKET); }
    "]"  { TOKEN(RBRACKET); }
    ";"  { TOKEN(SEMICOLON); }
    ","  { TOKEN(COMMA); }
    "."  { TOKEN(DOT); }
    "->" { TOKEN(ARROW); }
    "?"  { TOKEN(QUESTION); }
    ":"  { TOKEN(COLON); }
    "="  { TOKEN(ASSIGN); }
    "&&" { TOKEN(AND); }
    "||" { TOKEN(OR); }

    "+"  { OPERATOR(PLUS, ADD); }      "+="  { OPERATOR(ASSIGN_OP, ADD); }
    "-"  { OPERATOR(MINUS, SUB); }     "-="  { OPERATOR(ASSIGN_OP, SUB); }
    "*"  { OPERATOR(STAR, MUL); }      "*="  { OPERATOR(ASSIGN_OP, MUL); }
    "/"  { OPERATOR(DIVIDE, DIV); }    "/="  { OPERATOR(ASSIGN_OP, DIV); }
    "%"  { OPERATOR(DIVIDE, MOD); }    "%="  { OPERATOR(ASSIGN_OP, MOD); }
    "&"  { OPERATOR(BIT_AND, AND); }   "&="  { OPERATOR(ASSIGN_OP, AND); }
    "^"  { OPERATOR(BIT_XOR, XOR); }   "^="  { OPERATOR(ASSIGN_OP, XOR); }
    "|"  { OPERATOR(BIT_OR, OR); }     "|="  { OPERATOR(ASSIGN_OP, OR); }
    "<<" { OPERATOR(SHIFT, SHL); }     "<<=" { OPERATOR(ASSIGN_OP, SHL); }
    ">>" { OPERATOR(SHIFT, SHR); }     ">>=" { OPERATOR(ASSIGN_OP, SHR); }
    "<"  { OPERATOR(ORDER, LT); }      "<="  { OPERATOR(ORDER, LE); }
    ">"  { OPERATOR(ORDER, GT); }      ">="  { OPERATOR(ORDER, GE); }
    "==" { OPERATOR(EQUALITY, EQ); }   "!="  { OPERATOR(EQUALITY, NE); }
    "++" { OPERATOR(POSTFIX, ADD); }   "--"  { OPERATOR(POSTFIX, SUB); }
    "!"  { OPERATOR(PREFIX, NOT); }    "~"   { OPERATOR(PREFIX, FLIP); }

    ["] [^"\n]* ["] | ['] [^'\n]* ['] | multibyte | [^] { MATCH(STRAY); }
    */

comment:
    /*!re2c
    $    { MATCH(UNCLOSED_COMMENT); }
    "/*" { depth++; goto comment; }
    "*/" { if (--depth > 0) goto comment; MATCH(LAYOUT); }
    [^]  { goto comment; }
    */
}
