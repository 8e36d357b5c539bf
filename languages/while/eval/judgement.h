/* The judgement H, He, ℓe, ℓc, t ⇓ r: where the rules start for each term of the source. */
#pragma once

#include "languages/while/eval/rules/functions.h"
#include "languages/while/eval/rules/objects.h"
#include "languages/while/eval/rules/statements.h"

static Result judge_seq(Machine *m, const Node *s) {
    Result r;
    while ((r = red_seq(m, s)).kind == AGAIN) s = s->rest;
    return r;
}

static Result judge_while(Machine *m, const Node *s) {
    Result r;
    while ((r = red_while(m, s)).kind == AGAIN) continue;
    return r;
}

static Result (*const JUDGES[NODE_KIND_COUNT])(Machine *m, const Node *node) = {
    [NODE_CONST] = red_const,   [NODE_VAR] = judge_var,     [NODE_ADD] = red_add,
    [NODE_LAMBDA] = red_lambda, [NODE_APP] = red_app,       [NODE_NEW_OBJ] = red_new_obj,
    [NODE_FIELD] = red_field,   [NODE_IN] = red_in,         [NODE_SKIP] = red_skip,
    [NODE_SEQ] = judge_seq,     [NODE_ASN] = red_asn,       [NODE_IF] = red_if,
    [NODE_WHILE] = judge_while, [NODE_RETURN] = red_return, [NODE_FIELD_ASN] = red_field_asn,
    [NODE_DELETE] = red_delete,
};
