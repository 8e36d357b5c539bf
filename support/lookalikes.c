#include "support/lookalikes.h"

#include "support/utf8.h"

static const Lookalike LOOKALIKES[] = {
    {0x201C, 0x93, "a curly quote “", "\""},
    {0x201D, 0x94, "a curly quote ”", "\""},
    {0x201E, 0x84, "a low quote „", "\""},
    {0x00AB, 0xAB, "a guillemet «", "\""},
    {0x00BB, 0xBB, "a guillemet »", "\""},
    {0x2033, 0, "a double prime ″", "\""},
    {0x2018, 0x91, "a curly quote ‘", "'"},
    {0x2019, 0x92, "a curly quote ’", "'"},
    {0x00B4, 0xB4, "an acute accent ´", "'"},
    {0x2032, 0, "a prime ′", "'"},
    {0x00A0, 0xA0, "a no-break space", " "},
    {0x202F, 0, "a narrow no-break space", " "},
    {0x2002, 0, "an en space", " "},
    {0x2003, 0, "an em space", " "},
    {0x2007, 0, "a figure space", " "},
    {0x2009, 0, "a thin space", " "},
    {0x200A, 0, "a hair space", " "},
    {0x3000, 0, "an ideographic space", " "},
    {0x2423, 0, "a visible space ␣", " "},
    {0x2028, 0, "a line separator", " "},
    {0x200B, 0, "a zero-width space", ""},
    {0x2060, 0, "a word joiner", ""},
    {0xFEFF, 0, "a byte-order mark", ""},
    {0x00AD, 0xAD, "a soft hyphen", ""},
    {0x2212, 0, "a Unicode minus sign −", "-"},
    {0x2010, 0, "a Unicode hyphen ‐", "-"},
    {0x2011, 0, "a no-break hyphen ‑", "-"},
    {0x2012, 0, "a figure dash ‒", "-"},
    {0x2013, 0x96, "an en dash –", "-"},
    {0x2014, 0x97, "an em dash —", "--"},
    {0x2026, 0x85, "an ellipsis …", "..."},
    {0x00D7, 0xD7, "a multiplication sign ×", "*"},
    {0x2217, 0, "an asterisk operator ∗", "*"},
    {0x00F7, 0xF7, "a division sign ÷", "/"},
    {0x2044, 0, "a fraction slash ⁄", "/"},
    {0x2215, 0, "a division slash ∕", "/"},
    {0x2264, 0, "a less-or-equal sign ≤", "<="},
    {0x2265, 0, "a greater-or-equal sign ≥", ">="},
    {0x2260, 0, "a not-equal sign ≠", "!="},
    {0x2223, 0, "a divides sign ∣", "|"},
    {0x02C6, 0x88, "a circumflex accent ˆ", "^"},
    {0x02DC, 0x98, "a small tilde ˜", "~"},
    {0x223C, 0, "a tilde operator ∼", "~"},
    {0x037E, 0, "a Greek question mark \u037E", ";"},
    {0xFF1B, 0, "a full-width semicolon ；", ";"},
    {0xFF0C, 0, "a full-width comma ，", ","},
    {0xFF08, 0, "a full-width parenthesis （", "("},
    {0xFF09, 0, "a full-width parenthesis ）", ")"},
    {0xFB00, 0, "a ligature ﬀ", "ff"},
    {0xFB01, 0, "a ligature ﬁ", "fi"},
    {0xFB02, 0, "a ligature ﬂ", "fl"},
    {0xFB03, 0, "a ligature ﬃ", "ffi"},
    {0xFB04, 0, "a ligature ﬄ", "ffl"},
};

const Lookalike *lookalike_at(const char *chars, size_t length) {
    uint32_t code_point = 0;
    bool is_utf8 = utf8_decode(chars, length, &code_point) > 0;
    for (const Lookalike *next = LOOKALIKES; next < LOOKALIKES + COUNT_OF(LOOKALIKES); next++)
        if (is_utf8 ? next->code_point == code_point : next->windows_byte == (uint8_t)*chars)
            return next;
    return NULL;
}

static const char *advice(Arena *arena, const char *replacement) {
    if (*replacement == '\0') return "delete it";
    if (*replacement == ' ') return "replace it with a plain space";
    if (*replacement == '\'') return "replace it with \"'\"";
    return arena_printf(arena, "replace it with '%s'", replacement);
}

const char *lookalike_explain(Arena *arena, const Lookalike *lookalike) {
    return arena_printf(arena, "%s (U+%04X), as in pasted text; %s", lookalike->name,
                        lookalike->code_point, advice(arena, lookalike->replacement));
}
