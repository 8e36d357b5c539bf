/* How each medium spells each character. */
#include "tools/derivation/formats/pen.h"

#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

#include "support/utf8.h"

/* Those of every calculus. */
// clang-format off
#define GLYPH(character, in_ascii, in_latex) {character, in_ascii, in_latex, false}
static const Glyph GLYPHS[] = {
    GLYPH(U'│', "|", "|"),          GLYPH(U'┌', "/", "/"),          GLYPH(U'└', "\\", "\\backslash"),
    GLYPH(U'├', "+", "+"),          GLYPH(U'─', "-", "-"),          GLYPH(U'═', "=", "="),
    GLYPH(U'┄', ".", "."),          GLYPH(U'✗', "X", "\\times"),    GLYPH(U'⋯', "...", "\\cdots"),
    {U'…', "...", "\\ldots", true}, {U'↦', "->", "\\mapsto", true},
    GLYPH(U'≠', "!=", "\\neq"),     GLYPH(U'≤', "<=", "\\leq"),     GLYPH(U'≥', ">=", "\\geq"),
    GLYPH(U'∈', "in", "\\in"),      GLYPH(U'∉', "not in", "\\notin"),
    GLYPH(U'×', "*", "\\times"),    GLYPH(U'÷', "/", "\\div"),      GLYPH(U'−', "-", "-"),
    GLYPH(U'±', "+-", "\\pm"),      GLYPH(U'·', ".", "\\cdot"),
    GLYPH(U'←', "<-", "\\leftarrow"), GLYPH(U'→', "->", "\\rightarrow"),
    GLYPH(U'∧', "&", "\\wedge"),    GLYPH(U'∨', "|", "\\vee"),
    GLYPH(U'₀', "0", "_0"),         GLYPH(U'₁', "1", "_1"),         GLYPH(U'₂', "2", "_2"),
    GLYPH(U'₃', "3", "_3"),         GLYPH(U'₄', "4", "_4"),         GLYPH(U'₅', "5", "_5"),
    GLYPH(U'₆', "6", "_6"),         GLYPH(U'₇', "7", "_7"),         GLYPH(U'₈', "8", "_8"),
    GLYPH(U'₉', "9", "_9"),         GLYPH(U'₊', "+", "_+"),         GLYPH(U'₋', "-", "_-"),
    GLYPH(U'ₙ', "n", "_n"),         GLYPH(U'ₑ', "e", "_e"),         GLYPH(U'ᵢ', "i", "_i"),
    GLYPH(U'ₐ', "a", "_a"),         GLYPH(U'ₖ', "k", "_k"),         GLYPH(U'ⁿ', "^n", "^n"),
    GLYPH(U'′', "'", "'"),          GLYPH(U'″', "''", "''"),
    {0},
};
// clang-format on

static const struct {
    const char *terminal, *latex;
} INKS[] = {
    [INK_FAINT] = {"\033[2m", "\\pmcfaint{"},    [INK_RULE] = {"\033[1;34m", "{"},
    [INK_ABRUPT] = {"\033[1;35m", "\\pmcflag{"}, [INK_CHANGE] = {"\033[36m", "\\pmcchange{"},
    [INK_OUTPUT] = {"\033[32m", "\\pmcoutput{"}, [INK_FAILURE] = {"\033[1;31m", "\\pmcfailure{"},
};

enum { FIRST_COMBINING = 0x300, ASCII_ELLIPSIS_WIDTH = 3 };

Pen pen_new(Arena *arena, Style style) {
    return (Pen){style, text_new(arena), text_new(arena), .limit = SIZE_MAX};
}

void pen_clear(Pen *pen) {
    text_truncate(&pen->text, 0);
    *pen = (Pen){pen->style, pen->text, pen->draft, .limit = SIZE_MAX};
}

Text *pen_draft(Pen *pen) {
    text_truncate(&pen->draft, 0);
    return &pen->draft;
}

