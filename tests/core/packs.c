/* Dumping and replacing textures. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};
static const uint32_t original[] = {RED, MAGENTA};

/* The documented name of a texture 2 texels wide and 1 high, in a folder of the scratch folder. */
static const char *file_of(const char *folder, const uint32_t texels[2])
{
    uint8_t bytes[16] = {2, 0, 0, 0, 1, 0, 0, 0};
    for (int i = 0; i < 8; i++)
        bytes[8 + i] = scene_byte_of(texels[i / 4], i % 4);
    unsigned long long hash = 14695981039346656037U;
    for (size_t i = 0; i < sizeof bytes; i++)
        hash = (hash ^ bytes[i]) * 1099511628211U;
    char name[64];
    snprintf(name, sizeof name, "%s/%016llx.png", folder, hash);
    return scratch_path(name);
}

static void use_pack(const uint32_t texels[2], struct picture replacement)
{
    mkdir(scratch_path("pack"), 0777);
    tp_set_option("texture_pack", scratch_path("pack"));
    picture_save(file_of("pack", texels), replacement);
}

static struct scene_texture *keyed_original(void)
{
    return scene_texture_create(
        stage, &(struct scene_texture_desc){
                   2, 1, SCENE_ARGB8888, {original}, .keyed = true, .key = MAGENTA});
}

TEST_EACH_API(a_dump_has_the_documented_name_and_a_transparent_key)
{
    const char *folder = scene_api_name(_i);
    tp_set_option("texture_dump", scratch_path(folder));
    stage_open(_i);
    stage_paste(keyed_original(), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    struct picture dumped = picture_load(file_of(folder, original));
    ck_assert_int_eq(dumped.width, 2);
    assert_argb(dumped.pixels[0], RED, 0);
    assert_argb(dumped.pixels[1], MAGENTA & 0xFFFFFF, 0);
    free(dumped.pixels);
}

TEST_EACH_API(a_replacement_of_any_size_is_keyed_by_its_alpha)
{
    use_pack(original, (struct picture){3, 1, (uint32_t[]){GREEN, 0x10FFFFFF, MAGENTA}});
    stage_open(_i);
    stage_paste(keyed_original(), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(5, 5), GREEN, 0);
    assert_rgb(stage_pixel(16, 5), BLACK, 0);
    assert_rgb(stage_pixel(27, 5), MAGENTA, 0);
}

TEST_EACH_API(a_name_follows_the_palette_and_not_the_format)
{
    static const uint32_t colors[256] = {RED, MAGENTA};
    use_pack(original, (struct picture){1, 1, (uint32_t[]){GREEN}});
    stage_open(_i);
    struct scene_palette *palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    struct scene_texture_desc desc = {
        2, 1, SCENE_INDEX8, {(const uint8_t[]){0, 1}}, .palette = palette};
    struct scene_texture *texture = scene_texture_create(stage, &desc);
    stage_paste(texture, SCENE_NEAREST, whole);
    scene_palette_update(palette, 0, 1, (const uint32_t[]){BLUE});
    stage_paste(texture, SCENE_NEAREST, (struct scene_rect){0, 0, 8, 8});
    scene_end_frame(stage);
    assert_rgb(stage_pixel(20, 20), GREEN, 0);
    assert_rgb(stage_pixel(1, 1), BLUE, 0);
}

TEST(a_replacement_beyond_the_largest_texture_is_halved)
{
    static uint32_t wide[6000];
    for (size_t i = 0; i < COUNT_OF(wide); i++)
        wide[i] = i < COUNT_OF(wide) / 2 ? GREEN : BLUE;
    use_pack(original, (struct picture){COUNT_OF(wide), 1, wide});
    stage_open(SCENE_WARP3D);
    stage_paste(stage_texture(2, 1, original), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(15, 5), GREEN, 0);
    assert_rgb(stage_pixel(16, 5), BLUE, 0);
}

TEST(a_broken_replacement_is_skipped)
{
    use_pack(original, (struct picture){1, 1, (uint32_t[]){GREEN}});
    ck_assert_int_eq(truncate(file_of("pack", original), 40), 0);
    stage_open(SCENE_CIF);
    stage_paste(stage_texture(2, 1, original), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    assert_logged("is skipped");
    assert_rgb(stage_pixel(5, 5), RED, 0);
}

TEST(a_missing_pack_is_reported)
{
    tp_set_option("texture_pack", scratch_path("absent"));
    stage_open(SCENE_RAVE);
    stage_paste(stage_texture(2, 1, original), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    assert_logged("not a folder");
    assert_rgb(stage_pixel(5, 5), RED, 0);
}
