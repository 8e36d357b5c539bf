int main() { if (0) unknown(); }