static const Glyph *glyph_among(const Glyph *glyph, uint32_t code_point) {
    while (glyph->code_point && glyph->code_point != code_point) glyph++;
    return glyph->code_point ? glyph : NULL;
}

static const Glyph *find_glyph(const Pen *pen, uint32_t code_point) {
    const Glyph *glyph = glyph_among(pen->style.calculus->glyphs, code_point);
    return glyph ? glyph : glyph_among(GLYPHS, code_point);
}

/* The process's own locale is the program's, and must stay "C". */
static size_t terminal_width(const Pen *pen, uint32_t code_point) {
    if (code_point < FIRST_COMBINING || find_glyph(pen, code_point)) return 1;
    locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    if (!unicode) return 1;
    locale_t before = uselocale(unicode);
    int width = wcwidth((wchar_t)code_point);
    uselocale(before);
    freelocale(unicode);
    return width < 0 ? 1 : (size_t)width;
}

/* Each of these writes a character, and gives its width. */

static size_t spell_unicode(Pen *pen, uint32_t code_point) {
    char chars[UTF8_MAX_BYTES];
    text_append(&pen->text, chars, utf8_write(code_point, chars));
    return terminal_width(pen, code_point);
}

static size_t spell_as_escape(Text *text, const char *backslash, uint32_t code_point) {
    bool is_short = code_point <= UINT16_MAX;
    text_printf(text, is_short ? "%su%04X" : "%sU%08X", backslash, code_point);
    return is_short ? strlen("\\uXXXX") : strlen("\\UXXXXXXXX");
}

static size_t spell_ascii(Pen *pen, uint32_t code_point, bool is_quoted) {
    if (code_point < 0x80) return spell_unicode(pen, code_point);
    const Glyph *glyph = is_quoted && code_point != U'…' ? NULL : find_glyph(pen, code_point);
    if (!glyph) return spell_as_escape(&pen->text, "\\", code_point);
    text_put(&pen->text, glyph->ascii);
    return strlen(glyph->ascii);
}

/* The letters of Latin-1 that TeX's own fonts can set. */
static bool is_accented_letter(uint32_t code_point) {
    uint32_t lower = code_point | 0x20;
    return code_point >= U'À' && code_point <= U'ÿ' && lower != U'ð' && lower != U'þ';
}

/* The font is a typewriter's, which has every ASCII character at its own code. */
static size_t spell_latex(Pen *pen, uint32_t code_point) {
    Text *text = &pen->text;
    const Glyph *glyph = code_point < 0x80 ? NULL : find_glyph(pen, code_point);
    if (glyph) {
        text_printf(text, "$%s$", glyph->latex);
        return glyph->is_wide ? 2 : 1;
    }
    if (code_point >= 0x80 && !is_accented_letter(code_point))
        return spell_as_escape(text, "\\symbol{92}", code_point);
    if (code_point == ' ')
        text_put(text, text->length && text->chars[text->length - 1] != ' ' ? " " : "\\ ");
    else if (code_point < 0x80 && strchr("\\{}$&#^_%~`\"", (int)code_point))
        text_printf(text, "\\symbol{%u}", code_point);
    else
        spell_unicode(pen, code_point);
    return 1;
}

static void spell(Pen *pen, uint32_t code_point, bool is_quoted) {
    switch (pen->style.medium) {
    case MEDIUM_UNICODE: pen->width += spell_unicode(pen, code_point); break;
    case MEDIUM_ASCII: pen->width += spell_ascii(pen, code_point, is_quoted); break;
    case MEDIUM_LATEX: pen->width += spell_latex(pen, code_point); break;
    }
}

static uint32_t showable_character(const char *chars, size_t length) {
    uint32_t code_point;
    if (*chars == '\t') return ' ';
    return utf8_decode(chars, length, &code_point) && !utf8_is_control(code_point) ? code_point
                                                                                   : U'\uFFFD';
}

