/* The blitter, natively: by hand, and through the fuzz target's formula. */
#include <string.h>

#include "front_cif/win32/ddraw/blit.h"
#include "tests/support/harness.h"
#include "tests/support/inputs.h"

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

static void check_blit(const uint8_t *data, size_t size)
{
    LLVMFuzzerTestOneInput(data, size);
}

TEST(random_blits_follow_the_formula)
{
    for_each_random_input(20000, 32, check_blit);
}

TEST(the_fuzzers_kept_inputs_follow_the_formula)
{
    for_each_file(CORPUS "/*", check_blit);
}
