/* The limit on what a PNG may inflate to refuses no honest file. */
#include <glob.h>
#include <stdlib.h>

#include "core/pixels/png.h"
#include "tests/support/harness.h"

TEST(every_kind_of_png_in_the_corpus_is_read)
{
    glob_t files;
    ck_assert_int_eq(glob(CORPUS "/*.png", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        int width;
        int height;
        rgba8 *pixels = png_read(files.gl_pathv[i], &width, &height);
        ck_assert_msg(pixels, "%s", messages_take());
        free(pixels);
    }
    globfree(&files);
}
