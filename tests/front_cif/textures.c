/* Registering and selecting textures, and their texels as live memory. */
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

TEST(each_size_of_the_structure_is_read_to_its_end_and_no_further)
{
    const size_t sizes[] = {offsetof(C3D_TMAP, htxpalTexPalette), offsetof(C3D_TMAP, bClampS),
                            offsetof(C3D_TMAP, eTexTiling), sizeof(C3D_TMAP)};
    size_t page = (size_t)sysconf(_SC_PAGESIZE);
    uint8_t *pages =
        mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    expect_equal(mprotect(pages + page, page, PROT_NONE), 0);
    C3D_TMAP map = map_of(C3D_ETF_RGB8888, 2, 1, (uint32_t[]){RED, GREEN});
    map.bClampS = TRUE;
    set(C3D_ERS_TMAP_EN, TRUE);

    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        C3D_HTX texture;
        map.u32Size = sizes[i];
        expect_ok(ATI3DCIF_TextureReg(memcpy(pages + page - sizes[i], &map, sizes[i]), &texture));
        set_pointer(C3D_ERS_TMAP_SELECT, texture);
        paint((struct patch){0, 0, 4, 4, WHITE, .repeats = 2});
        expect_pixel_near(0, 0, RED);
        expect_pixel_near(2, 0, i >= 2 ? GREEN : RED);
    }
    munmap(pages, 2 * page);
}

static void expect_map_refused(C3D_TMAP map, const char *text)
{
    C3D_HTX texture = pixels;
    expect_refusal(ATI3DCIF_TextureReg(&map, &texture), C3D_EC_BADPARAM, text);
    expect(texture == NULL);
}

TEST(a_bad_map_is_refused)
{
    C3D_TMAP map = plain_map(RED);
    C3D_HTX texture;
    expect_refusal(ATI3DCIF_TextureReg(NULL, &texture), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_TextureReg(&map, NULL), C3D_EC_BADPARAM, "NULL");
    expect_map_refused(map_of(0, 2, 2, pixels), "no texel format");
    expect_map_refused(map_of(5, 2, 2, pixels), "no texel format");
    expect_map_refused(map_of(~0U, 2, 2, pixels), "no texel format");
    expect_map_refused(map_of(C3D_ETF_Y8, 2048, 2, pixels), "more than 1024");
    expect_map_refused(map_of(C3D_ETF_Y8, 2, 1 << 30, pixels), "more than 1024");
    expect_map_refused(map_of(C3D_ETF_Y8, 2, 2, NULL), "cannot be read");
    expect_map_refused(map_of(C3D_ETF_YUV422, 1, 2, pixels), "two texels");
    const uint32_t sizes[] = {0, 4, sizeof map - 1, sizeof map + 8, ~0U};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        map.u32Size = sizes[i];
        expect_map_refused(map, "u32Size");
    }
}

TEST(the_largest_texture_has_all_its_texels)
{
    uint8_t *texels = calloc(1024, 1024);
    texels[1024 * 1024 - 1] = 0xFF;
    use_map(map_of(C3D_ETF_Y8, 1024, 1024, texels));
    paint((struct patch){-1000, -1000, 24, 24, .color = WHITE});
    expect_area(23, 23, 24, 24, WHITE);
    free(texels);
}

TEST(selecting_null_or_a_stale_texture_keeps_the_selection)
{
    C3D_HTX stale = use_map(plain_map(RED));
    expect_ok(ATI3DCIF_TextureUnreg(stale));
    expect_refusal(try_set_pointer(C3D_ERS_TMAP_SELECT, stale), C3D_EC_BADPARAM, "not a texture");
    expect_refusal(ATI3DCIF_TextureUnreg(stale), C3D_EC_GENFAIL, "not a texture");
    expect_refusal(ATI3DCIF_TextureUnreg(NULL), C3D_EC_GENFAIL, "not a texture");

    use_map(plain_map(GREEN));
    set_pointer(C3D_ERS_TMAP_SELECT, NULL);
    expect_refusal(try_set_pointer(C3D_ERS_TMAP_SELECT, stale), C3D_EC_BADPARAM, "not a texture");
    expect_refusal(try_set_pointer(C3D_ERS_COMPOSITE_SELECT, pixels), C3D_EC_BADPARAM, "not a");
    paint(WHOLE(WHITE));
    expect_pixel(5, 5, GREEN);
}

