/* The address stays invalid though another block of that size has been made. */
int main() {
    int* t = malloc(8);   // note: made here
    free(t);              // note: freed here
    int* u = malloc(8);
    t[0] = 1;             // stuck: after it was freed
}
// stuck-rule: IDX_SET
