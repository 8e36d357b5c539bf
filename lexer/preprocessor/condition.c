/* The arithmetic here is cpp's, not ±C's: it knows unsigned numbers, and && gives 0 or 1. */
#include "lexer/preprocessor/condition.h"

#include <string.h>

#include "lexer/literals.h"
#include "lexer/preprocessor/budget.h"
#include "lexer/preprocessor/expansion.h"
#include "lexer/preprocessor/macro.h"
#include "lexer/strays.h"

typedef struct {
    Word word;
    bool is_unsigned;
} Number;

typedef struct {
    Preprocessor *pp;
    const Lexeme *next;
    size_t errors_before;
    uint32_t depth;
} Reader;

/* ---- Arithmetic ---- */

static Number truth(bool holds) { return (Number){holds, false}; }

static bool is_less(Number a, Number b) {
    return a.is_unsigned || b.is_unsigned ? (uint64_t)a.word < (uint64_t)b.word : a.word < b.word;
}

/* A negative count shifts the other way, and a large one shifts everything out. */
static Number shift(Number a, Number count, bool is_left) {
    if (is_less(count, truth(false))) {
        is_left = !is_left;
        count.word = word_neg(count.word);
    }
    if ((uint64_t)count.word >= WORD_BITS)
        a.word = !is_left && is_less(a, truth(false)) ? -1 : 0;
    else if (is_left)
        a.word = word_shl(a.word, count.word);
    else
        a.word = a.is_unsigned ? (Word)((uint64_t)a.word >> count.word) : a.word >> count.word;
    return a;
}

static Word divide(Word a, Word b, bool is_unsigned) {
    if (b == 0) return 0;
    return is_unsigned ? (Word)((uint64_t)a / (uint64_t)b) : word_div(a, b);
}

static Number apply(TokenKind operation, Number left, Number right) {
    Word a = left.word, b = right.word;
    bool is_unsigned = left.is_unsigned || right.is_unsigned;
    switch (operation) {
    case TOKEN_STAR: return (Number){word_mul(a, b), is_unsigned};
    case TOKEN_SLASH: return (Number){divide(a, b, is_unsigned), is_unsigned};
    case TOKEN_PERCENT:
        return (Number){word_sub(a, word_mul(divide(a, b, is_unsigned), b)), is_unsigned};
    case TOKEN_PLUS: return (Number){word_add(a, b), is_unsigned};
    case TOKEN_MINUS: return (Number){word_sub(a, b), is_unsigned};
    case TOKEN_AMPERSAND: return (Number){a & b, is_unsigned};
    case TOKEN_CARET: return (Number){a ^ b, is_unsigned};
    case TOKEN_BAR: return (Number){a | b, is_unsigned};
    case TOKEN_SHL: return shift(left, right, true);
    case TOKEN_SHR: return shift(left, right, false);
    case TOKEN_LT: return truth(is_less(left, right));
    case TOKEN_GT: return truth(is_less(right, left));
    case TOKEN_LE: return truth(!is_less(right, left));
    case TOKEN_GE: return truth(!is_less(left, right));
    case TOKEN_EQ: return truth(a == b);
    case TOKEN_NE: return truth(a != b);
    case TOKEN_AND: return truth(a && b);
    case TOKEN_OR: return truth(a || b);
    default: return right; /* the comma */
    }
}

/* ---- Syntax. `is_live` is false where && || or ?: has left an operand out. ---- */

enum { BINDS_AS_COMMA = 1, BINDS_AS_CHOICE = 2, BINDS_AS_PREFIX = 13 };

// clang-format off
static const uint8_t BINDING[TOKEN_KIND_COUNT] = {
    [TOKEN_COMMA] = BINDS_AS_COMMA, [TOKEN_QUESTION] = BINDS_AS_CHOICE,
    [TOKEN_OR] = 3, [TOKEN_AND] = 4, [TOKEN_BAR] = 5, [TOKEN_CARET] = 6, [TOKEN_AMPERSAND] = 7,
    [TOKEN_EQ] = 8, [TOKEN_NE] = 8, [TOKEN_LT] = 9, [TOKEN_LE] = 9, [TOKEN_GT] = 9, [TOKEN_GE] = 9,
    [TOKEN_SHL] = 10, [TOKEN_SHR] = 10, [TOKEN_PLUS] = 11, [TOKEN_MINUS] = 11,
    [TOKEN_STAR] = 12, [TOKEN_SLASH] = 12, [TOKEN_PERCENT] = 12,
};
// clang-format on

static bool has_failed(const Reader *reader) {
    return reader->pp->diagnostics->errors > reader->errors_before;
}

static void report_expected(Reader *reader, Lexeme found, const char *what) {
    if (has_failed(reader)) return;
    if (found.kind == TOKEN_OTHER)
        stray_report(found, reader->pp->diagnostics);
    else
        diagnostics_error(reader->pp->diagnostics, found.span, "expected %s in this condition",
                          what);
}

static void expect(Reader *reader, TokenKind kind, const char *what) {
    if (reader->next->kind == kind)
        reader->next++;
    else
        report_expected(reader, *reader->next, what);
}

