/* From the text of a PREV'23 program to its tokens. */
#include "languages/prev23/lexer/token.h"
#include "support/decode.h"
#include "support/stray_character.h"

typedef struct {
    size_t length;
    enum { IS_TOKEN, IS_LAYOUT, IS_STRAY, IS_FAULTY } kind;
    TokenKind token;
    const char *fault;
} Match;

#define MATCH(...) return (Match){(size_t)(cursor - start), __VA_ARGS__}
#define TOKEN(name) MATCH(.token = TOKEN_##name)
#define FAULT(words) MATCH(IS_FAULTY, .fault = (words))

/* The longest match at `start`. There is a NUL at `limit`. */
static Match longest_match(const uint8_t *start, const uint8_t *limit) {
    const uint8_t *cursor = start, *marker = start;
    /*!re2c
    re2c:define:YYCTYPE = uint8_t;
    re2c:define:YYCURSOR = cursor;
    re2c:define:YYMARKER = marker;
    re2c:define:YYLIMIT = limit;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    printable = [ -~];
    more = [\x80-\xBF];
    multibyte = [\xC2-\xDF] more | [\xE0-\xEF] more{2} | [\xF0-\xF4] more{3};

    $                       { TOKEN(END); }
    [ \t\n]+ | "#" [^\n]*   { MATCH(.kind = IS_LAYOUT); }

    "none" { TOKEN(NONE); }  "nil"  { TOKEN(NIL); }   "true"  { TOKEN(TRUE); }  "false" { TOKEN(FALSE); }
    "void" { TOKEN(VOID); }  "char" { TOKEN(CHAR); }  "int"   { TOKEN(INT); }   "bool"  { TOKEN(BOOL); }
    "typ"  { TOKEN(TYP); }   "fun"  { TOKEN(FUN); }   "var"   { TOKEN(VAR); }
    "let"  { TOKEN(LET); }   "in"   { TOKEN(IN); }    "while" { TOKEN(WHILE); } "do"    { TOKEN(DO); }
    "if"   { TOKEN(IF); }    "then" { TOKEN(THEN); }  "else"  { TOKEN(ELSE); }
    "new"  { TOKEN(NEW); }   "del"  { TOKEN(DEL); }

    [A-Za-z_] [A-Za-z_0-9]*                     { TOKEN(NAME); }
    "0" | [1-9] [0-9]*                          { TOKEN(NUMBER); }
    ['] (printable \ ['] | "\\" ['\\]) [']      { TOKEN(CHARACTER); }
    ["] (printable \ ["] | "\\\"")* ["]         { TOKEN(STRING); }

    "(" { TOKEN(LPAREN); }    ")" { TOKEN(RPAREN); }    "{" { TOKEN(LBRACE); }  "}" { TOKEN(RBRACE); }
    "[" { TOKEN(LBRACKET); }  "]" { TOKEN(RBRACKET); }  "." { TOKEN(DOT); }     "," { TOKEN(COMMA); }
    ":" { TOKEN(COLON); }     ";" { TOKEN(SEMICOLON); } "=" { TOKEN(ASSIGN); }  "^" { TOKEN(CARET); }
    "&" { TOKEN(AND); }       "|" { TOKEN(OR); }        "!" { TOKEN(NOT); }
    "==" { TOKEN(EQ); }       "<" { TOKEN(LT); }        "<=" { TOKEN(LE); }
    "!=" { TOKEN(NE); }       ">" { TOKEN(GT); }        ">=" { TOKEN(GE); }
    "+" { TOKEN(ADD); }       "-" { TOKEN(SUB); }
    "*" { TOKEN(MUL); }       "/" { TOKEN(DIV); }       "%" { TOKEN(MOD); }

    "0" [0-9]+            { FAULT("a number may not be padded with 0"); }
    "'\\" [a-z0-9] "'"    { FAULT("a char has no escapes but '\\'' and '\\\\'; a new line is (10:char)"); }
    "'''"                 { FAULT("a quote is written '\\''"); }
    ['] ([^'\\\n ]* ['])? { FAULT("a char is one character, of the codes 32 to 126, in single quotes"); }
    ["] [^"\n]* ["]       { FAULT("a string holds only characters of the codes 32 to 126"); }
    ["] [^"\n]*           { FAULT("this string is not closed on its line"); }
    multibyte | [^]       { MATCH(.kind = IS_STRAY); }
    */
}

const Token *prev23_scan(const Source *source, Diagnostics *diagnostics) {
    const uint8_t *text = (const uint8_t *)source->text;
    LIST(Token) tokens = {0};
    for (uint32_t at = 0;;) {
        Match match = longest_match(text + at, text + source->length);
        uint32_t end = at + (uint32_t)match.length;
        Token token = {match.token, {source->base + at, source->base + end, 0}, source->text + at};
        at = end;
        if (match.kind >= IS_STRAY && diagnostics->errors == 0 &&
            decode_is_binary(&(Text){.chars = (char *)source->text, .length = source->length})) {
            diagnostics_error(diagnostics, token.span, "this is a binary file, not source text");
            return NULL;
        }
        if (match.kind == IS_FAULTY) diagnostics_error(diagnostics, token.span, "%s", match.fault);
        if (match.kind == IS_STRAY)
            stray_character_report(diagnostics, token.span, token.chars, match.length,
                                   "outside comments, PREV'23 is ASCII");
        if (match.kind != IS_TOKEN) continue;
        if (tokens.count == MAX_TOKENS && token.kind != TOKEN_END) {
            diagnostics_error(diagnostics, token.span,
                              "the program is too long; the limit is %d tokens", MAX_TOKENS);
            token.kind = TOKEN_END;
        }
        LIST_PUSH_LARGE(diagnostics->sources->arena, &tokens, token);
        if (token.kind == TOKEN_END) return tokens.at;
    }
}
