/* The five primitives as lists, strips and meshes, and which pixels they cover. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

#define PAINT_LIST(vertices) paint_list(vertices, COUNT_OF(vertices))
#define PAINT_STRIP(vertices) paint_strip(vertices, COUNT_OF(vertices))

static void use_flat(C3D_EPRIM primitive)
{
    set(C3D_ERS_PRIM_TYPE, primitive);
    set(C3D_ERS_SHADE_MODE, C3D_ESH_FLAT);
}

TEST(a_triangle_covers_the_pixels_whose_centres_it_holds_in_either_winding)
{
    C3D_VTCF corners[] = {vertex(2, 2, RED),    vertex(12.25F, 2, RED),    vertex(2, 12.25F, RED),
                          vertex(18, 2, GREEN), vertex(18, 12.25F, GREEN), vertex(28.25F, 2, GREEN),
                          vertex(0, 0, BLUE),   vertex(30, 30, BLUE)};
    PAINT_LIST(corners);
    for (int y = 0; y < 16; y++) {
        for (int x = 0; x < 16; x++) {
            bool inside = x >= 2 && y >= 2 && x + y + 1 < 14.25;
            expect_pixel(x, y, inside ? RED : BACKGROUND);
            expect_pixel(x + 16, y, inside ? GREEN : BACKGROUND);
        }
    }
    expect_equal(count_pixels(BLUE), 0);
}

TEST(a_flat_triangle_takes_its_newest_vertex)
{
    C3D_VTCF strip[] = {vertex(0, 0, WHITE), vertex(0, 16, WHITE), vertex(16, 0, RED),
                        vertex(16, 16, GREEN), vertex(32, 0, BLUE)};
    use_flat(C3D_EPRIM_TRI);
    PAINT_STRIP(strip);
    expect_pixel(2, 2, RED);
    expect_pixel(13, 13, GREEN);
    expect_pixel(18, 2, BLUE);
    expect_pixel(29, 13, BACKGROUND);
}

TEST(one_triangle_calls_draw_as_one_list_does)
{
    static uint32_t together[SIDE][PITCH];
    C3D_VTCF v[] = {vertex(1, 1, RED),  vertex(30, 3, GREEN), vertex(5, 29, BLUE),
                    vertex(31, 4, RED), vertex(6, 30, WHITE), vertex(31, 31, GREEN),
                    vertex(9, 9, BLUE), vertex(20, 9, BLACK), vertex(9, 20, YELLOW)};
    for (C3D_ESHADE shade = C3D_ESH_SOLID; shade <= C3D_ESH_SMOOTH; shade++) {
        set(C3D_ERS_SHADE_MODE, shade);
        PAINT_LIST(v);
        memcpy(together, pixels, sizeof together);
        clear_pixels(BACKGROUND);
        begin();
        expect_ok(ATI3DCIF_RenderPrimStrip(v, 3));
        expect_ok(ATI3DCIF_RenderPrimStrip(v + 3, 3));
        expect_ok(ATI3DCIF_RenderPrimList((void *[]){&v[6], &v[7], &v[8]}, 3));
        end();
        expect(memcmp(together, pixels, sizeof together) == 0);
    }
}

TEST(a_quad_list_goes_round_the_edge_and_takes_its_last_colour)
{
    C3D_VTCF list[] = {vertex(1, 2, WHITE),  vertex(9, 2, WHITE),  vertex(9, 7, WHITE),
                       vertex(1, 7, RED),    vertex(12, 2, WHITE), vertex(12, 9, WHITE),
                       vertex(20, 9, WHITE), vertex(20, 2, GREEN)};
    use_flat(C3D_EPRIM_QUAD);
    PAINT_LIST(list);
    expect_area(1, 2, 9, 7, RED);
    expect_area(12, 2, 20, 9, GREEN);
}

TEST(a_quad_is_split_between_its_second_and_fourth_vertices)
{
    C3D_VTCF list[] = {vertex(0, 0, WHITE), vertex(32, 0, BLACK), vertex(32, 32, WHITE),
                       vertex(0, 32, BLACK)};
    set(C3D_ERS_PRIM_TYPE, C3D_EPRIM_QUAD);
    PAINT_LIST(list);
    expect_pixel_near(16, 15, BLACK);
    expect_pixel_near(7, 8, mixed(BLACK, WHITE, 0.5));
}

TEST(a_quad_strip_zig_zags_and_takes_its_third_colour)
{
    C3D_VTCF strip[] = {vertex(1, 2, WHITE), vertex(1, 7, WHITE),  vertex(9, 2, RED),
                        vertex(9, 7, WHITE), vertex(20, 2, GREEN), vertex(20, 7, WHITE)};
    use_flat(C3D_EPRIM_QUAD);
    paint_strip(strip, 4);
    expect_area(1, 2, 9, 7, RED);
    PAINT_STRIP(strip);
    expect_area(9, 2, 20, 7, GREEN);
}

TEST(a_rectangle_reaches_from_its_first_vertex_to_its_fourth)
{
    C3D_VTCF list[] = {vertex(1, 2, WHITE),   vertex(30, 30, WHITE), vertex(NAN, NAN, WHITE),
                       vertex(9, 7, RED),     vertex(12, 20, WHITE), vertex(20, 20, WHITE),
                       vertex(12, 10, WHITE), vertex(20, 10, BLUE),  vertex(12, 25, WHITE),
                       vertex(20, 25, WHITE), vertex(12, 25, WHITE), vertex(20, 25.75F, BLUE)};
    use_flat(C3D_EPRIM_RECT);
    PAINT_LIST(list);
    expect_area(1, 2, 9, 7, RED);
    expect_equal(count_pixels(BLUE), 0); /* Upside down, and less than a pixel high. */

    C3D_VTCF strip[] = {vertex(1, 10, WHITE), vertex(NAN, NAN, WHITE), vertex(9, 10, WHITE),
                        vertex(9, 15, GREEN), vertex(20, 10, WHITE),   vertex(20, 18, YELLOW)};
    PAINT_STRIP(strip);
    expect_area(1, 10, 9, 15, GREEN);
    expect_area(9, 10, 20, 18, YELLOW);
}

