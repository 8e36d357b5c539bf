/* ±C reserves few of C's keywords, and C-- none of those for exceptions. */
int float, try;
int sizeof(int signed) { return signed + 1; }
int main() {
    int short = 2, register = 3;
    float = short * register;
    try = sizeof(float);
    return try; // status: 7
}
