#include "core/pixels/png.h"

#include <errno.h>
#include <stb_image.h>
#include <stb_image_write.h>
#include <stdio.h>

#include "core/base/log.h"
#include "core/base/os/path.h"

static void write_bytes(void *file, void *bytes, int size)
{
    fwrite(bytes, 1, (size_t)size, file);
}

bool png_write(const char *path, const rgba8 *pixels, int width, int height)
{
    if ((int64_t)width * height > INT32_MAX / 8) {
        log_error("cannot write %s: %dx%d is too large for a PNG", path, width, height);
        return false;
    }
    FILE *file = path_open(path, "wb");
    bool written = file && stbi_write_png_to_func(write_bytes, file, width, height, 4, pixels, 0) &&
                   !ferror(file);
    if (file && fclose(file) != 0)
        written = false;
    if (!written)
        log_error("cannot write %s: %s", path, strerror(errno));
    return written;
}

rgba8 *png_read(const char *path, int *width, int *height)
{
    FILE *file = path_open(path, "rb");
    if (!file)
        return NULL;
    void *pixels = stbi_load_from_file(file, width, height, NULL, 4);
    fclose(file);
    if (!pixels) {
        log_warning("%s is skipped: it is not a whole PNG file of at most %d pixels a side", path,
                    PNG_MAX_SIZE);
    }
    return pixels;
}
