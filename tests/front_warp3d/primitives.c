/* Triangles, lines and points from W3D_Vertex structures: coverage, shading, culling and stipple.
 */
#include <sys/mman.h>

#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static W3D_Triangle covering_triangle(uint32_t color)
{
    return (W3D_Triangle){vertex(0, 0, color), vertex(0, 2 * SIZE, color),
                          vertex(2 * SIZE, 0, color), NULL, NULL};
}

static void add_up(void)
{
    enable(W3D_BLENDING);
    ok(W3D_SetBlendMode(context, W3D_ONE, W3D_ONE));
}

TEST(a_triangle_covers_the_pixel_centres_inside_it)
{
    W3D_Triangle triangle = {vertex(1, 1, RED), vertex(5.2F, 1, RED), vertex(1, 5.2F, RED), NULL,
                             NULL};
    ok(W3D_DrawTriangle(context, &triangle));
    expect_row(0, "......");
    expect_row(1, ".RRRR.");
    expect_row(4, ".R....");
    expect_equal(count_of(RED), 10);
}

TEST(gouraud_colour_is_linear_on_the_screen_whatever_w_is)
{
    W3D_Triangle triangle = covering_triangle(0x00FF0000);
    triangle.v2.color = color_of(GREEN);
    triangle.v3.color = color_of(BLUE);
    triangle.v2.w = 0.1F;
    enable(W3D_PERSPECTIVE);
    ok(W3D_DrawTriangle(context, &triangle));
    double across = 5.5 / 32;
    double down = 11.5 / 32;
    assert_argb(pixel(5, 11), argb_of(1 - across - down, down, across, across + down), 1);
}

TEST(without_gouraud_everything_takes_the_current_colour)
{
    disable(W3D_GOURAUD);
    draw_quad(quad_of(0, 0, 1, 1, RED), NULL);
    ok(W3D_SetCurrentColor(context, &(W3D_Color){0, 1, 0, 1}));
    draw_quad(quad_of(1, 0, 2, 1, RED), NULL);
    ok(W3D_SetCurrentColor(context, &(W3D_Color){0, 0, 1, 1}));
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(2, 0, RED), NULL, 1}));
    ok(W3D_DrawLine(context, &(W3D_Line){vertex(3, 0, RED), vertex(5, 0, RED), .linewidth = 1}));
    expect_row(0, "WGBBB.");
}

TEST(fans_and_strips_hit_each_pixel_once_in_either_form)
{
    const uint32_t dim = 0x00000010;
    W3D_Vertex fan[] = {vertex(7.5F, 7.5F, dim), vertex(0, 0, dim),  vertex(16, 0, dim),
                        vertex(16, 16, dim),     vertex(0, 16, dim), vertex(0, 0, dim)};
    W3D_Vertex strip[] = {vertex(0, 0, dim),  vertex(0, 16, dim), vertex(5, 0, dim),
                          vertex(9, 16, dim), vertex(16, 0, dim), vertex(16, 16, dim)};
    W3D_Vertex *fan_pointers[6];
    W3D_Vertex *strip_pointers[6];
    for (int i = 0; i < 6; i++) {
        fan_pointers[i] = &fan[i];
        strip_pointers[i] = &strip[5 - i];
    }
    add_up();
    ok(W3D_DrawTriFan(context, &(W3D_Triangles){6, fan, NULL, NULL}));
    ok(W3D_DrawTriStrip(context, &(W3D_Triangles){6, strip, NULL, NULL}));
    ok(W3D_DrawTriFanV(context, &(W3D_TrianglesV){6, fan_pointers, NULL, NULL}));
    ok(W3D_DrawTriStripV(context, &(W3D_TrianglesV){6, strip_pointers, NULL, NULL}));
    ok(W3D_DrawTriangleV(context, &(W3D_TriangleV){&fan[1], &fan[2], &fan[3], NULL, NULL}));
    ok(W3D_DrawTriangleV(context, &(W3D_TriangleV){&fan[1], &fan[3], &fan[4], NULL, NULL}));
    ok(W3D_DrawTriFan(context, &(W3D_Triangles){3, &fan[1], NULL, NULL}));
    ok(W3D_DrawTriStrip(context, &(W3D_Triangles){3, &fan[3], NULL, NULL}));
    expect_equal(count_of(BLACK | 6 * dim), SIZE * SIZE);
}

