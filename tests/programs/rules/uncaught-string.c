int main() { throw Lost("no way out" + 3); }
// err: Unhandled exception Lost("way out")
// status: 111
