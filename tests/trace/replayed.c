#include "tests/trace/replayed.h"

#include <stdlib.h>

struct picture replayed(const char *arguments, const char *warning)
{
    static struct picture picture;
    assert_run(0, warning, "rm -f out.png; triptych replay %s --output out.png", arguments);
    free(picture.pixels);
    picture = picture_load(scratch_path("out.png"));
    return picture;
}

void assert_plain(struct picture picture, int width, int height, uint32_t argb)
{
    ck_assert_msg(picture.width == width && picture.height == height, "the picture is %dx%d",
                  picture.width, picture.height);
    for (int i = 0; i < width * height; i++) {
        if (picture.pixels[i] != argb)
            assert_argb(picture.pixels[i], argb, 0);
    }
}
