/* assert, va_start and va_arg are forms of the language, not functions. */
int assert(int x) {} // error: 'assert' is built in
int fixed(int n) {
    va_start(n); // error: 'va_start' belongs in a function with '...'
    va_arg(n);   // error: 'va_arg' belongs in a function with '...'
}
int variadic(int n, ...) {
    va_start(n, n);  // error: 'va_start' takes one variable
    va_arg();        // error: 'va_arg' takes one variable
    va_arg(*n);      // error: the argument of 'va_arg' must be a variable
    va_start(fixed); // error: the argument of 'va_start' must be a variable
}
int main() {}
