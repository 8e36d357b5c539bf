/* What is known of a node and its parts before the run. A rule takes it as a constant, so that the
 * compiler makes an instance of the rule for just that case. 0 says nothing, and fits any node. */
#pragma once

#include "languages/c0/parser/tree.h"

/* What an expression is. The first three are also what is said of a leaf: one of its operands. */
typedef enum {
    IS_ANY,
    IS_VAR,
    IS_CONST,
    IS_BINOP,
    IS_ELEMENT, /* an INDEX, or a LOAD of one */
    IS_FIELD,   /* likewise; it lies in its struct, whose address is genuine */
} Form;

typedef enum { ANY_WIDTH, NARROW, WIDE } Width; /* of what is read or written */

/* Of a statement, a UNOP, an AND, an OR or a COND, it is that of its first part, and may say what
 * leaf the second is. Of a call, it has the number of arguments in place of an operator. */
typedef uint32_t Shape;

#define SHAPE(form, op, left, right, width, second)                                 \
    ((Shape)(form) | (Shape)(op) << 3 | (Shape)(left) << 8 | (Shape)(right) << 10 | \
     (Shape)(width) << 12 | (Shape)(second) << 14)
enum { SHAPE_BITS = 16 };

INLINE Form shape_form(Shape shape) { return (Form)(shape & 7); }
INLINE Op shape_op(Shape shape) { return (Op)(shape >> 3 & 31); }
INLINE Form shape_left(Shape shape) { return (Form)(shape >> 8 & 3); }
INLINE Form shape_right(Shape shape) { return (Form)(shape >> 10 & 3); }
INLINE Width shape_width(Shape shape) { return (Width)(shape >> 12 & 3); }
INLINE Form shape_second(Shape shape) { return (Form)(shape >> 14 & 3); }

/* The instance of the fast build for that kind of node and that shape, or NULL. */
Runner *c0_instance(NodeKind kind, Shape shape);
/* Gives each node of a valid program its instance. */
void c0_specialise(Program *program);
