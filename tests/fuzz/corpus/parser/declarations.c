int f(int, char *[]); int puts(); int g();
static const long long a = 1 ? -2 : 1 / 0, *b = "x" "y";
int f(int h(), char *v[], ...) { int *p; va_start(p); return h(va_arg(p), &v, f); }
int main(void) { assert(a != NULL); }