TEST(too_few_too_many_or_missing_vertices_are_refused)
{
    struct quad quad = whole_quad(RED);
    W3D_Vertex *pointers[] = {&quad.v[0], &quad.v[1], &quad.v[2], NULL};
    refused(W3D_DrawTriFan(context, &(W3D_Triangles){2, quad.v, NULL, NULL}), W3D_ILLEGALINPUT);
    refused(W3D_DrawTriStrip(context, &(W3D_Triangles){-1, quad.v, NULL, NULL}), W3D_ILLEGALINPUT);
    refused(W3D_DrawTriStrip(context, &(W3D_Triangles){INT32_MAX, quad.v, NULL, NULL}),
            W3D_ILLEGALINPUT);
    refused(W3D_DrawTriFan(context, &(W3D_Triangles){3, NULL, NULL, NULL}), W3D_ILLEGALINPUT);
    refused(W3D_DrawTriFanV(context, &(W3D_TrianglesV){4, pointers, NULL, NULL}), W3D_ILLEGALINPUT);
    refused(W3D_DrawTriStripV(context, &(W3D_TrianglesV){3, NULL, NULL, NULL}), W3D_ILLEGALINPUT);
    refused(W3D_DrawTriangleV(context, &(W3D_TriangleV){.v1 = quad.v}), W3D_ILLEGALINPUT);
    refused(W3D_DrawLineStrip(context, &(W3D_Lines){1, quad.v, .linewidth = 1}), W3D_ILLEGALINPUT);
    refused(W3D_DrawLineLoop(context, &(W3D_Lines){2, NULL, .linewidth = 1}), W3D_ILLEGALINPUT);
    expect_equal(count_of(BLACK), SIZE * SIZE);
}

TEST(a_triangle_that_is_nowhere_spoils_no_other)
{
    W3D_Triangle lost = covering_triangle(WHITE);
    draw_quad(quad_of(0, 0, 1, 1, RED), NULL);
    lost.v1.x = NAN;
    ok(W3D_DrawTriangle(context, &lost));
    lost.v1.x = -INFINITY;
    ok(W3D_DrawTriangle(context, &lost));
    draw_quad(quad_of(1, 0, 2, 1, GREEN), NULL);
    W3D_FlushFrame(context);
    draw_quad(quad_of(2, 0, 3, 1, BLUE), NULL);
    expect_row(0, "RGB.");
    expect_equal(count_of(WHITE), 0);
}

TEST(fields_that_the_state_does_not_use_may_hold_anything)
{
    static const float rubbish[] = {0, -3, NAN, INFINITY};
    disable(W3D_TEXMAPPING);
    enable(W3D_PERSPECTIVE);
    for (int i = 0; i < 4; i++) {
        struct quad quad = quad_of((float)i, 0, (float)i + 1, 1, GREEN);
        for (W3D_Vertex *corner = quad.v; corner < quad.v + 4; corner++) {
            corner->z = corner->w = corner->u = corner->v = corner->tex3d = corner->l = rubbish[i];
            corner->spec = (W3D_ColorRGB){1, rubbish[i], 1};
        }
        draw_quad(quad, (W3D_Texture *)0x1234);
    }
    expect_row(0, "GGGG.");
}

TEST(specular_is_added_after_texturing_and_before_fog)
{
    struct quad quad = whole_quad(0x80FFFFFF);
    for (W3D_Vertex *corner = quad.v; corner < quad.v + 4; corner++) {
        corner->spec = (W3D_ColorRGB){0.2F, 0.4F, 0.9F};
        corner->w = 0.75F;
    }
    W3D_Texture *texture = solid_texture(0x80333333);
    enable(W3D_SPECULAR);
    draw_quad(quad, texture);
    assert_argb(pixel(3, 3), argb_of(0.4, 0.6, 1, 0.5), 1);
    enable(W3D_FOGGING);
    ok(W3D_SetFogParams(context, &(W3D_Fog){.fog_start = 1}, W3D_FOG_INTERPOLATED));
    draw_quad(quad, texture);
    assert_argb(pixel(3, 3), argb_of(0.3, 0.45, 0.75, 0.5), 1);
}

