/* The calls that an exception ends no longer count. */
// options: --max-depth 20
int down(int n) { if (n == 0) throw Bottom; down(n - 1); }
int main() {
    int caught = 0;
    for (int i = 0; i < 10; i++) try down(15); catch (Bottom) caught++;
    return caught;   // status: 10
}
