/* Which rules are for which node. */
#pragma once

#include "languages/c0/eval/rules/functions.h"
#include "languages/c0/eval/rules/statements.h"

/* X(kind, what to do), in terms of m, node, eta and shape. */
// clang-format off
#define JUDGEMENTS(X) \
    X(CONST, node->number) \
    X(VAR, variable(m, node, eta, node->slot)) \
    X(UNOP, unop(m, node, eta, shape)) \
    X(BINOP, binop(m, node, eta, shape)) \
    X(AND, conjunction(m, node, eta, shape)) \
    X(OR, disjunction(m, node, eta, shape)) \
    X(COND, conditional(m, node, eta, shape)) \
    X(CALL, !shape && node->function->is_in_header ? library_call(m, node, eta) \
                                                   : call(m, node, eta, shape)) \
    X(ALLOC, allocation(m, node, eta)) \
    X(ARRAY, array_allocation(m, node, eta)) \
    X(LOAD, load(m, node, eta, shape)) \
    X(FIELD, field(m, node, eta, shape)) \
    X(INDEX, element(m, node, eta, shape)) \
    X(NOP, GOES_ON) \
    X(SEQ, sequence(m, node, eta)) \
    X(DECL, declaration(m, node, eta)) \
    X(ASSIGN, assignment(m, node, eta, shape)) \
    X(ASSIGN_OP, compound_assignment(m, node, eta)) \
    X(STORE, store(m, node, eta, shape)) \
    X(UPDATE, update(m, node, eta, shape)) \
    X(EVAL, effect(m, node, eta)) \
    X(IF, branch(m, node, eta, shape)) \
    X(WHILE, loop(m, node, eta, shape)) \
    X(FOR, counted_loop(m, node, eta)) \
    X(ASSERT, assertion(m, node, eta)) \
    X(RETURN, returning(m, node, eta)) \
    X(RETURN_VOID, returning_nothing(m))
// clang-format on
