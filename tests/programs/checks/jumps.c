/* A break needs a loop or a switch, a continue a loop, and a throw a name. */
int main() {
    break;                           // error: 'break' is outside any loop or switch
    if (1) continue;                 // error: 'continue' is outside any loop
    switch (1) { case 1: continue; } // error: 'continue' is outside any loop
    while (1) switch (1) { case 1: continue; default: break; }
    break;                           // error: 'break' is outside
    throw _;                         // error: '_' cannot be thrown
}
