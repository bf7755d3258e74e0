/* The input is a file of a texture pack. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "core/base/log.h"
#include "core/pixels/png.h"
#include "tests/support/inputs.h"

/* A large picture may take much memory and time, and has no code of its own. */
static bool claims_to_be_large(const unsigned char *data, size_t size)
{
    return size >= 24 && data[16] + data[17] + data[20] + data[21] == 0 && data[18] * data[22] > 4;
}

int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size)
{
    if (claims_to_be_large(data, size))
        return 0;
    char path[32];
    int file = memfd_create("replacement.png", 0);
    if (write(file, data, size) != (ssize_t)size)
        abort();
    snprintf(path, sizeof path, "/proc/self/fd/%d", file);
    log_configure(0, "");

    int width = 0;
    int height = 0;
    volatile rgba8 *pixels = png_read(path, &width, &height);
    if (pixels && (width < 1 || width > PNG_MAX_SIZE || height < 1 || height > PNG_MAX_SIZE))
        abort();
    if (pixels)
        pixels[width * height - 1] = 0;
    free((void *)pixels);
    png_is_cut_short(path);
    close(file);
    return 0;
}