TEST(culling_drops_back_faces_but_no_line_or_point)
{
    W3D_Triangle counterclockwise = covering_triangle(RED);
    enable(W3D_CULLFACE);
    ok(W3D_DrawTriangle(context, &counterclockwise));
    fill(GREEN);
    expect_equal(count_of(RED), SIZE * SIZE);

    W3D_SetFrontFace(context, W3D_CW);
    W3D_SetFrontFace(context, 2);
    assert_logged("W3D_SetFrontFace");
    fill(GREEN);
    ok(W3D_DrawTriangle(context, &counterclockwise));
    expect_equal(count_of(GREEN), SIZE * SIZE);

    fill(GREEN);
    context->FrontFaceOrder = W3D_CCW;
    fill(BLUE);
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(0, 0, RED), NULL, 1}));
    ok(W3D_DrawLine(context, &(W3D_Line){vertex(1, 0, RED), vertex(2, 0, RED), .linewidth = 1}));
    ok(W3D_DrawLine(context, &(W3D_Line){vertex(2, 0, RED), vertex(1, 0, RED), .linewidth = 1}));
    expect_row(0, "RRRG");
    disable(W3D_CULLFACE);
    fill(BLUE);
    expect_equal(count_of(BLUE), SIZE * SIZE);
}

/* --- Points and lines --- */

TEST(a_points_size_is_its_diameter_and_at_least_one)
{
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(1.5F, 2.5F, RED), NULL, 0}));
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(5.5F, 2.5F, GREEN), NULL, 3}));
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(10, 2, BLUE), NULL, 4}));
    expect_row(2, ".R..GGG.BBBB.");
    expect(count_of(RED) == 1 && count_of(GREEN) == 9 && count_of(BLUE) == 16);
}

TEST(a_line_has_its_width_and_leaves_out_its_last_pixel)
{
    ok(W3D_DrawLine(context, &(W3D_Line){vertex(1, 1, RED), vertex(5, 1, RED), .linewidth = 1}));
    ok(W3D_DrawLine(context, &(W3D_Line){vertex(9.5F, 0.5F, GREEN), vertex(9.5F, 6.5F, GREEN),
                                         .linewidth = 3}));
    expect_row(1, ".RRRR...GGG.");
    expect(count_of(RED) == 4 && count_of(GREEN) == 18);
}

TEST(a_strip_stays_open_and_a_loop_closes_with_each_pixel_hit_once)
{
    const uint32_t dim = 0x00000040;
    W3D_Vertex corners[] = {vertex(1, 1, dim), vertex(6, 1, dim), vertex(6, 6, dim),
                            vertex(1, 6, dim)};
    add_up();
    ok(W3D_DrawLineStrip(context, &(W3D_Lines){4, corners, .linewidth = 1}));
    expect(count_of(BLACK | dim) == 15 && pixel(1, 3) == BLACK);
    clear(BLACK);
    ok(W3D_DrawLineLoop(context, &(W3D_Lines){4, corners, .linewidth = 1}));
    expect(count_of(BLACK | dim) == 20 && pixel(1, 3) != BLACK);
}

TEST(lines_and_points_are_shaded_textured_fogged_and_depth_tested)
{
    W3D_Texture *texture = texture_of(2, 1, (uint32_t[]){RED, GREEN});
    W3D_Line line = {vertex(0.5F, 0.5F, BLACK), vertex(8.5F, 0.5F, BLUE), .linewidth = 1};
    ok(W3D_DrawLine(context, &line));
    assert_argb(pixel(2, 0), argb_of(0, 0, 0.25, 1), 1);

    line.tex = texture;
    line.v1.u = 0.1F;
    line.v2.u = 2.1F;
    W3D_Point point = {vertex(9, 0, WHITE), texture, 1};
    point.v1.u = 1.5F;
    ok(W3D_DrawLine(context, &line));
    ok(W3D_DrawPoint(context, &point));
    expect_row(0, "RRRRGGGG.G.");

    ok(W3D_AllocZBuffer(context));
    W3D_WriteZPixel(context, 1, 0, &(W3D_Double){0});
    ok(W3D_SetFogParams(context, &(W3D_Fog){4, 2, 0, {0, 0, 1}}, W3D_FOG_INTERPOLATED));
    enable(W3D_FOGGING | W3D_ZBUFFER);
    ok(W3D_DrawLine(context, &line));
    ok(W3D_DrawPoint(context, &point));
    expect_row(0, "BRBBBBBB.B.");
}

/* --- Stipple --- */

