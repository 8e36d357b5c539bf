/* A global starts at a constant expression or a string, and a case is a constant expression. */
int fine = -(1 << 3) + (EOF < 0 ? QSIZE : ~0), text = "a" "b";
int copied = fine;      // error: the initialiser of a global must be constant
int called = abs(1);    // error: must be constant
int address = &fine;    // error: must be constant
int stream = stdout;    // error: must be constant
int offset = "abc" + 1; // error: must be constant
int hidden = 0 && fine; // error: must be constant
int broken = 1 % 0;     // error: but this divides by zero // warning: division by zero
int main() {
    switch (1) { case fine: } // error: a case must be constant
}
