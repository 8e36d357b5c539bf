/* Only a variable, a[i] and *p are places. A function has an address, and nothing more. */
int main() {
    int a, b;
    1 = a;            // error: cannot assign to this
    a + b += 1;       // error: cannot assign to this
    a ? a : b = 1;    // error: cannot assign to this
    main = 0;         // error: cannot assign to 'main': it is a function
    puts |= 1;        // error: cannot assign to 'puts': it is a function
    EOF = 0;          // error: cannot assign to 'EOF': it is a constant
    a++++;            // error: cannot increment this
    --main;           // error: cannot decrement 'main'
    &abs(a);          // error: cannot take the address of this
    &NULL;            // error: cannot take the address of 'NULL'
    &main, &puts, &*a, &a[b], (a) = 1, (*a)++, stdout = 0;
}
