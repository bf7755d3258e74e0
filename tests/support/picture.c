#include "tests/support/picture.h"

#include <check.h>
#include <stb_image.h>
#include <stb_image_write.h>

static void swap_red_and_blue(struct picture picture)
{
    for (int i = 0; i < picture.width * picture.height; i++) {
        uint32_t pixel = picture.pixels[i];
        picture.pixels[i] = (pixel & 0xFF00FF00) | (pixel >> 16 & 0xFF) | (pixel & 0xFF) << 16;
    }
}

struct picture picture_load(const char *path)
{
    struct picture picture;
    picture.pixels = (void *)stbi_load(path, &picture.width, &picture.height, NULL, 4);
    ck_assert_msg(picture.pixels, "cannot read %s", path);
    swap_red_and_blue(picture);
    return picture;
}

void picture_save(const char *path, struct picture picture)
{
    swap_red_and_blue(picture);
    int written = stbi_write_png(path, picture.width, picture.height, 4, picture.pixels, 0);
    swap_red_and_blue(picture);
    ck_assert_msg(written, "cannot write %s", path);
}