TEST(an_unregistered_texture_stays_in_earlier_draws_and_leaves_the_shade_after)
{
    uint32_t *texel = malloc(sizeof *texel);
    *texel = RED;
    C3D_HTX texture = use_map(map_of(C3D_ETF_RGB8888, 1, 1, texel));
    begin();
    draw(COLUMN(0, BLUE));
    expect_ok(ATI3DCIF_TextureUnreg(texture));
    free(texel);
    draw(COLUMN(1, BLUE));
    assert_logged("not selected");
    use_map(plain_map(GREEN));
    draw(COLUMN(2, BLUE));
    end();
    expect_pixel(0, 0, RED);
    expect_pixel(1, 0, BLUE);
    expect_pixel(2, 0, GREEN);
}

TEST(a_texture_registered_empty_shows_each_refill)
{
    uint32_t texels[4] = {0};
    use_map(map_of(C3D_ETF_RGB8888, 2, 2, texels));
    for (int x = 0; x < 3; x++) {
        texels[3] = 0xFFU << 8 * x;
        paint(COLUMN(x, WHITE));
    }
    expect_area(0, 16, 1, 32, BLUE);
    expect_area(1, 16, 2, 32, GREEN);
    expect_area(2, 16, 3, 32, RED);
    paint(COLUMN(3, WHITE));
    expect_equal(tp_counter_last_frame(TP_COUNTER_TEXTURE_BYTES), 0);
}

TEST(load_object_refills_a_texture_inside_a_block)
{
    uint32_t texels[] = {RED, RED};
    use_map(map_of(C3D_ETF_RGB8888, 1, 2, texels));
    begin();
    draw(COLUMN(0, WHITE));
    expect_ok(ATI3DCIF_LoadObject(&(uint32_t){GREEN}, &texels[1], 4));
    draw(COLUMN(1, WHITE));
    end();
    expect_equal(texels[1], GREEN);
    expect_area(1, 16, 2, 32, GREEN);
    expect_equal(count_pixels(RED), 48);

    expect_ok(ATI3DCIF_LoadObject(pixels, texels, 0));
    expect_refusal(ATI3DCIF_LoadObject(NULL, texels, 4), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_LoadObject(texels, NULL, 4), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_LoadObject(texels, (void *)-8, 16), C3D_EC_BADPARAM, "no surface");
}

TEST(load_object_takes_its_turn_among_the_draws_into_a_target)
{
    uint32_t copied = 0;
    begin();
    draw(SQUARE(8, RED));
    expect_ok(ATI3DCIF_LoadObject(&pixels[1][1], &copied, 4));
    expect_ok(ATI3DCIF_LoadObject((uint32_t[]){GREEN, GREEN}, &pixels[2][2], 8));
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    draw((struct patch){3, 2, 4, 3, .color = RED});
    end();
    assert_rgb(copied, RED, 0);
    expect_area(2, 2, 3, 3, GREEN);
    expect_area(3, 2, 4, 3, YELLOW);
}

/* Also when a copy out of that memory comes between, for which the block lets go of it. */
TEST_EACH(what_a_block_draws_into_texture_memory_shows_in_that_block, 2)
{
    _Alignas(8) uint32_t texels[8 * 8] = {0};
    use_map(map_of(C3D_ETF_RGB8888, 8, 8, texels));
    begin();
    draw(COLUMN(31, WHITE));
    set_pointer(C3D_ERS_SURF_DRAW_PTR, texels);
    set(C3D_ERS_SURF_DRAW_PITCH, 8);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, 7, 7);
    set(C3D_ERS_TMAP_EN, FALSE);
    draw(SQUARE(2, GREEN));
    if (_i)
        expect_ok(ATI3DCIF_LoadObject(texels, &(uint32_t){0}, sizeof(uint32_t)));
    set_pointer(C3D_ERS_SURF_DRAW_PTR, pixels);
    set(C3D_ERS_SURF_DRAW_PITCH, PITCH);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, SIDE - 1, SIDE - 1);
    set(C3D_ERS_TMAP_EN, TRUE);
    draw(WHOLE(WHITE));
    end();
    expect_area(0, 0, 8, 8, GREEN);
}

