/* ADDR, EXPR and STMT: where the rules start for each kind of node. */
#pragma once

#include "languages/prev23/eval/rules/statements.h"

RULE Word judge_constant(Context c, Phrase e) {
    TypeKind kind = kind_of(e.node->type);
    if (kind == TYPE_VOID || kind == TYPE_POINTER) return ex1(c, e);
    return kind == TYPE_BOOL ? ex2(c, e) : ex3(c, e);
}

RULE Word judge_name(Context c, Phrase e) { return holds(e, IS_PLACE) ? a2(c, e) : ex9(c, e); }
RULE Word judge_index(Context c, Phrase e) { return holds(e, IS_PLACE) ? a3(c, e) : ex10(c, e); }
RULE Word judge_field(Context c, Phrase e) { return holds(e, IS_PLACE) ? a4(c, e) : ex11(c, e); }
RULE Word judge_deref(Context c, Phrase e) { return holds(e, IS_PLACE) ? a5(c, e) : ex6(c, e); }
RULE Word judge_paren(Context c, Phrase e) {
    return holds(e, IS_PLACE) ? a_paren(c, e) : ex13(c, e);
}
RULE Word judge_cast(Context c, Phrase e) { return holds(e, ON_CHARS) ? ex15(c, e) : ex14(c, e); }

RULE Word judge_call(Context c, Phrase e) {
    return holds(e, IS_EXTERNAL) ? ex12_external(c, e) : ex12(c, e);
}

/* The first premise of ST3 to ST6. `rule` is the one for true. */
INLINE bool test_premise(Context c, Rule rule, Phrase s) {
    begin(c, rule, s);
    return premise(c, PART(s, test)) != 0;
}

RULE Word judge_if(Context c, Phrase s) {
    return test_premise(c, ST3_THEN, s) ? st3_then(c, s) : st4_then(c);
}

RULE Word judge_if_else(Context c, Phrase s) {
    return test_premise(c, ST3, s) ? st3(c, s) : st4(c, s);
}

RULE Word judge_while(Context c, Phrase s) {
    while (test_premise(c, ST5, s)) st5(c, s);
    return st6(c);
}

/* X(kind, its rules) */
// clang-format off
#define JUDGES(X) \
    X(CONSTANT, judge_constant) X(STRING, ex3_string) X(NAME, judge_name) X(UNARY, ex4) \
    X(BINARY, ex5) X(ADDRESS, ex6_address) X(DEREF, judge_deref) X(NEW, ex7) X(DEL, ex8) \
    X(INDEX, judge_index) X(FIELD, judge_field) X(CALL, judge_call) X(PAREN, judge_paren) \
    X(CAST, judge_cast) X(EXPRESSION, st1) X(ASSIGN, st2) X(IF, judge_if) \
    X(IF_ELSE, judge_if_else) X(WHILE, judge_while) X(LET, st7) X(BLOCK, st8) X(PROGRAM, st_program)
// clang-format on
