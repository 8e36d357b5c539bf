int main() {} // strict status: 1
