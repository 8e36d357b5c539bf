/* C that ±C lacks, where the rest of the file can still be checked. */
int table[3];           // error: ±C has no array declarations; use malloc(3 * 8)
int unnamed(int) {}     // error: this parameter needs a name
int main() {
    static int calls;   // error: ±C has no static local variables
    FILE *in = stdin;   // error: ±C has no type `FILE`
    Node **list;        // error: ±C has no type 'Node'
    list = sizeof(in);  // error: ±C has no `sizeof`
    (*in)(1);           // error: if f holds a function, write f(…)
    table[0](1);        // error: put the function in a variable
    return missing;     // error: undeclared variable 'missing'
}
