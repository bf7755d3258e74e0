/* The blitter, natively: by hand, and through the fuzz target's formula. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "front_cif/win32/blit.h"
#include "tests/front_cif/win32/fuzz_blit.h"
#include "tests/support/harness.h"

static struct blit_image row_of(char *text)
{
    int width = (int)strlen(text);
    return (struct blit_image){(uint8_t *)text, width, {0, 0, width, 1}, 1};
}

TEST(a_clipped_mirrored_keyed_stretch)
{
    char target[] = "..........";
    char source[] = "ab-d";
    struct blit blit = {row_of(target),           row_of(source),       .to = {-1, 0, 7, 1},
                        .from = {0, 0, 4, 1},     .clip = {0, 0, 6, 1}, .mirror_x = true,
                        .source_key = {'-', 0xFF}};
    blit_copy(&blit, NULL, NULL);
    ck_assert_str_eq(target, "d..bba....");
}

TEST(random_blits_follow_the_formula)
{
    unsigned seed = 1;
    for (int round = 0; round < 20000; round++) {
        uint8_t input[32];
        for (size_t i = 0; i < sizeof input; i++)
            input[i] = (uint8_t)rand_r(&seed);
        LLVMFuzzerTestOneInput(input, sizeof input);
    }
}

TEST(the_fuzzers_kept_inputs_follow_the_formula)
{
    glob_t kept;
    ck_assert_int_eq(glob(CORPUS "/*", 0, NULL, &kept), 0);
    for (size_t i = 0; i < kept.gl_pathc; i++) {
        uint8_t input[256];
        FILE *file = fopen(kept.gl_pathv[i], "rb");
        ck_assert_ptr_nonnull(file);
        LLVMFuzzerTestOneInput(input, fread(input, 1, sizeof input, file));
        fclose(file);
    }
    globfree(&kept);
}
