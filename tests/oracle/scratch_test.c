/* A scratch folder where nothing can be executed is our trouble, not the compiler's. */
#include <sys/statvfs.h>

#include "tests/unit/unit.h"
#include "tools/oracle/judge/options.h"

/* In place of the C library's, since a test cannot mount a file system. */
int statvfs(const char *restrict file, struct statvfs *restrict buf) {
    (void)file;
    *buf = (struct statvfs){.f_flag = ST_NOEXEC};
    return 0;
}

static bool note_question(void *was_asked, uint64_t index) {
    (void)index;
    *(bool *)was_asked = true;
    return false;
}

static bool starts(const char *cc, const char *run) {
    Options options = {.home = "/", .cc = cc, .run = run, .jobs = 1};
    bool was_asked = false;
    bool is_complete =
        workers_run(options_workers(&options), (Campaign){&was_asked, .has_job = note_question});
    assert_int_equal(is_complete, was_asked);
    return is_complete;
}

static void noexec_stops_only_what_it_would_spoil(void **state) {
    (void)state;
    assert_false(starts("./mcc", NULL));
    assert_true(starts("./mcc", "spim {exe}"));
    assert_true(starts(NULL, NULL));
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(noexec_stops_only_what_it_would_spoil)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