/* Most of a long trace is text that a terminal takes as it is, a column for each character. */
static bool put_if_plain(Pen *pen, const char *string) {
    if (pen->style.medium != MEDIUM_UNICODE || pen->is_cut) return false;
    size_t length = strlen(string), width = 0;
    for (size_t at = 0; at < length; at++, width++) {
        if (string[at] >= ' ' && string[at] <= '~') continue;
        uint32_t code_point;
        size_t size = utf8_decode(string + at, length - at, &code_point);
        if (!size || !find_glyph(pen, code_point)) return false;
        at += size - 1;
    }
    if (width > pen->limit - pen->width) return false;
    text_append(&pen->text, string, length);
    pen->width += width;
    return true;
}

void pen_put(Pen *pen, const char *string) {
    if (put_if_plain(pen, string)) return;
    size_t ellipsis = pen->style.medium == MEDIUM_UNICODE ? 1 : ASCII_ELLIPSIS_WIDTH;
    size_t cut_length = pen->text.length, cut_width = pen->width;
    bool is_quoted = false, is_escaped = false;
    for (size_t at = 0, length = strlen(string); at < length && !pen->is_cut;
         at += utf8_step(string + at, length - at)) {
        spell(pen, showable_character(string + at, length - at), is_quoted);
        is_quoted ^= string[at] == '"' && !is_escaped;
        is_escaped = string[at] == '\\' && !is_escaped;
        if (pen->width + ellipsis <= pen->limit) {
            cut_length = pen->text.length;
            cut_width = pen->width;
        }
        pen->is_cut = pen->width > pen->limit;
        if (!pen->is_cut) continue;
        text_truncate(&pen->text, cut_length);
        pen->width = cut_width;
        if (cut_width + ellipsis <= pen->limit) spell(pen, U'…', false);
    }
}

void pen_printf(Pen *pen, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(pen_draft(pen), format, arguments);
    va_end(arguments);
    pen_put(pen, pen->draft.chars);
}

void pen_put_within(Pen *pen, const char *string, size_t columns) {
    size_t limit = pen->limit;
    if (pen->is_cut || columns >= limit - pen->width) {
        pen_put(pen, string);
        return;
    }
    pen->limit = pen->width + columns;
    pen_put(pen, string);
    pen->limit = limit;
    pen->is_cut = false;
}

void pen_move_to(Pen *pen, size_t column) {
    while (pen->width < column) spell(pen, ' ', false);
}

/* A name is set in text fonts, which have their own ways to write & and _. */
static void put_latex_name(Pen *pen, const char *name) {
    size_t length = strlen(name);
    for (size_t at = 0; at < length; at += utf8_step(name + at, length - at)) {
        if (name[at] == '^')
            text_put(&pen->text, "\\textsuperscript{");
        else if (name[at] == '&' || name[at] == '_')
            text_printf(&pen->text, "\\%c", name[at]);
        else
            spell_latex(pen, showable_character(name + at, length - at));
    }
    size_t base = strcspn(name, "^");
    if (name[base]) text_put_char(&pen->text, '}');
    pen->width += base + 1 + utf8_count(name + base, length - base) * 2 / 3;
}

void pen_put_rule(Pen *pen, const GeneralRule *rule) {
    if (pen->style.medium == MEDIUM_LATEX) {
        put_latex_name(pen, rule->name);
        return;
    }
    pen_dip(pen, INK_RULE);
    pen_put(pen, pen->style.medium == MEDIUM_ASCII ? rule->id : rule->name);
    pen_wipe(pen);
}

void pen_dip(Pen *pen, Ink ink) {
    if (pen->style.medium == MEDIUM_LATEX)
        text_put(&pen->text, INKS[ink].latex);
    else if (pen->style.coloured)
        text_put(&pen->text, INKS[ink].terminal);
}

void pen_wipe(Pen *pen) {
    if (pen->style.medium == MEDIUM_LATEX)
        text_put_char(&pen->text, '}');
    else if (pen->style.coloured)
        text_put(&pen->text, "\033[0m");
}
