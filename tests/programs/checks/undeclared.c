/* Every use of an unknown name is reported, with a near one if one is in scope. */
int counter;
int main() {
    { int inner; }
    countre = 1;           // error@+0:5: undeclared variable 'countre'; did you mean 'counter'?
    inner[0] += 1;         // error: undeclared variable 'inner'
    int own = own;         // error@+0:15: undeclared variable 'own'
    for (int i;;) break;
    i++;                   // error: undeclared variable 'i'
    fputs("", stdot);      // error: did you mean 'stdout'?
    switch (1) {
    case 1: int first;
    case 2: first = 1;     // error: undeclared variable 'first'
    }
    try {} catch (E v) {} finally v; // error: undeclared variable 'v'
    assert;                // error: 'assert' can only be called
    return null;           // error: did you mean 'NULL'?
}
