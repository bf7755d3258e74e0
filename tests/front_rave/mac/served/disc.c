/* The disc image, as hfsutils reads it. */
#include <stdlib.h>
#include <string.h>

#include "core/base/guest_memory.h"
#include "tests/support/files.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

TEST_EACH(a_file_keeps_its_name_forks_and_types, 3)
{
    enum { HEADER = 128, TYPES = 65, FORK_SIZES = 83 };
    static const struct {
        const char *name, *types, *source;
    } files[] = {{"Triptych Engine", "shlbtnsl", MAC_ENGINE},
                 {"Triptych Check", "APPLTrip", MAC_DIAGNOSTIC},
                 {"RAVE Demo", "APPLTrip", MAC_DEMO}};
    assert_run(0, "", "export HOME=. && hmount '%s' >/dev/null && hcopy -m 'Triptych:%s' copy.bin",
               MAC_DISC, files[_i].name);

    size_t size, source_size;
    uint8_t *copy = file_load(scratch_path("copy.bin"), &size);
    uint8_t *source = file_load(files[_i].source, &source_size);
    ck_assert_mem_eq(copy + TYPES, files[_i].types, 8);
    ck_assert_mem_eq(copy + FORK_SIZES, source + FORK_SIZES, 8);
    ck_assert_mem_eq(copy + HEADER, "Joy!peff", 8);
    uint32_t data_size = load_be32(copy + FORK_SIZES);
    ck_assert(memcmp(copy + HEADER, source + HEADER, data_size) == 0);

    /* Bytes 16 to 255 of a resource fork are the file system's own. */
    size_t fork = HEADER + (data_size + 127) / 128 * 128;
    ck_assert_mem_eq(copy + fork, source + fork, 16);
    ck_assert(size == source_size && size > fork + 256);
    ck_assert(memcmp(copy + fork + 256, source + fork + 256, size - fork - 256) == 0);
    ck_assert(memmem(copy + fork, size - fork, "cfrg", 4));
    free(copy);
    free(source);
}