static Number read_constant(Reader *reader, Lexeme constant) {
    Diagnostics *diagnostics = reader->pp->diagnostics;
    if (constant.kind == TOKEN_NUMBER) {
        Word word = literal_number(constant, diagnostics);
        return (Number){word, word < 0 || strpbrk(constant.spelling->text, "uU")};
    }
    Text buffer = text_new(&reader->pp->transient);
    Word byte = literal_character(constant, &buffer, diagnostics);
    return (Number){byte > INT8_MAX ? byte - 256 : byte, false}; /* cpp's char is signed */
}

static Number read_expression(Reader *reader, int binding, bool is_live);

static Number read_prefixed(Reader *reader, TokenKind prefix, bool is_live) {
    Number number = read_expression(reader, BINDS_AS_PREFIX, is_live);
    if (prefix == TOKEN_BANG) return truth(!number.word);
    if (prefix == TOKEN_MINUS) number.word = word_neg(number.word);
    if (prefix == TOKEN_TILDE) number.word = ~number.word;
    return number;
}

/* operand: constant | name | ( expression ) | prefix operand */
static Number read_operand(Reader *reader, bool is_live) {
    const Lexeme *first = reader->next;
    if (first->kind != TOKEN_END) reader->next++;
    switch (first->kind) {
    case TOKEN_NUMBER:
    case TOKEN_CHARACTER: return read_constant(reader, *first);
    case TOKEN_PLUS:
    case TOKEN_MINUS:
    case TOKEN_TILDE:
    case TOKEN_BANG: return read_prefixed(reader, first->kind, is_live);
    case TOKEN_LPAREN: {
        Number number = read_expression(reader, BINDS_AS_COMMA, is_live);
        expect(reader, TOKEN_RPAREN, "')'");
        return number;
    }
    default:
        if (!lexeme_is_word(*first)) report_expected(reader, *first, "a value");
        return truth(false);
    }
}

/* What follows "test ?": expression : expression */
static Number read_choice(Reader *reader, bool holds, bool is_live) {
    Number yes = read_expression(reader, BINDS_AS_COMMA, is_live && holds);
    expect(reader, TOKEN_COLON, "':'");
    Number no = read_expression(reader, BINDS_AS_CHOICE, is_live && !holds);
    return (Number){holds ? yes.word : no.word, yes.is_unsigned || no.is_unsigned};
}

/* What follows a left operand: operator expression */
static Number read_operation(Reader *reader, Number left, bool is_live) {
    const Lexeme *sign = reader->next++;
    if (sign->kind == TOKEN_QUESTION) return read_choice(reader, left.word, is_live);
    if (sign->kind == (left.word ? TOKEN_OR : TOKEN_AND)) is_live = false;
    Number right = read_expression(reader, BINDING[sign->kind] + 1, is_live);
    bool divides = sign->kind == TOKEN_SLASH || sign->kind == TOKEN_PERCENT;
    if (divides && right.word == 0 && is_live && !has_failed(reader))
        diagnostics_error(reader->pp->diagnostics, sign->span, "division by 0 in this condition");
    return apply(sign->kind, left, right);
}

/* An operand, and the operations after it that bind at least so tightly. */
static Number read_expression(Reader *reader, int binding, bool is_live) {
    if (has_failed(reader)) return truth(false);
    if (reader->depth++ > MAX_CONDITION_DEPTH)
        budget_refuse(reader->pp, reader->next->span,
                      "this condition is nested too deeply; the limit is %d", MAX_CONDITION_DEPTH);
    Number number = read_operand(reader, is_live);
    while (!has_failed(reader) && BINDING[reader->next->kind] >= binding)
        number = read_operation(reader, number, is_live);
    reader->depth--;
    return number;
}

/* As expansion_next, but `defined X` and `defined(X)` become 0 or 1. */
static Lexeme next_with_defined(Preprocessor *pp) {
    Lexeme lexeme = expansion_next(pp);
    if (!lexeme_is(lexeme, "defined")) return lexeme;
    Lexeme name = expansion_take(pp);
    bool has_parentheses = name.kind == TOKEN_LPAREN;
    if (has_parentheses) name = expansion_take(pp);
    if (!lexeme_is_word(name))
        diagnostics_error(pp->diagnostics, lexeme.span, "expected a macro's name after 'defined'");
    else if (has_parentheses && expansion_take(pp).kind != TOKEN_RPAREN)
        diagnostics_error(pp->diagnostics, name.span, "expected ')' after this name");
    lexeme.kind = TOKEN_NUMBER;
    lexeme.spelling = names_intern_string(pp->names, macro_named(pp, name) ? "1" : "0");
    return lexeme;
}

bool condition_holds(Preprocessor *pp, const Lexeme *operands) {
    Reader reader = {.pp = pp, .errors_before = pp->diagnostics->errors};
    reader.next = expansion_of_operands(pp, operands, next_with_defined);
    Number number = read_expression(&reader, BINDS_AS_COMMA, true);
    expect(&reader, TOKEN_END, "an operator");
    return number.word && !has_failed(&reader);
}
