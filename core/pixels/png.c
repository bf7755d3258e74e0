#include "core/pixels/png.h"

#include <errno.h>
#include <stb_image.h>
#include <stb_image_write.h>

#include "core/base/guest_memory.h"
#include "core/base/log.h"
#include "core/base/os/folder.h"
#include "core/base/os/output.h"
#include "core/base/os/path.h"
#include "core/pixels/stb/limit.h"

struct writing {
    const char *path;
    int error;
};

/* stb gives the whole PNG in one call. */
static void write_bytes(void *context, void *bytes, int size)
{
    struct writing *writing = context;
    writing->error = output_write_file(writing->path, bytes, (size_t)size) ? 0 : errno;
}

bool png_write(const char *path, const rgba8 *pixels, int width, int height)
{
    if ((int64_t)width * height > INT32_MAX / 8) {
        log_error("cannot write %s: %dx%d is too large for a PNG", path, width, height);
        return false;
    }
    struct writing writing = {path, ENOMEM};
    stbi_write_png_to_func(write_bytes, &writing, width, height, 4, pixels, 0);
    if (writing.error)
        log_error("cannot write %s: %s", path, strerror(writing.error));
    return !writing.error;
}

/* stb doubles its buffers as they fill. An interlaced row has up to two filter bytes. */
static size_t largest_need(int width, int height, bool has_16_bits)
{
    enum { SLACK = 64 << 10 };
    return 2 * ((size_t)width * (has_16_bits ? 8 : 4) + 4) * (size_t)height + SLACK;
}

static rgba8 *decode(FILE *file, int *width, int *height)
{
    stb_limit = (struct stb_limit){.bytes = largest_need(0, 0, false)};
    if (!stbi_info_from_file(file, width, height, NULL))
        return NULL;
    stb_limit.bytes = largest_need(*width, *height, stbi_is_16_bit_from_file(file));
    return (rgba8 *)(void *)stbi_load_from_file(file, width, height, NULL, 4);
}

rgba8 *png_read(const char *path, int *width, int *height)
{
    FILE *file = path_open(path, "rb");
    if (!file) {
        log_warning("%s is skipped: %s", path, strerror(errno));
        return NULL;
    }
    rgba8 *pixels = decode(file, width, height);
    fclose(file);
    if (!pixels && stb_limit.ran_out) {
        log_error("%s is skipped: out of memory", path);
    } else if (!pixels) {
        log_warning("%s is skipped: it is not a whole PNG file of at most %d pixels a side", path,
                    PNG_MAX_SIZE);
    }
    stb_limit = (struct stb_limit){0};
    return pixels;
}

/* A chunk is a length, a name, that many bytes and a checksum. */
static bool ends_before_last_chunk(FILE *file)
{
    static const char signature[8] = "\x89PNG\r\n\x1A\n";
    uint8_t head[8];
    size_t size = fread(head, 1, sizeof head, file);
    if (memcmp(head, signature, size) != 0)
        return false;
    while (fread(head, sizeof head, 1, file) == 1) {
        uint32_t length = load_be32(head);
        if (length > INT32_MAX || fseek(file, (long)length, SEEK_CUR) != 0)
            return false;
        bool is_last = memcmp(head + 4, "IEND", 4) == 0;
        if (fread(head, 4, 1, file) == 1 && is_last)
            return false;
    }
    return feof(file);
}

bool png_is_cut_short(const char *path)
{
    FILE *file = file_describe(path).kind == FILE_ORDINARY ? path_open(path, "rb") : NULL;
    if (!file)
        return false;
    bool is_cut_short = ends_before_last_chunk(file);
    fclose(file);
    return is_cut_short;
}
