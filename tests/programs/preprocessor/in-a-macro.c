/* An error that the checks find in a macro's body shows the use and the definition. */
#define NEXT(x) ((x) + stride) // note: in the macro 'NEXT'

int main() {
    return NEXT(1); // error: stride
}
