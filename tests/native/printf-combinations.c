/* Every set of flags, with some widths, precisions and lengths, on each kind of conversion. */
char *format;
char *flags;

/* The next word of a list, where "_" stands for the empty one. */
char *next_word(char **list) {
    char *word = strsep(list, ",");
    return word && strcmp(word, "_") == 0 ? "" : word;
}

void show(long argument) {
    long length = printf(format, argument);
    printf("|%ld|", length);
}

void try_conversion(char *amounts, char *conversion) {
    sprintf(format, "%%%s%s%s", flags, amounts, conversion);
    printf("%s ", format);
    if (strchr(conversion, 's')) {
        show("some text");
        show(0);
    } else if (strchr(conversion, 'c')) {
        show('x' + 256);
    } else {
        show(0);
        show(42);
        show(-1);
        show(0x8000000080008080);
    }
    putchar('\n');
}

int main() {
    format = malloc(64);
    flags = malloc(8);
    for (long set = 0; set < 32; set++) {
        strcpy(flags, "");
        for (long i = 0; i < 5; i++)
            if (set >> i & 1) strncat(flags, "0- +#" + i, 1);
        char *all_amounts = strdup("_,1,9,.,.0,.5,.6,12.3,3.12");
        char *rest = all_amounts;
        for (char *amounts = next_word(&rest); amounts; amounts = next_word(&rest)) {
            char *all = strdup("d,i,u,o,x,X,b,B,p,c,s,%,y,hhd,hd,ld,lld,zd,hhu,hx,llu,jo,lX,ly");
            char *left = all;
            for (char *conversion = next_word(&left); conversion; conversion = next_word(&left))
                try_conversion(amounts, conversion);
            free(all);
        }
        free(all_amounts);
    }
    return 0;
}
