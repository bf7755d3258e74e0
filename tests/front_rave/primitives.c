/* Which pixels points, lines, triangles, arrays and meshes cover. */
#include "tests/front_rave/rig.h"

USE_RIG()

/* Premultiplied with no alpha, it adds: a pixel that is hit twice shows. */
#define GLOW 0x00404040U

TEST(a_triangle_interpolates_colour_at_pixel_centres)
{
    TQAVGouraud v[] = {vertex(0, 0, 0, RED), vertex(SIZE, 0, 0, GREEN), vertex(0, SIZE, 0, BLUE)};
    v[1].invW = 0.01F; /* Colour is linear on the screen. */
    begin();
    QADrawTriGouraud(context, &v[0], &v[1], &v[2], kQATriFlags_None);
    finish();
    expect_pixel(10, 4, argb_of(1 - 15.0 / SIZE, 10.5 / SIZE, 4.5 / SIZE, 1));
    expect_pixel(20, 20, CLEAR);
}

TEST(top_and_left_edges_own_their_pixels)
{
    gouraud_frame(quad_of(2.5F, 3.5F, 6.5F, 8.5F, 0, RED));
    expect_equal(count_pixels(RED), 4 * 5);
    expect_pixel(2, 3, RED);
    expect_pixel(5, 7, RED);
}

TEST(neither_winding_nor_the_backfacing_flag_culls)
{
    TQAVGouraud v[] = {vertex(0, 0, 0, RED), vertex(99, 0, 0, RED), vertex(0, 99, 0, RED)};
    for (int turn = 0; turn < 2; turn++) {
        begin();
        QADrawTriGouraud(context, &v[0], &v[1 + turn], &v[2 - turn], kQATriFlags_Backfacing);
        expect_color(finish(), RED);
    }
}

TEST(a_point_is_a_square_of_the_width)
{
    TQAVGouraud point = vertex(10.5F, 20.5F, 0, GREEN);
    for (int width = 1; width <= 5; width += 2) {
        set_float(kQATag_Width, (float)width);
        begin();
        QADrawPoint(context, &point);
        finish();
        expect_equal(count_pixels(GREEN), width * width);
        expect_pixel(10 - width / 2, 20 + width / 2, GREEN);
    }
}

TEST(width_stops_at_the_maximum)
{
    TQAVGouraud point = vertex(-60, MIDDLE, 0, GREEN);
    set_float(kQATag_Width, 1000);
    begin();
    QADrawPoint(context, &point);
    finish();
    expect_near(count_pixels(GREEN), (kQAMaxWidth / 2 - 60) * SIZE, SIZE);
}

static void line_frame(uint32_t from, uint32_t to)
{
    TQAVGouraud ends[] = {vertex(0.5F, 8.5F, 0, from), vertex(SIZE + 0.5F, 8.5F, 0, to)};
    begin();
    QADrawLine(context, &ends[0], &ends[1]);
    finish();
}

TEST(a_line_has_width_and_shading)
{
    set_float(kQATag_Width, 3);
    line_frame(RED, BLUE);
    expect_equal(count_pixels(CLEAR), SIZE * (SIZE - 3));
    expect_pixel(8, 7, mixed(RED, BLUE, 0.25));
    expect_pixel(24, 9, mixed(RED, BLUE, 0.75));
}

TEST(the_line_pattern_runs_from_its_low_bit)
{
    set_int(kQATagGL_LinePattern, 0x00F5);
    for (int factor = 1; factor <= 2; factor++) {
        set_int(kQATagGL_LinePatternFactor, (unsigned long)factor);
        line_frame(RED, RED);
        for (int x = 0; x < SIZE; x++)
            expect_pixel(x, 8, 0x00F5 >> (x / factor % 16) & 1 ? RED : CLEAR);
    }
}

TEST(the_area_pattern_masks_triangles_but_not_lines)
{
    for (int row = 0; row < 32; row++)
        set_int(kQATagGL_AreaPattern0 + row, 0x80000000UL >> row);
    gouraud_frame(whole_quad(0, RED));
    expect_equal(count_pixels(RED), 32);
    for (int row = 0; row < 32; row++)
        expect_pixel(row, row, RED);
    line_frame(RED, RED);
    expect_equal(count_pixels(RED), SIZE);
}

