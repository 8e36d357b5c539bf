/* #include: the search, what may be read, and its limits. */
#include <sys/stat.h>
#include <unistd.h>

#include "tests/unit/lexing.h"
#include "tests/unit/work_folder.h"

static const char *const FOLDERS[] = {"lib", NULL};

static Lexing *including(const char *text, bool is_confined) {
    return lexing_of_source((PmcSource){.path = "my src/t.c",
                                        .text = text,
                                        .include_folders = FOLDERS,
                                        .confine_includes = is_confined});
}

static int make_files(void **state) {
    if (work_folder_enter(state) || mkdir("my src", 0700) || mkdir("my src/é", 0700) ||
        mkdir("lib", 0700) || mkdir("library", 0700))
        return -1;
    work_folder_write("my src/both.h", "beside");
    work_folder_write("lib/both.h", "lib");
    work_folder_write("lib/only.h", "\uFEFFonly\r\n");
    work_folder_write("my src/é/outer.h", "#include \"inner.h\"");
    work_folder_write("my src/é/inner.h", "__FILE__ __LINE__");
    work_folder_write("library/secret.h", "secret");
    return symlink("../library/secret.h", "my src/link.h");
}

static void quotes_search_beside_the_file_then_the_folders(void **state) {
    (void)state;
    lexing_expect_tokens(including("#include \"both.h\"\n#include \"only.h\"\nx", false),
                         "beside only x");
    lexing_expect_tokens(including("#include \"é/outer.h\"\n__LINE__", false),
                         "\"my src/é/inner.h\" 1 2");
    lexing_expect_tokens(including("#define H \"both.h\"\n#include H", false), "beside");
    lexing_expect_diagnostic(including("#include \"none.h\"", false),
                             "t.c:1:10: error: cannot find the file 'none.h'");
}

static void standard_headers_do_nothing(void **state) {
    (void)state;
    assert_tokens("#include <stdio.h>\n#include<sys/any.h>\n#include \"stdlib.h\"\nx", "x");
    lexing_expect_tokens(including("#include <both.h>", false), "lib");
    assert_diagnostic("#include <stdio.h", "expected \"FILE\" or <FILE>");
}

static void pragma_once_knows_a_file_by_any_path(void **state) {
    (void)state;
    work_folder_write("once.h", "#pragma once\nonce\n#include \"once.h\"");
    assert_tokens("#include \"once.h\"\n#include \"lib/../once.h\"", "once");
}

static void nothing_stays_open_past_its_file(void **state) {
    (void)state;
    work_folder_write("open.h", "#if 0");
    assert_diagnostic("#include \"open.h\"\nx", "open.h:1:2: error: this #if has no #endif");
    work_folder_write("open.h", "#endif");
    assert_diagnostic("#if 1\n#include \"open.h\"\n#endif", "open.h:1:2: error: #endif without");
    work_folder_write("open.h", "#define F(x)\nF(");
    assert_diagnostic("#include \"open.h\"\n)", "open.h:2:1: error: the arguments");
}

static void only_regular_text_files_are_read(void **state) {
    (void)state;
    assert_int_equal(mkfifo("pipe.h", 0600), 0);
    assert_diagnostic("#include \"pipe.h\"", "it is not a regular file");
    assert_diagnostic("#include \"/dev/zero\"", "it is not a regular file");
    assert_diagnostic("#include \"lib\"", "cannot find the file 'lib'");
    assert_diagnostic("#include \"/bin/sh\"", "t.c:1:10: error: '/bin/sh' is a binary file");
}

static void a_confined_include_stays_in_its_folders(void **state) {
    (void)state;
    lexing_expect_tokens(including("#include \"é/../both.h\"\n#include \"../lib/only.h\"", true),
                         "beside only");
    const char *const ways_out[] = {"#include \"../library/secret.h\"", "#include \"link.h\""};
    for (size_t i = 0; i < COUNT_OF(ways_out); i++) {
        lexing_expect_tokens(including(ways_out[i], false), "secret");
        lexing_expect_diagnostic(including(ways_out[i], true), "the sandbox allows only");
    }
    lexing_expect_diagnostic(including("#include \"/bin/sh\"", true), "the sandbox allows only");
    lexing_expect_tokens(including("#include <../library/secret.h>\nx", true), "x");
}

static void endless_including_is_refused(void **state) {
    (void)state;
    work_folder_write("self.h", "#include \"self.h\"\n#include \"self.h\"");
    assert_diagnostic("#include \"self.h\"",
                      "self.h:1:10: error: #include is nested too deeply; the limit is 200");

    Arena arena = {0};
    for (int i = 0; i < 60; i++)
        work_folder_write(arena_printf(&arena, "%d.h", i),
                          arena_printf(&arena, "#include <%d.h>\n#include <%d.h>", i + 1, i + 1));
    PmcSource doubling = {.path = "0.h", .include_folders = (const char *const[]){".", NULL}};
    lexing_expect_diagnostic(lexing_of_source(doubling), "included; the limit is 10000");
    arena_free(&arena);
}

static void a_huge_file_is_refused(void **state) {
    (void)state;
    work_folder_write("huge.h", "");
    assert_int_equal(truncate("huge.h", (off_t)1 << 30), 0);
    assert_diagnostic("#include \"huge.h\"", "t.c:1:10: error: the source is too large; the limit "
                                             "is 64 MiB");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quotes_search_beside_the_file_then_the_folders),
        cmocka_unit_test(standard_headers_do_nothing),
        cmocka_unit_test(pragma_once_knows_a_file_by_any_path),
        cmocka_unit_test(nothing_stays_open_past_its_file),
        cmocka_unit_test(only_regular_text_files_are_read),
        cmocka_unit_test(a_confined_include_stays_in_its_folders),
        cmocka_unit_test(endless_including_is_refused),
        cmocka_unit_test(a_huge_file_is_refused),
    };
    return cmocka_run_group_tests(tests, make_files, work_folder_leave);
}