TEST(a_rectangle_takes_its_gradients_from_the_top_right_vertex)
{
    uint32_t texels[] = {RED, GREEN, BLUE, YELLOW};
    use_map(map_of(C3D_ETF_RGB8888, 2, 2, texels));
    set(C3D_ERS_PRIM_TYPE, C3D_EPRIM_RECT);
    C3D_VTCF v[4];
    patch_corners(SQUARE(16, WHITE), v);
    v[2].s = v[2].t = NAN;
    for (int is_strip = 0; is_strip < 2; is_strip++) {
        clear_pixels(BACKGROUND);
        if (is_strip)
            paint_strip((C3D_VTCF[]){v[0], v[2], v[1], v[3]}, 4);
        else
            PAINT_LIST(v);
        for (int i = 0; i < 4; i++)
            expect_area(i % 2 * 8, i / 2 * 8, i % 2 * 8 + 8, i / 2 * 8 + 8, texels[i]);
    }
}

TEST(lines_are_one_pixel_wide_and_take_their_later_colour)
{
    C3D_VTCF v[] = {vertex(2.5F, 3.5F, WHITE), vertex(12.5F, 3.5F, RED), vertex(12.5F, 9.5F, GREEN),
                    vertex(20.5F, 9.5F, BLUE)};
    use_flat(C3D_EPRIM_LINE);
    PAINT_LIST(v);
    expect_area(2, 3, 12, 4, RED);
    expect_area(12, 9, 20, 10, BLUE);
    expect_equal(count_pixels(GREEN), 0);
    PAINT_STRIP(v);
    expect_area(12, 3, 13, 9, GREEN);
}

TEST(a_smooth_line_blends_its_ends)
{
    C3D_VTCF v[] = {vertex(0.5F, 0.5F, RED), vertex(20.5F, 20.5F, BLUE)};
    set(C3D_ERS_PRIM_TYPE, C3D_EPRIM_LINE);
    PAINT_LIST(v);
    for (int i = 0; i < 20; i++)
        expect_pixel_near(i, i, mixed(RED, BLUE, i / 20.0));
    expect_equal(count_pixels(BACKGROUND), SIDE * PITCH - 20);
}

