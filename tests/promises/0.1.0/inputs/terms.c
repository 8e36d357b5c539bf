int unused(int a, ...) {
    int v;
    va_start(v);
    a[0] = *a = va_arg(v);
    a[0] += *a += (1, -a < 2);
    assert(a);
    switch (a) { case 1: default: do continue; while (0); }
    try a = 0; finally if (a) return;
}
int main() {}