TEST(line_stipple_starts_at_bit_0_repeats_and_runs_on_through_a_strip)
{
    ok(W3D_DrawLine(context,
                    &(W3D_Line){vertex(0, 0, RED), vertex(16, 0, RED), NULL, 1, TRUE, 0x800D, 1}));
    expect_row(0, "R.RR...........R");
    W3D_Vertex points[] = {vertex(0, 1, RED), vertex(3, 1, RED), vertex(12, 1, RED)};
    ok(W3D_DrawLineStrip(context, &(W3D_Lines){3, points, NULL, 1, TRUE, 0x000D, 2}));
    expect_row(1, "RR..RRRR....");
    ok(W3D_DrawLineStrip(context, &(W3D_Lines){3, points, NULL, 1, FALSE, 0x000D, 2}));
    expect_row(1, "RRRRRRRRRRRR");
}

TEST(polygon_stipple_tiles_from_the_top_left_and_is_read_at_each_call)
{
    static UBYTE pattern[128];
    memset(pattern, 0, sizeof pattern);
    pattern[4] = 0xB0;
    pattern[5] = 0x01;
    W3D_Triangle triangle = covering_triangle(RED);
    triangle.st_pattern = pattern;
    ok(W3D_DrawTriangle(context, &triangle));
    pattern[4] = 0x40;
    pattern[5] = 0;
    ok(W3D_DrawTriStrip(context, &(W3D_Triangles){4, whole_quad(GREEN).v, NULL, pattern}));
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(5, 1, BLUE), NULL, 1}));
    expect_row(1, "RGRR.B.........R");
    expect_equal(count_of(BLACK), SIZE * SIZE - 6);

    disable(W3D_POLYGON_STIPPLE);
    ok(W3D_DrawTriangle(context, &triangle));
    expect_equal(count_of(RED), SIZE * SIZE);
}

TEST(a_constant_pattern_is_no_rubbish)
{
    static const UBYTE pattern[128] = {0x50};
    ok(W3D_DrawTriStrip(context, &(W3D_Triangles){4, whole_quad(RED).v, NULL, (UBYTE *)pattern}));
    expect_row(0, ".R.R.");
}

