#include "tools/oracle/commands/help.h"

#include "tools/oracle/commands/settings.h"
#include "tools/oracle/pmc/generator/features.h"

void help_print_usage(FILE *stream) {
    fputs("usage: pmc-oracle check   --cc COMMAND FILE-or-FOLDER...\n"
          "       pmc-oracle conform --cc COMMAND [--only RULE,...]\n"
          "       pmc-oracle fuzz    --cc COMMAND [--count N | --time S] [--seed N] [--out DIR]\n"
          "       pmc-oracle reduce  --cc COMMAND FILE\n"
          "       pmc-oracle gen     [--seed N]\n"
          "       pmc-oracle --languages | --help | --version\n",
          stream);
}

void help_print(FILE *stream) {
    help_print_usage(stream);
    fputs("\nTells you which rule of the semantics of ±C your compiler breaks.\n\n"
          "  check     judge the compiler on your programs; NAME.args (one run a line) and\n"
          "            NAME.in, if they are beside NAME.c, give arguments and input\n"
          "  conform   print a scorecard, rule by rule, from the built-in suite\n"
          "  fuzz      try random programs; reduce, explain and save each kind of fault\n"
          "  reduce    print the smallest program found that still shows the fault\n"
          "  gen       print one random program\n\n"
          "COMMAND runs under sh, in a fresh folder that holds a copy of the source:\n"
          "  './mcc {src} -o {exe}'   must make the executable {exe}\n"
          "  './mcc {src} > {asm}'    must write assembly, which is linked with cc -no-pie\n"
          "  ./mcc                    is given p.c, and must leave p or p.s beside it\n\n"
          "Options:\n"
          "  --language NAME        by default the extension decides; only pmc has an oracle\n"
          "  --dialect NAME         any, pmc (the default), cmm, cmm-exc, or auto to find out\n"
          "  --word-size BITS       32 or 64 (the default); with 32, assembly is linked with -m32\n"
          "  --without FEATURE,...  leave out what the compiler cannot do yet\n"
          "  --run COMMAND          how to start an executable: 'qemu-riscv64 {exe}'\n"
          "  -j, --jobs N           judge N programs at once (default: one a processor)\n"
          "  --timeout S            seconds for each compile and each run (default: 10)\n"
          "  --shard I/N            do only the I-th of N equal parts of the work\n"
          "  --format NAME          text (the default), json, tap or junit\n"
          "  --lenient              judge by the default mode, not by --strict\n"
          "  --max-steps N          calls and loop turns of a reference run (default: 200M)\n"
          "  --no-reduce            explain a fault without making its program smaller\n"
          "  --no-control           accuse without first trying a compiler known to be good\n"
          "  --min-verdicts N       exit with 2 if fewer than N programs get a verdict\n"
          "  --no-settings          do not read options from " SETTINGS_FILE "\n"
          "  -v, --verbose          also list the programs that agree\n"
          "  --expected DIR         check: write NAME.out, .err and .status; --cc is optional\n"
          "  --only RULE,...        conform: the programs of these rules alone\n"
          "  --count N, --time S    fuzz: when to stop (default: 300 programs)\n"
          "  --seed N               fuzz: the first seed (default: 1); gen: the seed\n"
          "  --around TRIGGER,...   gen: write the program without these, as fuzz did\n"
          "  --out DIR              save the findings there (default for fuzz: pmc-findings)\n\n"
          "Features:\n",
          stream);
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++)
        fprintf(stream, "  %-22s %s\n", feature_name(feature), feature_description(feature));
    fputs("\nExit status: 0 if no fault was found, 1 if one was, 2 for wrong usage or a compiler\n"
          "that cannot be started.\n",
          stream);
}