TEST(each_point_is_one_pixel)
{
    C3D_VTCF v[] = {vertex(3, 4, RED), vertex(8.5F, 4.5F, GREEN), vertex(20.75F, 9.25F, BLUE)};
    set(C3D_ERS_PRIM_TYPE, C3D_EPRIM_POINT);
    for (int is_strip = 0; is_strip < 2; is_strip++) {
        clear_pixels(BACKGROUND);
        if (is_strip)
            PAINT_STRIP(v);
        else
            PAINT_LIST(v);
        expect_area(3, 4, 4, 5, RED);
        expect_area(8, 4, 9, 5, GREEN);
        expect_area(20, 9, 21, 10, BLUE);
    }
}

TEST(an_additive_mesh_hits_each_pixel_once)
{
    C3D_VTCF v[] = {vertex(0, 0, 0x202020), vertex(32, 0, 0x202020), vertex(32, 32, 0x202020),
                    vertex(0, 32, 0x202020), vertex(12.5F, 12.5F, 0x202020)};
    void *pointers[] = {&v[0], &v[1], NULL, &v[2], &v[3], &v[4]};
    C3D_UINT32 indices[] = {5, 0, 1, 5, 1, 3, 5, 3, 4, 5, 4, 0};
    clear_pixels(0);
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    begin();
    expect_ok(ATI3DCIF_RenderPrimMesh(pointers, indices, COUNT_OF(indices)));
    end();
    expect_area(0, 0, SIDE, SIDE, 0x202020);

    set(C3D_ERS_PRIM_TYPE, C3D_EPRIM_QUAD);
    begin();
    expect_ok(ATI3DCIF_RenderPrimMesh(pointers, (C3D_UINT32[]){0, 1, 3, 4}, 4));
    end();
    expect_area(0, 0, SIDE, SIDE, 0x404040);

    set(C3D_ERS_PRIM_TYPE, C3D_EPRIM_TRI);
    begin();
    for (size_t i = 0; i < COUNT_OF(indices); i += 3)
        expect_ok(ATI3DCIF_RenderPrimMesh(pointers, &indices[i], 3));
    end();
    expect_area(0, 0, SIDE, SIDE, 0x606060);
}

TEST(a_triangle_that_is_not_finite_spoils_no_other)
{
    const float wild[] = {NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < COUNT_OF(wild); i++) {
        C3D_VTCF bad[] = {vertex(0, 0, BLUE), vertex(wild[i], 0, BLUE), vertex(0, 30, BLUE)};
        clear_pixels(BACKGROUND);
        begin();
        draw(COLUMN(1, RED));
        expect_ok(ATI3DCIF_RenderPrimStrip(bad, 3));
        draw(COLUMN(5, GREEN));
        end();
        expect_area(1, 0, 2, SIDE, RED);
        expect_area(5, 0, 6, SIDE, GREEN);
        expect_equal(count_pixels(BLUE), 0);
    }
}

TEST(bad_arrays_are_refused_and_draw_nothing)
{
    C3D_VTCF v[4];
    patch_corners(WHOLE(RED), v);
    void *pointers[] = {&v[0], &v[1], &v[2], NULL};
    begin();
    draw(SQUARE(4, GREEN));
    expect_ok(ATI3DCIF_RenderPrimList(NULL, 0));
    expect_ok(ATI3DCIF_RenderPrimStrip(v, 2));
    expect_refusal(ATI3DCIF_RenderPrimStrip(NULL, 3), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_RenderPrimList(NULL, 3), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_RenderPrimList(pointers + 1, 3), C3D_EC_BADPARAM, "a vertex is");
    expect_refusal(ATI3DCIF_RenderPrimList(pointers, 4), C3D_EC_BADPARAM, "a vertex is");
    expect_refusal(ATI3DCIF_RenderPrimMesh(pointers, NULL, 3), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_RenderPrimMesh(NULL, (C3D_UINT32[]){0}, 1), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_RenderPrimMesh(pointers, (C3D_UINT32[]){0, 1, ~0U}, 3), C3D_EC_BADPARAM,
                   "wild index");
    expect_refusal(ATI3DCIF_RenderPrimStrip(v, ~0U), C3D_EC_BADPARAM, "more than 1000000");
    end();
    expect_area(0, 0, 4, 4, GREEN);
    expect_equal(count_pixels(RED), 0);
}