TEST(the_scissor_excludes_its_maxima_and_spares_clears)
{
    set_color(kQATag_ColorBG_a, BLUE);
    set_int(kQATagGL_ScissorXMin, 2);
    set_int(kQATagGL_ScissorYMin, 4);
    set_int(kQATagGL_ScissorXMax, 7);
    set_int(kQATagGL_ScissorYMax, 14);
    gouraud_frame(whole_quad(0, RED));
    expect_equal(count_pixels(RED), 5 * 10);
    expect_equal(count_pixels(BLUE), SIZE * SIZE - 5 * 10);
    expect_pixel(2, 4, RED);
}

/* Round an 8x8 square, then back along its first side. */
static const float path[6][2] = {{4, 4}, {12, 4}, {12, 12}, {4, 12}, {4, 4}, {12, 4}};

static const struct {
    TQAVertexMode mode;
    unsigned count;
    int pixels;
} modes[] = {
    {kQAVertexMode_Point, 4, 4}, {kQAVertexMode_Line, 5, 16}, {kQAVertexMode_Polyline, 4, 24},
    {kQAVertexMode_Tri, 5, 36},  {kQAVertexMode_Fan, 4, 64},  {kQAVertexMode_Strip, 3, 36},
};

TEST_EACH(each_vertex_mode_hits_its_pixels_once, COUNT_OF(modes))
{
    TQAVGouraud plain[COUNT_OF(path)];
    TQAVTexture textured[COUNT_OF(path)];
    const unsigned long flags[] = {kQATriFlags_Backfacing, kQATriFlags_None};
    for (size_t i = 0; i < COUNT_OF(path); i++) {
        plain[i] = vertex(path[i][0], path[i][1], 0, GLOW);
        textured[i] = (TQAVTexture){.x = path[i][0], .y = path[i][1], .invW = 1, .a = 1};
    }
    set_int(kQATag_ZFunction, kQAZFunction_None);
    begin();
    QADrawVGouraud(context, modes[_i].count, modes[_i].mode, plain, flags);
    finish();
    expect_equal(count_pixels(GLOW), modes[_i].pixels);
    expect_equal(count_pixels(CLEAR), SIZE * SIZE - modes[_i].pixels);

    solid_texture(GLOW);
    begin();
    QADrawVTexture(context, modes[_i].count, modes[_i].mode, textured, NULL);
    finish();
    expect_equal(count_pixels(GLOW), modes[_i].pixels);
}

TEST(a_strip_shares_edges)
{
    TQAVGouraud strip[8];
    for (int i = 0; i < 8; i++)
        strip[i] = vertex((float)(i >> 1) * 7, i & 1 ? 9 : 0, 0, GLOW);
    set_int(kQATag_ZFunction, kQAZFunction_None);
    begin();
    QADrawVGouraud(context, 8, kQAVertexMode_Strip, strip, NULL);
    finish();
    expect_equal(count_pixels(GLOW), 21 * 9);
}

static const TQAIndexedTriangle halves[] = {{kQATriFlags_None, {0, 1, 2}},
                                            {kQATriFlags_Backfacing, {1, 2, 3}}};

TEST(meshes_keep_an_array_of_each_kind_and_read_it_when_drawn)
{
    TQAVGouraud plain[4] = {0};
    struct quad textured = quad_of(MIDDLE, 0, SIZE, SIZE, 0, WHITE);
    solid_texture(GREEN);
    set_int(kQATag_ZFunction, kQAZFunction_None);
    begin();
    QASubmitVerticesGouraud(context, 4, plain);
    QASubmitVerticesTexture(context, 4, textured.corners);
    for (int i = 0; i < 4; i++)
        plain[i] = vertex(i & 1 ? MIDDLE : 0, i & 2 ? SIZE : 0, 0, GLOW);
    QADrawTriMeshGouraud(context, 2, halves);
    QADrawTriMeshTexture(context, 2, halves);
    finish();
    expect_equal(count_pixels(GLOW), SIZE * MIDDLE);
    expect_equal(count_pixels(GREEN), SIZE * MIDDLE);
}

