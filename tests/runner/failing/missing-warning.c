int main() {} // warning: unknown
