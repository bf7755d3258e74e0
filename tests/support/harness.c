#include "tests/support/harness.h"

#include <errno.h>
#include <ftw.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_FILES = 64 };

static struct {
    const char *file;
    char stem[64];
    TCase *tests;
} cases[MOST_FILES];

static char scratch_folder[] = "/tmp/triptych-test-XXXXXX";

static void begin_test(void)
{
    setenv("TRIPTYCH_CONFIG", "/dev/null", 1);
    setenv("TRIPTYCH_SHADER_CACHE", "off", 1);
    for (size_t i = 0; tp_option_key(i); i++)
        tp_set_option(tp_option_key(i), NULL);
    messages_begin_test();
}

static TCase *case_of(const char *file)
{
    int i = 0;
    while (cases[i].file && strcmp(cases[i].file, file) != 0) {
        if (++i == MOST_FILES)
            abort();
    }
    if (!cases[i].file) {
        const char *name = basename(file);
        snprintf(cases[i].stem, sizeof cases[i].stem, "%.*s", (int)strcspn(name, "."), name);
        cases[i].file = file;
        cases[i].tests = tcase_create(cases[i].stem);
        tcase_set_timeout(cases[i].tests, 0); /* Meson has one for the whole program. */
        tcase_add_checked_fixture(cases[i].tests, begin_test, messages_end_test);
    }
    return cases[i].tests;
}

void harness_add_test(const TTest *test, int count)
{
    tcase_add_loop_test(case_of(test->file), test, 0, count);
}

void harness_add_fixture(const char *file, SFun setup, SFun teardown)
{
    tcase_add_checked_fixture(case_of(file), setup, teardown);
}

const char *scratch_path(const char *name)
{
    static char paths[4][PATH_MAX];
    static unsigned calls;
    char *path = paths[calls++ % COUNT_OF(paths)];
    snprintf(path, PATH_MAX, "%s/%s", scratch_folder, name);
    return path;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

int main(void)
{
    if (!mkdtemp(scratch_folder)) {
        perror(scratch_folder);
        return EXIT_FAILURE;
    }
    setenv("LIBGL_ALWAYS_SOFTWARE", "1", 0); /* As under Meson. It spares a warning too. */
    Suite *suite = suite_create(program_invocation_short_name);
    for (int i = 0; i < MOST_FILES && cases[i].file; i++)
        suite_add_tcase(suite, cases[i].tests);
    SRunner *runner = srunner_create(suite);
    const char *forks = getenv("CK_FORK");
    srunner_set_fork_status(runner, forks && strcmp(forks, "yes") == 0 ? CK_FORK : CK_NOFORK);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    nftw(scratch_folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
