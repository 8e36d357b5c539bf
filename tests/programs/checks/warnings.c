/* Warnings do not stop a run. */
int one(int a) {}
int some(int a, int b, ...) {}
int never(int x) {
    one();          // warning: 'one' takes 1 argument, but is given 0
    some(1);        // warning: 'some' takes at least 2 arguments, but is given 1
    some(1, 2, 3);
    puts("a", "b"); // warning: 'puts' takes 1 argument, but is given 2
    assert(1, 2);   // warning: 'assert' takes 1 argument, but is given 2
    x(1, 2, 3);
    prinft("a");    // warning: unknown function 'prinft'; did you mean 'printf'?
    x / (2 - 2);    // warning: division by zero
    x %= NULL;      // warning: division by zero
    x << -1;        // warning: shift by a negative count
    x >>= 1 - 2;    // warning: shift by a negative count
    try {}
    catch (A) {}
    catch (A v) {}  // warning: duplicate catch of 'A'
    catch (_ v) {}  // warning: catch (_) binds no value
    catch (B) {}    // warning: unreachable catch
    throw E(x) + 1; // warning: only this is thrown
}
int main() { puts("ran"); } // out: ran
