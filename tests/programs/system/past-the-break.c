/* Memory far past the break is not the program's. */
int main() {
    return *(sbrk(16) + 1000); // stuck: 1000
}
