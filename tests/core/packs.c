/* Dumping and replacing textures. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/stage.h"
#include "tests/support/tiny_png.h"

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};
static const uint32_t original[] = {RED, MAGENTA};

/* The documented name of a texture 2 texels wide and 1 high, in a folder of the scratch folder. */
static const char *file_of(const char *folder, const uint32_t texels[2])
{
    char name[64];
    snprintf(name, sizeof name, "%s/%016llx.png", folder, pack_hash(2, 1, texels));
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

TEST(the_replacement_of_a_rave_cut_out_has_a_soft_edge_and_no_halo)
{
    static const uint32_t cut_out[] = {RED, 0};
    use_pack(cut_out, (struct picture){2, 1, (uint32_t[]){GREEN, 0x00FFFFFF}});
    stage_open(SCENE_RAVE);
    struct scene_state state = {
        .texture = scene_texture_create(
            stage, &(struct scene_texture_desc){2, 1, SCENE_ARGB8888, .levels = {cut_out}}),
        .filter = SCENE_MAG_LINEAR,
        .blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA},
    };
    struct scene_vertex corners[4];
    quad_corners(corners, whole, WHITE);
    scene_set_state(stage, &state);
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(18, 5), mixed(BLACK, GREEN, 1.5 - 2 * 18.5 / STAGE_SIZE), 2);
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