TEST(a_wild_index_drops_only_its_triangle)
{
    const TQAIndexedTriangle mesh[] = {halves[0], {0, {0, 1, 4}}, {0, {~0UL, 1, 2}}, halves[1]};
    struct quad quad = whole_quad(0, WHITE);
    begin();
    QASubmitVerticesTexture(context, 4, quad.corners);
    QADrawTriMeshTexture(context, 4, mesh);
    assert_logged("dropped 2 triangles");
    QADrawTriMeshGouraud(context, 1, mesh);
    assert_logged("the 0 submitted vertices");
    finish();
    expect_equal(count_pixels(WHITE), SIZE * SIZE);
}

TEST(a_triangle_that_is_not_finite_spoils_nothing)
{
    const float wild[] = {NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < COUNT_OF(wild); i++) {
        begin();
        draw_gouraud(quad_of(0, 0, 8, 8, 0.5F, RED));
        draw_gouraud(quad_of(0, 0, wild[i], SIZE, 0, BLUE));
        draw_gouraud(quad_of(24, 24, SIZE, SIZE, 0.5F, GREEN));
        finish();
        expect_quarters(RED, CLEAR, CLEAR, GREEN);
    }
}

TEST(rubbish_in_unused_fields_changes_nothing)
{
    struct quad quad = whole_quad(0.5F, RED);
    quad.corners[0].invW = 0;
    quad.corners[1].invW = NAN;
    quad.corners[2].invW = -5;
    expect_color(gouraud_frame(quad), RED);

    quad = whole_quad(0.5F, WHITE);
    for (int i = 0; i < 4; i++) {
        TQAVTexture *corner = &quad.corners[i];
        corner->r = corner->kd_g = corner->ks_b = NAN;
        corner->g = corner->kd_b = corner->ks_r = INFINITY;
        corner->invW = 0;
    }
    make_texture(kQAPixel_RGB32, 2, 2, four_colors, kQATexture_None);
    textured_frame(quad);
    expect_quarters(RED, GREEN, BLUE, YELLOW);
}

TEST(many_small_calls_make_a_few_draws)
{
    TQATexture *textures[] = {solid_texture(RED), solid_texture(GREEN), solid_texture(BLUE)};
    begin();
    for (int i = 0; i < 5000; i++) {
        float x = (float)(i % SIZE);
        struct quad quad = quad_of(x, 0, x + 2, 2, 0.5F, WHITE);
        const TQAVTexture *corners = quad.corners;
        QASetPtr(context, kQATag_Texture, textures[i / 3 % 3]);
        QASetInt(context, kQATag_ZFunction, kQAZFunction_True);
        QASetFloat(context, kQATag_Width, (float)(i % 5));
        QADrawTriTexture(context, &corners[0], &corners[1], &corners[2], kQATriFlags_None);
    }
    finish();
    expect(tp_counter_last_frame(TP_COUNTER_TRIANGLES) >= 5000);
    expect(tp_counter_last_frame(TP_COUNTER_DRAWS) <= 10);
    expect_pixel(4999 % SIZE, 0, GREEN);
}

TEST(antialiasing_begins_at_mid)
{
    bool offered = gestalt(kQAGestalt_OptionalFeatures) & kQAOptional_Antialias;
    const unsigned long levels[] = {kQAAntiAlias_Fast, kQAAntiAlias_Best, kQAAntiAlias_Off,
                                    kQAAntiAlias_Mid};
    set_color(kQATag_ColorBG_a, BLUE);
    for (int i = 0; i < 4; i++) {
        begin();
        set_int(kQATag_Antialias, levels[i]);
        draw_gouraud(quad_of(0, 0, 8.5F, SIZE, 0.25F, RED));
        fill(0.5F, GREEN);
        finish();
        expect_pixel(8, 8, offered && i % 2 ? mixed(RED, GREEN, 0.5) : GREEN);
        expect_pixel(7, 8, RED);
    }
}
