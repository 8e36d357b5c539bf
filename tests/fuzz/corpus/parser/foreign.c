int main() { static int a[3]; FILE *f = sizeof(a); (*f)(1); cuont = (char *)f->x; }