static uint32_t drawn_with(const uint32_t texels[2])
{
    stage_open(SCENE_WARP3D);
    stage_paste(stage_texture(2, 1, texels), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    uint32_t color = stage_pixel(5, 5);
    stage_close();
    return color;
}

/* The name is the folder, the hash in either case, and the rest. */
static void add_to_pack(const char *folder, bool in_capitals, const char *rest, uint32_t color)
{
    char name[128];
    mkdir(scratch_path(folder), 0777);
    snprintf(name, sizeof name, in_capitals ? "%s/%016llX%s" : "%s/%016llx%s", folder,
             pack_hash(2, 1, original), rest);
    ck_assert(tiny_png_write(scratch_path(name), 16, color, color));
}

TEST(a_file_may_have_capitals_a_description_and_folders_above_it)
{
    tp_set_option("texture_pack", scratch_path("artist"));
    tp_set_option("log_level", "info");
    mkdir(scratch_path("artist"), 0777);
    mkdir(scratch_path("artist/Level 1"), 0777);
    ck_assert_int_eq(symlink("..", scratch_path("artist/Level 1/loop")), 0);
    add_to_pack("artist/Level 1/walls", true, " - old brick.v2.PNG", GREEN);
    assert_rgb(drawn_with(original), GREEN, 0);
    ck_assert_ptr_nonnull(strstr(messages_take(), "artist has 1 replacement\n"));
}

TEST(one_line_tells_what_was_passed_over_and_the_plain_name_wins)
{
    tp_set_option("texture_pack", scratch_path("mixed"));
    add_to_pack("mixed", false, ".png", GREEN);
    add_to_pack("mixed", false, "_draft.png", BLUE);
    add_to_pack("mixed/old", false, ".png", BLUE);
    add_to_pack("mixed", false, ".dds", BLUE);
    add_to_pack("mixed", false, "0123456789abcdef.png", BLUE);
    add_to_pack("mixed/.git", false, ".png", BLUE);
    ck_assert_int_eq(mkfifo(scratch_path("mixed/0123456789abcdef.png"), 0666), 0);
    assert_rgb(drawn_with(original), GREEN, 0);
    ck_assert_int_eq(messages_count(), 1);
    const char *line = messages_take();
    static const char *const parts[] = {"has 1 replacement;",
                                        "1 not PNG (",
                                        ".dds)",
                                        "1 not named by 16",
                                        "2 named by the same hash",
                                        "1 not readable (0123456789abcdef.png)"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        ck_assert_msg(strstr(line, parts[i]), "no \"%s\" in %s", parts[i], line);
}

TEST(the_dump_folder_is_no_part_of_a_pack_around_it)
{
    tp_set_option("texture_pack", scratch_path("work"));
    tp_set_option("texture_dump", scratch_path("work/dump"));
    mkdir(scratch_path("work"), 0777);
    add_to_pack("work/dump", false, ".png", BLUE);
    add_to_pack("work/finished", false, "_sign.png", GREEN);
    assert_rgb(drawn_with(original), GREEN, 0);
    assert_nothing_logged();
}

TEST(dumping_into_the_pack_hides_no_artists_file)
{
    tp_set_option("texture_pack", scratch_path("both"));
    tp_set_option("texture_dump", scratch_path("both/."));
    add_to_pack("both", false, "_sign.png", GREEN);
    for (int run = 0; run < 2; run++)
        assert_rgb(drawn_with(original), GREEN, 0);
}

TEST(another_pack_may_be_chosen_in_mid_run)
{
    add_to_pack("first", false, ".png", GREEN);
    add_to_pack("second", false, ".png", BLUE);
    tp_set_option("texture_pack", scratch_path("first"));
    stage_open(SCENE_RAVE);
    struct scene_texture *texture = stage_texture(2, 1, original);
    stage_paste(texture, SCENE_NEAREST, whole);
    scene_end_frame(stage);
    tp_set_option("texture_pack", scratch_path("second"));
    scene_begin_frame(stage);
    stage_paste(texture, SCENE_NEAREST, (struct scene_rect){0, 0, 8, 8});
    scene_end_frame(stage);
    assert_rgb(stage_pixel(20, 20), GREEN, 0);
    assert_rgb(stage_pixel(1, 1), BLUE, 0);
}

TEST(a_png_may_not_inflate_beyond_its_size)
{
    mkdir(scratch_path("bomb"), 0777);
    tp_set_option("texture_pack", scratch_path("bomb"));
    ck_assert(tiny_png_write_bomb(file_of("bomb", original), 1 << 20));
    assert_rgb(drawn_with(original), RED, 0);
    assert_logged("is skipped");
}

TEST(a_replacement_larger_than_a_band_arrives_whole)
{
    enum { WIDTH = 2048, HEIGHT = 1024 };
    uint32_t *pixels = malloc(sizeof *pixels * WIDTH * HEIGHT);
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        pixels[i] = BLACK + (uint32_t)(i / WIDTH / (HEIGHT / STAGE_SIZE));
    use_pack(original, (struct picture){WIDTH, HEIGHT, pixels});
    free(pixels);
    stage_open(SCENE_CIF);
    stage_paste(stage_texture(2, 1, original), SCENE_NEAREST, whole);
    scene_end_frame(stage);
    for (int y = 0; y < STAGE_SIZE; y++)
        assert_rgb(stage_pixel(9, y), y, 0);
}

TEST(a_deep_dump_folder_is_made_and_a_torn_dump_is_written_again)
{
    tp_set_option("texture_dump", scratch_path("two/levels"));
    drawn_with(original);
    ck_assert_int_eq(truncate(file_of("two/levels", original), 40), 0);
    drawn_with(original);
    struct picture dumped = picture_load(file_of("two/levels", original));
    assert_argb(dumped.pixels[0], RED, 0);
    free(dumped.pixels);

    /* One that has been edited stays, even if the editor left something after its end. */
    add_to_pack("two/levels", false, ".png", GREEN);
    ck_assert_int_eq(truncate(file_of("two/levels", original), 4096), 0);
    drawn_with(original);
    dumped = picture_load(file_of("two/levels", original));
    assert_argb(dumped.pixels[0], GREEN, 0);
    free(dumped.pixels);
}

static uint32_t show_as(struct scene_texture *texture, const uint32_t texels[2])
{
    if (texels)
        scene_texture_update(texture, (struct scene_rect){0, 0, 2, 1}, texels);
    stage_paste(texture, SCENE_NEAREST, whole);
    scene_end_frame(stage);
    uint32_t shown = stage_pixel(1, 1);
    scene_begin_frame(stage);
    return shown;
}

TEST_EACH_API(a_restless_texture_is_replaced_once_it_rests_and_from_then_on_at_once)
{
    use_pack(original, (struct picture){1, 1, (uint32_t[]){GREEN}});
    stage_open(_i);
    struct scene_texture *texture = stage_texture(2, 1, (const uint32_t[]){BLUE, BLUE});
    for (int round = 0; round < 2; round++) {
        for (uint32_t i = 0; i < 20; i++)
            assert_rgb(show_as(texture, (const uint32_t[]){BLUE, BLACK + i}), BLUE, 0);
        assert_rgb(show_as(texture, original), round ? GREEN : RED, 0);
        show_as(texture, NULL);
        assert_rgb(show_as(texture, NULL), GREEN, 0);
    }
    scene_end_frame(stage);
}
