/* The log under a settings file. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/support/harness.h"

static void read_settings_from(const char *path)
{
    setenv("TRIPTYCH_CONFIG", path, 1);
    tp_set_option("vsync", NULL); /* Any change makes it read the file again. */
}

static void forget_settings(void)
{
    read_settings_from("/dev/null");
}

FIXTURE(NULL, forget_settings)

static void make_a_mistake(void)
{
    tp_screenshot(NULL, NULL, 0);
}

static int count_lines(const char *path)
{
    FILE *file = fopen(path, "r");
    ck_assert_ptr_nonnull(file);
    int lines = 0;
    for (int c; (c = getc(file)) != EOF;)
        lines += c == '\n';
    fclose(file);
    return lines;
}

TEST(reading_the_settings_again_does_not_empty_the_file_that_they_name)
{
    FILE *file = fopen(scratch_path("log.ini"), "w");
    ck_assert_ptr_nonnull(file);
    fprintf(file, "log_file = %s\n", scratch_path("kept.log"));
    fclose(file);
    tp_set_log_callback(NULL, NULL);
    for (int round = 0; round < 3; round++) {
        read_settings_from(scratch_path("log.ini"));
        make_a_mistake();
    }
    ck_assert_int_eq(count_lines(scratch_path("kept.log")), 3);
}

TEST(a_file_of_rubbish_neither_floods_the_log_nor_lifts_its_limit)
{
    FILE *file = fopen(scratch_path("rubbish.ini"), "w");
    ck_assert_ptr_nonnull(file);
    for (int line = 0; line < 3000; line++)
        fputs("rubbish\n", file);
    fclose(file);
    read_settings_from(scratch_path("rubbish.ini"));
    ck_assert_int_eq(messages_count(), 100);
    for (int frame = 0; frame < 500; frame++)
        make_a_mistake();
    ck_assert_int_eq(messages_count(), 200);
}
