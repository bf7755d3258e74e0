/* The disc image, as hfsutils reads it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/guest_memory.h"
#include "tests/support/harness.h"

struct file {
    uint8_t bytes[1 << 18];
    size_t size;
};

static void read_file(struct file *file, const char *path)
{
    FILE *stream = fopen(path, "rb");
    ck_assert_ptr_nonnull(stream);
    file->size = fread(file->bytes, 1, sizeof file->bytes, stream);
    fclose(stream);
}

TEST_EACH(a_file_keeps_its_name_forks_and_types, 3)
{
    enum { HEADER = 128, TYPES = 65, FORK_SIZES = 83 };
    static const struct {
        const char *name, *types, *source;
    } files[] = {{"Triptych Engine", "shlbtnsl", MAC_ENGINE},
                 {"Triptych Check", "APPLTrip", MAC_DIAGNOSTIC},
                 {"RAVE Demo", "APPLTrip", MAC_DEMO}};
    char command[2048];
    snprintf(
        command, sizeof command,
        "cd '%s' && export HOME=. && hmount '%s' >hmount.log && hcopy -m 'Triptych:%s' copy.bin",
        scratch_path(""), MAC_DISC, files[_i].name);
    ck_assert_int_eq(system(command), 0);

    static struct file copy, source;
    read_file(&copy, scratch_path("copy.bin"));
    read_file(&source, files[_i].source);
    ck_assert_mem_eq(copy.bytes + TYPES, files[_i].types, 8);
    ck_assert_mem_eq(copy.bytes + FORK_SIZES, source.bytes + FORK_SIZES, 8);
    ck_assert_mem_eq(copy.bytes + HEADER, "Joy!peff", 8);
    uint32_t data_size = load_be32(copy.bytes + FORK_SIZES);
    ck_assert(memcmp(copy.bytes + HEADER, source.bytes + HEADER, data_size) == 0);

    /* Bytes 16 to 255 of a resource fork are the file system's own. */
    size_t fork = HEADER + (data_size + 127) / 128 * 128;
    ck_assert_mem_eq(copy.bytes + fork, source.bytes + fork, 16);
    ck_assert(copy.size == source.size && copy.size > fork + 256);
    ck_assert(memcmp(copy.bytes + fork + 256, source.bytes + fork + 256, copy.size - fork - 256) ==
              0);
    ck_assert(memmem(copy.bytes + fork, copy.size - fork, "cfrg", 4));
}
