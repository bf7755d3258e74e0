#include "tests/support/inputs.h"

#include <check.h>
#include <glob.h>
#include <stdlib.h>

#include "tests/support/files.h"

void for_each_file(const char *pattern, input_consumer *consume)
{
    glob_t found;
    ck_assert_msg(glob(pattern, 0, NULL, &found) == 0, "no file matches %s", pattern);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        size_t size;
        uint8_t *bytes = file_load(found.gl_pathv[i], &size);
        consume(bytes, size);
        free(bytes);
    }
    globfree(&found);
}

void for_each_random_input(int count, size_t size, input_consumer *consume)
{
    uint8_t *bytes = malloc(size);
    unsigned seed = 1;
    while (count-- > 0) {
        for (size_t i = 0; i < size; i++)
            bytes[i] = (uint8_t)rand_r(&seed);
        consume(bytes, size);
    }
    free(bytes);
}