/* Cow3D never sets these fields; they held small numbers, return addresses and envp. */
TEST(rubbish_in_the_stipple_fields_draws_solid)
{
    UBYTE *guard = mmap(NULL, 4096, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    void *addresses[16] = {[3] = addresses};
    const uintptr_t rubbish[] = {
        1,
        0x3F800000,
        UINTPTR_MAX,
        (uintptr_t)guard,
        (uintptr_t)addresses,
        (uintptr_t)covering_triangle,
    };
    for (size_t i = 0; i < COUNT_OF(rubbish); i++) {
        clear(BLACK);
        ok(W3D_DrawTriStrip(context,
                            &(W3D_Triangles){4, whole_quad(RED).v, NULL, (UBYTE *)rubbish[i]}));
        expect_equal(count_of(RED), SIZE * SIZE);
    }
    assert_logged("st_pattern");
    munmap(guard, 4096);

    ok(W3D_DrawLine(context,
                    &(W3D_Line){vertex(0, 0, BLUE), vertex(4, 0, BLUE), NULL, 1, 0x7FFC, 0, 1}));
    ok(W3D_DrawLine(context,
                    &(W3D_Line){vertex(4, 0, BLUE), vertex(8, 0, BLUE), NULL, 1, TRUE, 0, 21993}));
    expect_row(0, "BBBBBBBBR");
}

TEST(the_setting_can_trust_or_ignore_every_pattern)
{
    UBYTE pattern[128];
    for (size_t i = 0; i < sizeof pattern; i++)
        pattern[i] = (UBYTE)(0xA0 + i);
    struct quad quad = whole_quad(RED);
    W3D_Triangles strip = {4, quad.v, NULL, pattern};
    restage_with("warp3d_stipple", "on");
    ok(W3D_DrawTriStrip(context, &strip));
    expect_row(0, "R.R.....R.R....R");
    expect_equal(W3D_Query(context, W3D_Q_DRAW_POLY_ST, 0), W3D_FULLY_SUPPORTED);

    restage_with("warp3d_stipple", "off");
    memset(pattern, 0xAA, sizeof pattern);
    ok(W3D_DrawTriStrip(context, &strip));
    expect_equal(count_of(RED), SIZE * SIZE);
    expect_equal(W3D_Query(context, W3D_Q_DRAW_POLY_ST, 0), W3D_NOT_SUPPORTED);
    expect_equal(W3D_Query(context, W3D_Q_STIPPLE_POLYGON, 0), W3D_NOT_SUPPORTED);
}

TEST(v5s_stipple_states_apply_the_parameters)
{
    UBYTE pattern[128] = {0xA0};
    ok(W3D_SetParameter(context, W3D_STIPPLE_POLYGON, pattern));
    ok(W3D_SetParameter(context, W3D_STIPPLE_LINE, &(UWORD){0x0002}));
    ok(W3D_SetParameter(context, W3D_STIPPLE_LINE_FACTOR, &(ULONG){3}));
    pattern[0] = 0;
    enable(W3D_POLYGON_STIPPLE | W3D_LINE_STIPPLE);
    ok(W3D_DrawLine(context, &(W3D_Line){vertex(0, 1, BLUE), vertex(8, 1, BLUE), .linewidth = 1}));
    fill(RED);
    expect_row(0, "R.R.....");
    expect_row(1, "...BBB..");
}

/* --- Batching --- */

TEST(thousands_of_calls_with_changing_textures_make_a_handful_of_draws)
{
    W3D_Texture *textures[] = {solid_texture(RED), solid_texture(GREEN), solid_texture(BLUE)};
    W3D_FlushFrame(context);
    for (int i = 0; i < 5000; i++) {
        float x = (float)(i / 4 % 3);
        enable(W3D_TEXMAPPING);
        ok(W3D_SetZCompareMode(context, W3D_Z_NEVER + i % 8));
        ok(W3D_SetTexEnv(context, textures[i % 3], W3D_REPLACE, NULL));
        ok(W3D_DrawTriangle(context,
                            &(W3D_Triangle){vertex(x, 0, WHITE), vertex(x + 1.4F, 0, WHITE),
                                            vertex(x, 1.4F, WHITE), textures[i / 4 % 3], NULL}));
    }
    W3D_FlushFrame(context);
    expect_row(0, "RGB.");
    expect_equal(tp_counter_last_frame(TP_COUNTER_TRIANGLES), 5000);
    expect(tp_counter_last_frame(TP_COUNTER_DRAWS) <= 10);
}

TEST(an_unset_width_or_size_is_one_pixel)
{
    const float rubbish[] = {3e13F, INFINITY, NAN, -7};
    for (size_t i = 0; i < COUNT_OF(rubbish); i++) {
        clear(BLACK);
        W3D_Line line = {vertex(0.5F, 2.5F, RED), vertex(4.5F, 2.5F, RED), .linewidth = rubbish[i]};
        ok(W3D_DrawLine(context, &line));
        ok(W3D_DrawPoint(context, &(W3D_Point){vertex(8.5F, 8.5F, BLUE), NULL, rubbish[i]}));
        expect_equal(count_of(RED), 4);
        expect_equal(count_of(BLUE), 1);
    }
}

TEST(no_vertices_draw_nothing_in_silence)
{
    ok(W3D_DrawTriFan(context, &(W3D_Triangles){0}));
    ok(W3D_DrawTriStripV(context, &(W3D_TrianglesV){0}));
    ok(W3D_DrawLineStrip(context, &(W3D_Lines){0}));
    ok(W3D_DrawArray(context, W3D_PRIMITIVE_TRIFAN, 0, 0));
    ok(W3D_DrawElements(context, W3D_PRIMITIVE_TRIFAN, W3D_INDEX_UBYTE, 0, memory));
    expect_equal(count_of(BLACK), SIZE * SIZE);
}

TEST(a_pattern_of_all_ones_shares_a_draw_with_no_pattern)
{
    UBYTE pattern[128];
    memset(pattern, 0xFF, sizeof pattern);
    W3D_Triangles patterned = {4, (struct quad[]){quad_of(0, 0, 4, 1, RED)} -> v, NULL, pattern};
    uint64_t before = tp_counter_total(TP_COUNTER_DRAWS);
    draw_quad(quad_of(0, 1, 4, 2, GREEN), NULL);
    ok(W3D_DrawTriStrip(context, &patterned));
    expect_row(0, "RRRR.");
    expect_equal(tp_counter_total(TP_COUNTER_DRAWS) - before, 1);

    ok(W3D_DrawTriStrip(context, &patterned));
    clear(BLACK);
    memset(pattern, 0xAA, sizeof pattern);
    ok(W3D_DrawTriStrip(context, &patterned));
    expect_row(0, "R.R..");
}
