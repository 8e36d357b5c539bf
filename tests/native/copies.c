/* Each function that copies or fills: what it returns, and every byte that it leaves. */
char *area;

void show(char *result) {
    printf("%ld ", result ? result - area : -1);
    fwrite(area, 1, 16, stdout);
    putchar('\n');
    memcpy(area, "ab\0DEFGHIJKLMNOP", 16);
}

int main() {
    area = calloc(16, 1);
    show(area);
    for (long n = 0; n < 8; n++) {
        show(memcpy(area + 1, "0123456789", n));
        show(mempcpy(area + 1, "0123456789", n));
        show(memccpy(area, "0123456789", '3', n));
        show(memmove(area + 2, area, n));
        show(memmove(area, area + 2, n));
        show(memset(area + 3, '*' + 256, n));
        show(memfrob(area, n));
        show(strncpy(area, "wxyz", n));
        show(stpncpy(area, "wxyz", n));
        show(strncat(area, "wxyz", n));
        show(area + strxfrm(area, "wxyz", n));
        bcopy(area, area + 1, n);
        bzero(area + 8, n);
        show(area);
        char *copy = strndup("wxyz", n);
        puts(copy);
        free(copy);
    }
    show(strcpy(area, ""));
    show(strcpy(area, "fifteen letters"));
    show(stpcpy(area + 4, "four"));
    show(strcat(area, "cd"));
    show(strcat(area, ""));
    show(strcpy(area + 3, area));
    printf("%ld\n", strxfrm(NULL, "measured", 0));
    return 0;
}