TEST(each_of_500_textures_shows_its_own_image)
{
    static uint32_t texels[500];
    static C3D_HTX textures[COUNT_OF(texels)];
    for (uint32_t i = 0; i < COUNT_OF(texels); i++) {
        texels[i] = i * 0x8353;
        textures[i] = use_map(map_of(C3D_ETF_RGB8888, 1, 1, &texels[i]));
    }
    begin();
    for (size_t i = 0; i < COUNT_OF(texels); i++) {
        int x = i % SIDE;
        int y = i / SIDE;
        set_pointer(C3D_ERS_TMAP_SELECT, textures[i]);
        draw((struct patch){x, y, x + 1, y + 1, .color = WHITE});
    }
    end();
    for (size_t i = 0; i < COUNT_OF(texels); i++)
        expect_pixel(i % SIDE, i / SIDE, texels[i]);
}

TEST(thousands_of_calls_and_state_sets_make_one_draw)
{
    C3D_HTX textures[8];
    for (uint32_t i = 0; i < COUNT_OF(textures); i++)
        textures[i] = use_map(plain_map(i * 0x20));
    use_depth(C3D_EZCMP_LEQUAL);
    begin();
    for (int i = 0; i < 5000; i++) {
        C3D_VTCF corners[] = {vertex(0, 0, WHITE), vertex(2, 0, WHITE), vertex(0, 2, WHITE)};
        set_pointer(C3D_ERS_TMAP_SELECT, textures[i / 3 % COUNT_OF(textures)]);
        set(C3D_ERS_TMAP_EN, FALSE);
        set(C3D_ERS_TMAP_EN, TRUE);
        set(C3D_ERS_SHADE_MODE, C3D_ESH_SOLID + i % 3);
        set(C3D_ERS_SOLID_CLR, i);
        set_rect(C3D_ERS_SURF_SCISSOR, 0, 0, SIDE - 1, SIDE - 1);
        expect_ok(ATI3DCIF_RenderPrimStrip(corners, 3));
    }
    end();
    expect_pixel(0, 0, 4999 / 3 % COUNT_OF(textures) * 0x20);
    expect_equal(tp_counter_last_frame(TP_COUNTER_TRIANGLES), 5000);
    expect(tp_counter_last_frame(TP_COUNTER_DRAWS) <= 3); /* The stream has room for so many. */
    expect_equal(tp_counter_last_frame(TP_COUNTER_READBACKS), 1);
}

static void *register_and_unregister(void *failures)
{
    C3D_TMAP map = map_of(C3D_ETF_RGB8888, 1, 1, &(uint32_t){RED});
    for (int i = 0; i < 2000; i++) {
        C3D_HTX texture;
        *(int *)failures += ATI3DCIF_TextureReg(&map, &texture) != C3D_EC_OK ||
                            ATI3DCIF_TextureUnreg(texture) != C3D_EC_OK;
    }
    return NULL;
}

TEST(a_loading_thread_does_not_disturb_the_drawing_one)
{
    C3D_HTX texture = use_map(plain_map(0x010101));
    clear_pixels(0);
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    pthread_t loader;
    int failures = 0;
    expect_equal(pthread_create(&loader, NULL, register_and_unregister, &failures), 0);
    begin();
    for (int i = 0; i < 100 * SIDE; i++) {
        set_pointer(C3D_ERS_TMAP_SELECT, texture);
        draw((struct patch){i % SIDE, 0, i % SIDE + 1, 1, .color = WHITE});
    }
    end();
    pthread_join(loader, NULL);
    expect_equal(failures, 0);
    expect_area(0, 0, SIDE, 1, 100 * 0x010101);
}
