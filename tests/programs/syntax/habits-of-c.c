/* What a C programmer types without thinking. */
int twice(int), twice(int x);
int later();
int puts();
long long int sum(const int *, char *[]);
static const char *const greeting = "hel" "lo", *unused;
int pointer();

static int twice(int x) { return 2 * x; };
int main(void) <%
    int later(), i, j, *p = &i;
    for (i = 0, j = 3; i < j; i++, j--);
    (*p)++;
    pointer = twice;
    printf("%d %d %d\n", p<:0:>, pointer(j), later()); // out: 3 2 7
    switch (i) {
    default: puts("no");
    case QSIZE - 5:
    case 4: puts(greeting); // out: hello
    }
%>
int later() { return 7; }
