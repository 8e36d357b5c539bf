// options: --max-steps 500
int main() {
    try { do continue; while (1); }   // budget: 500
    catch (_) puts("a budget is no exception");
    finally puts("and runs no finally");
}
