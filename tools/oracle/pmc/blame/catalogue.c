/* The table of hypotheses. Witnesses keep to C-- where they can, and speak through their status,
 * so that they ask as little as possible of the compiler. */
#include <string.h>

#include "tools/oracle/pmc/blame/changes.h"
#include "tools/oracle/pmc/blame/guards.h"

#define ARITHMETIC "+ - * / % << >> & | ^"
#define COMPARISONS "== < <= > >="

#define MAIN(body) "int main() { " body " }"
#define GIVES(expression) MAIN("return " expression ";")
/* The variables keep a compiler from working the expression out itself. */
#define WITH(a, b, body) MAIN("int a, b; a = " a "; b = " b "; " body)
#define WITH_ARRAY(body) MAIN("int *a; a = malloc(32); a[0] = 3; a[1] = 20; a[2] = 50; " body)
/* p(1) then p(2) leave 5 in n, and the other order 7. 3 is odd, so no step is shifted out. */
#define TRACE "int n; int *a; int p(int x) { n = n * 3 + x; return x; } "
#define TRACED(body) TRACE MAIN("n = 0; " body " return n;")
#define TRACED_ARRAY(body)                           \
    TRACE "int *q(int x) { p(x); return a; } " MAIN( \
        "n = 0; a = malloc(32); a[1] = 1; a[2] = 2; " body " return n;")
#define TRACED_CALL(body) TRACE "int f() { " body " return 0; } " MAIN("n = 0; f(); return n;")
/* A wide value is printed, since a comparison or a division may itself be what is narrow. */
#define SHOW(a, b) "printf(\"%ld %ld\", " a ", " b "); return 0;"
#define TWO_TO_THE_32 "65536 * 65536"
#define SIX_PARAMETERS "int a, int b, int c, int d, int e, int g"
#define EIGHT_PARAMETERS SIX_PARAMETERS ", int h, int i"

/* Each entry is: id, sentence, rules, clauses, witness. */
#define HYPOTHESIS(id_, sentence_, rules_, ...) \
    {.id = (id_), .sentence = (sentence_), .rules = (rules_), .clauses = __VA_ARGS__},
#define REWRITE(from_, to_) \
    { .from = (from_), .to = (to_) }
#define FOR_EACH(operators_, from_, to_) \
    { .from = (from_), .to = (to_), .operators = (operators_) }
#define WHERE(guard, to_) \
    { .when = (guard), .to = (to_) }
#define CHANGE(guard, change_) \
    { .when = (guard), .change = (change_) }
#define AT(guard) \
    { .when = (guard) }

static const Hypothesis catalogue[] = {
#include "tools/oracle/pmc/blame/catalogue/order.def"

#include "tools/oracle/pmc/blame/catalogue/arithmetic.def"
#include "tools/oracle/pmc/blame/catalogue/control.def"
#include "tools/oracle/pmc/blame/catalogue/memory.def"

#include "tools/oracle/pmc/blame/catalogue/symptoms.def"
};

size_t hypothesis_count(void) { return COUNT_OF(catalogue); }

const Hypothesis *hypothesis_at(size_t index) { return &catalogue[index]; }

size_t hypothesis_index(const Hypothesis *hypothesis) { return (size_t)(hypothesis - catalogue); }

const Hypothesis *hypothesis_with_id(const char *id) {
    for (size_t i = 0; id && i < COUNT_OF(catalogue); i++)
        if (strcmp(catalogue[i].id, id) == 0) return &catalogue[i];
    return NULL;
}

bool hypothesis_is_akin(const Hypothesis *a, const Hypothesis *b) {
    return a && b && (a == b || (a->family && b->family && strcmp(a->family, b->family) == 0));
}
