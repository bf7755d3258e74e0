#include "tests/front_rave/mac/corpus.h"

#include <check.h>
#include <glob.h>
#include <stdio.h>

void for_each_file(const char *pattern, void (*use)(const uint8_t *data, size_t size))
{
    static uint8_t data[1 << 16];
    glob_t paths;
    ck_assert_msg(glob(pattern, 0, NULL, &paths) == 0, "nothing matches %s", pattern);
    for (size_t i = 0; i < paths.gl_pathc; i++) {
        FILE *file = fopen(paths.gl_pathv[i], "rb");
        ck_assert_ptr_nonnull(file);
        size_t size = fread(data, 1, sizeof data, file);
        fclose(file);
        ck_assert_uint_lt(size, sizeof data);
        use(data, size);
    }
    globfree(&paths);
}
