#include "tests/support/inputs.h"

#include <check.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

static uint8_t bytes[1 << 20];

void for_each_file(const char *pattern, input_consumer *consume)
{
    glob_t found;
    ck_assert_msg(glob(pattern, 0, NULL, &found) == 0, "no file matches %s", pattern);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        FILE *file = fopen(found.gl_pathv[i], "rb");
        ck_assert_msg(file, "cannot read %s", found.gl_pathv[i]);
        size_t size = fread(bytes, 1, sizeof bytes, file);
        fclose(file);
        consume(bytes, size);
    }
    globfree(&found);
}

void for_each_random_input(int count, size_t size, input_consumer *consume)
{
    ck_assert_uint_le(size, sizeof bytes);
    unsigned seed = 1;
    while (count-- > 0) {
        for (size_t i = 0; i < size; i++)
            bytes[i] = (uint8_t)rand_r(&seed);
        consume(bytes, size);
    }
}
