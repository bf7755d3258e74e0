/* V4's arrays, and V5's additions to them. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static void point_at(W3D_Vertex *first, int stride)
{
    ok(W3D_VertexPointer(context, first, stride, W3D_VERTEX_F_F_D, 0));
    ok(W3D_TexCoordPointer(context, &first->u, stride, 0, 4, -4, 0));
    ok(W3D_ColorPointer(context, &first->color, stride, W3D_COLOR_FLOAT, W3D_CMODE_RGBA, 0));
}

static void draw_strip(void)
{
    ok(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4));
}

static UBYTE reference[SIZE][SIZE][4];

/* Keeps the picture, which must not be blank, and starts again. */
static void keep_reference(void)
{
    expect(count_of(BLACK) < SIZE * SIZE);
    memcpy(reference, memory, sizeof reference);
    clear(BLACK);
}

static bool matches_reference(void)
{
    ok(W3D_Flush(context));
    bool matches = memcmp(reference, memory, sizeof reference) == 0;
    clear(BLACK);
    return matches;
}

/* A 3x3 grid, lit, textured and in perspective, at every `step`th element from the first. */
static W3D_Texture *make_grid(W3D_Vertex *vertices, int step)
{
    for (int i = 0; i < 9; i++) {
        int row = i / 3;
        W3D_Vertex *at = &vertices[i * step];
        *at = vertex(0.7F + 7.1F * (i % 3), 1.2F + 6.9F * row, 0xFFFFFF80 - 0x151000 * i);
        at->w = 1 / (1.0F + i);
        at->u = 1.5F * (i % 3);
        at->v = (float)row;
    }
    W3D_Texture *texture = texture_of(2, 2, (uint32_t[]){RED, GREEN, BLUE, WHITE});
    ok(W3D_SetTexEnv(context, texture, W3D_MODULATE, NULL));
    enable(W3D_PERSPECTIVE);
    return texture;
}

TEST(a_mesh_draws_the_same_by_triangles_and_by_each_type_of_index)
{
    static const int mesh[] = {0, 1, 3, 1, 4, 3, 1, 2, 4, 2, 5, 4,
                               3, 4, 6, 4, 7, 6, 4, 5, 7, 5, 8, 7};
    enum { COUNT = COUNT_OF(mesh), FIRST = 5 };
    static W3D_Vertex vertices[256];
    /* Close together, and far enough apart that each index is converted alone. */
    for (int step = 1; step <= 31; step += 30) {
        W3D_Vertex *grid = &vertices[FIRST];
        W3D_Texture *texture = make_grid(grid, step);
        UBYTE bytes[COUNT];
        UWORD words[COUNT];
        ULONG longs[COUNT];
        for (int i = 0; i < COUNT; i++)
            longs[i] = words[i] = bytes[i] = (UBYTE)(FIRST + mesh[i] * step);
        for (int i = 0; i < COUNT; i += 3) {
            ok(W3D_DrawTriangle(context, &(W3D_Triangle){vertices[longs[i]], vertices[longs[i + 1]],
                                                         vertices[longs[i + 2]], texture, NULL}));
        }
        keep_reference();

        point_at(vertices, sizeof vertices[0]);
        ok(W3D_BindTexture(context, 0, texture));
        void *lists[] = {
            [W3D_INDEX_UBYTE] = bytes, [W3D_INDEX_UWORD] = words, [W3D_INDEX_ULONG] = longs};
        for (ULONG type = 0; type < COUNT_OF(lists); type++) {
            ok(W3D_DrawElements(context, W3D_PRIMITIVE_TRIANGLES, type, COUNT, lists[type]));
            expect(matches_reference());
            for (int i = 0; i < COUNT; i += 3) {
                ok(W3D_DrawElements(context, i / 3 % 3, type, 3,
                                    (UBYTE *)lists[type] + (i << type)));
            }
            expect(matches_reference());
        }
    }
}

TEST(each_primitive_draws_as_its_structure_does)
{
    W3D_Vertex grid[9];
    W3D_Texture *texture = make_grid(grid, 1);
    W3D_Vertex v[] = {grid[4], grid[0], grid[2], grid[8], grid[6]};
    W3D_Triangles triangles = {4, v + 1, texture, NULL};
    W3D_Lines lines = {4, v + 1, texture, .linewidth = 2};
    point_at(v, sizeof v[0]);
    ok(W3D_BindTexture(context, 0, texture));
    ok(W3D_SetParameter(context, W3D_LINE_WIDTH, &(W3D_Float){2}));
    ok(W3D_SetParameter(context, W3D_POINT_SIZE, &(W3D_Float){3}));
    for (ULONG primitive = W3D_PRIMITIVE_TRIANGLES; primitive <= W3D_PRIMITIVE_LINESTRIP;
         primitive++) {
        if (primitive == W3D_PRIMITIVE_TRIANGLES)
            ok(W3D_DrawTriangle(context, &(W3D_Triangle){v[1], v[2], v[3], texture, NULL}));
        if (primitive == W3D_PRIMITIVE_TRIFAN)
            ok(W3D_DrawTriFan(context, &triangles));
        if (primitive == W3D_PRIMITIVE_TRISTRIP)
            ok(W3D_DrawTriStrip(context, &triangles));
        for (int i = 1; primitive == W3D_PRIMITIVE_POINTS && i < 5; i++)
            ok(W3D_DrawPoint(context, &(W3D_Point){v[i], texture, 3}));
        for (int i = 1; primitive == W3D_PRIMITIVE_LINES && i < 5; i += 2)
            ok(W3D_DrawLine(context, &(W3D_Line){v[i], v[i + 1], texture, .linewidth = 2}));
        if (primitive == W3D_PRIMITIVE_LINELOOP)
            ok(W3D_DrawLineLoop(context, &lines));
        if (primitive == W3D_PRIMITIVE_LINESTRIP)
            ok(W3D_DrawLineStrip(context, &lines));
        keep_reference();
        ok(W3D_DrawArray(context, primitive, 1, 4));
        expect(matches_reference());
    }
}

TEST(a_lone_triangle_has_every_part_that_the_state_uses)
{
    static const ULONG states[] = {W3D_FOGGING, W3D_SPECULAR, W3D_GOURAUD, W3D_TEXMAPPING};
    W3D_Vertex grid[9];
    W3D_Texture *texture = make_grid(grid, 1);
    W3D_Vertex v[] = {grid[4], grid[0], grid[2], grid[7]};
    v[2].spec.g = 0.5F;
    point_at(v, sizeof v[0]);
    ok(W3D_SecondaryColorPointer(context, &v->spec, sizeof v[0], W3D_COLOR_FLOAT, W3D_CMODE_RGB,
                                 0));
    ok(W3D_BindTexture(context, 0, texture));
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        bool was_on = context->state & states[i];
        ok(W3D_SetState(context, states[i], was_on ? W3D_DISABLE : W3D_ENABLE));
        ok(W3D_DrawTriangle(context, &(W3D_Triangle){v[1], v[2], v[3], texture, NULL}));
        keep_reference();
        ok(W3D_DrawArray(context, W3D_PRIMITIVE_TRIANGLES, 1, 3));
        expect(matches_reference());
        ok(W3D_SetState(context, states[i], was_on ? W3D_ENABLE : W3D_DISABLE));
    }
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_TRIANGLES, ~0U, 3), W3D_ILLEGALINPUT);
    refused(W3D_DrawElements(context, W3D_PRIMITIVE_TRIFAN, W3D_INDEX_ULONG, 3,
                             (ULONG[]){0, 1 << 24, 1}),
            W3D_ILLEGALINPUT);
}

/* As MiniGL does. */
TEST(fields_written_straight_into_the_context_draw_as_if_set)
{
    W3D_Vertex grid[9];
    W3D_Texture *texture = make_grid(grid, 1);
    W3D_Vertex v[] = {grid[0], grid[6], grid[2], grid[8]};
    enable(W3D_CULLFACE);
    ok(W3D_DrawTriStrip(context, &(W3D_Triangles){4, v, texture, NULL}));
    keep_reference();

    for (int i = 0; i < 4; i++) {
        v[i].u /= 2;
        v[i].v /= 2;
    }
    context->VertexPointer = v;
    context->VPStride = context->TPStride[0] = context->CPStride = sizeof v[0];
    context->VPMode = W3D_VERTEX_F_F_D;
    context->TexCoordPointer[0] = &v[0].u;
    context->TPVOffs[0] = 4;
    context->TPWOffs[0] = -4;
    context->TPFlags[0] = W3D_TEXCOORD_NORMALIZED;
    context->ColorPointer = &v[0].color;
    context->CPMode = W3D_COLOR_FLOAT | W3D_CMODE_RGBA;
    draw_strip();
    expect(!matches_reference());
    context->CurrentTex[0] = texture;
    draw_strip();
    expect(matches_reference());
    context->FrontFaceOrder = W3D_CW;
    draw_strip();
    expect_equal(count_of(BLACK), SIZE * SIZE);
}

TEST(each_position_layout_works_unaligned_and_backwards)
{
    struct __attribute__((packed)) {
        char pad;
        float fff[3];
        float ffd[2];
        double ffd_z;
        double ddd[3];
    } records[4];
    for (int i = 0; i < 4; i++) {
        float x = i % 2 ? 3 : 1;
        float y = i / 2 ? 2 : 0;
        records[i] = (__typeof__(records[0])){0, {x, y, 0.25F}, {x + 3, y}, 0.5, {x + 6, y, 0.75}};
    }
    disable(W3D_GOURAUD);
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
    static const int offsets[] = {1, 13, 29};
    for (ULONG mode = W3D_VERTEX_F_F_F; mode <= W3D_VERTEX_D_D_D; mode++) {
        ok(W3D_VertexPointer(context, (char *)&records[3] + offsets[mode], -(int)sizeof records[0],
                             mode, 0));
        draw_strip();
        W3D_Double z;
        ok(W3D_ReadZPixel(context, 1 + 3 * mode, 1, &z));
        expect_near(z, 0.25 * (mode + 1), 1e-6);
    }
    expect_row(1, ".WW.WW.WW.");
}

TEST(each_colour_layout_works_in_floats_and_bytes_for_both_arrays)
{
    static const ULONG orders[][2] = {{W3D_CMODE_RGB, 0xFF336699},
                                      {W3D_CMODE_BGR, 0xFF996633},
                                      {W3D_CMODE_RGBA, 0xCC336699},
                                      {W3D_CMODE_ARGB, 0x336699CC},
                                      {W3D_CMODE_BGRA, 0xCC996633}};
    UBYTE bytes[] = {0x33, 0x66, 0x99, 0xCC};
    float floats[] = {0.2F, 0.4F, 0.6F, 0.8F};
    struct quad quad = whole_quad(BLACK);
    enable(W3D_SPECULAR);
    for (size_t i = 0; i < 2 * COUNT_OF(orders); i++) {
        void *array = i % 2 ? (void *)bytes : floats;
        ULONG type = i % 2 ? W3D_COLOR_UBYTE : W3D_COLOR_FLOAT;
        point_at(quad.v, sizeof quad.v[0]);
        ok(W3D_SecondaryColorPointer(context, array, 0, type, orders[i / 2][0], 0));
        draw_strip();
        assert_argb(pixel(1, 1), BLACK | orders[i / 2][1], 0);
        ok(W3D_SecondaryColorPointer(context, NULL, 0, 0, 0, 0));
        ok(W3D_ColorPointer(context, array, 0, type, orders[i / 2][0], 0));
        draw_strip();
        assert_argb(pixel(1, 1), orders[i / 2][1], 0);
    }
}

TEST(an_interleaved_record_has_its_parts_in_the_order_of_their_bits)
{
    struct {
        float position[3], fog, color[4];
        ULONG secondary;
        float unit0[3], unit2[3];
    } loose[4];
    struct {
        float position[3];
        ULONG color;
        float secondary[4];
    } tight[4];
    for (int i = 0; i < 4; i++) {
        float x = i % 2 ? 4 : 0;
        float y = i / 2 ? 4 : 0;
        loose[i] = (__typeof__(loose[0])){
            {x, y}, 9, {1, 0.4F, 0, 1}, 0x00003300, {0.75F, 0, 1}, {0.25F, 0, 1}};
        tight[i] = (__typeof__(tight[0])){{x, y}, 0x33000066, {0, 0.6F, 0, 0}};
    }
    W3D_Texture *texture = texture_of(2, 1, (uint32_t[]){0xFF80FFFF, 0xFFFF80FF});
    ok(W3D_BindTexture(context, 0, texture));
    ok(W3D_BindTexture(context, 2, texture));
    enable(W3D_MULTITEXTURE | W3D_SPECULAR);
    ok(W3D_InterleavedArray(context, loose, sizeof loose[0],
                            W3D_VFORMAT_FOG | W3D_VFORMAT_COLOR | W3D_VFORMAT_PACK_SCOLOR |
                                W3D_VFORMAT_TCOORD_0 | W3D_VFORMAT_TCOORD_2,
                            W3D_TEXCOORD_NORMALIZED));
    expect(context->FogCoordPointer == &loose[0].fog && !context->TexCoordPointer[1]);
    draw_strip();
    assert_argb(pixel(1, 1), 0xFF803333, 1);

    disable(W3D_TEXMAPPING);
    ok(W3D_InterleavedArray(context, tight, sizeof tight[0],
                            W3D_VFORMAT_PACK_COLOR | W3D_VFORMAT_SCOLOR, 0));
    expect(!context->FogCoordPointer && !context->TexCoordPointer[0]);
    draw_strip();
    assert_argb(pixel(1, 1), 0x66339900, 0);
}

TEST(the_bound_texture_and_the_parameters_are_only_for_arrays)
{
    struct quad quad = quad_of(0, 0, 8, 1, GREEN);
    point_at(quad.v, sizeof quad.v[0]);
    ok(W3D_BindTexture(context, 0, solid_texture(RED)));
    ok(W3D_SetParameter(context, W3D_STIPPLE_POLYGON, (UBYTE[128]){0xA0}));
    ok(W3D_SetParameter(context, W3D_STIPPLE_LINE, &(UWORD){0x30}));
    draw_quad(quad, NULL);
    draw_strip();
    draw_quad(quad, NULL);
    expect_row(0, "GGGGGGGG");
    enable(W3D_POLYGON_STIPPLE | W3D_LINE_STIPPLE);
    draw_strip();
    ok(W3D_DrawArray(context, W3D_PRIMITIVE_LINES, 0, 2));
    expect_row(0, "RGRGRRGG");
}

TEST(an_unused_offset_of_w_may_be_rubbish)
{
    struct quad quad = whole_quad(GREEN);
    point_at(quad.v, sizeof quad.v[0]);
    context->TPWOffs[0] = INT32_MAX;
    ok(W3D_BindTexture(context, 0, solid_texture(RED)));
    draw_strip();
    expect_row(0, "R");
}

TEST(a_missing_array_is_refused_only_if_the_state_needs_it)
{
    struct quad quad = whole_quad(GREEN);
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4), W3D_ILLEGALINPUT);
    ok(W3D_VertexPointer(context, quad.v, sizeof quad.v[0], W3D_VERTEX_F_F_D, 0));
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4), W3D_ILLEGALINPUT);
    disable(W3D_GOURAUD);
    draw_strip();
    ok(W3D_BindTexture(context, 0, solid_texture(RED)));
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4), W3D_ILLEGALINPUT);
    expect_equal(count_of(WHITE), SIZE * SIZE);
}

TEST(an_impossible_layout_count_or_index_is_refused)
{
    struct quad quad = whole_quad(GREEN);
    point_at(quad.v, sizeof quad.v[0]);
    refused(W3D_VertexPointer(context, quad.v, 0, 3, 0), W3D_ILLEGALINPUT);
    refused(W3D_ColorPointer(context, quad.v, 0, 0, W3D_CMODE_RGB, 0), W3D_ILLEGALINPUT);
    refused(W3D_SecondaryColorPointer(context, quad.v, 0, W3D_COLOR_UBYTE, 3, 0), W3D_ILLEGALINPUT);
    refused(W3D_TexCoordPointer(context, quad.v, 0, 4, 0, 0, 0), W3D_ILLEGALINPUT);
    refused(W3D_TexCoordPointer(context, NULL, 0, -1, 0, 0, 0), W3D_ILLEGALINPUT);
    refused(W3D_BindTexture(context, W3D_MAX_TMU, NULL), W3D_ILLEGALINPUT);
    refused(W3D_InterleavedArray(context, quad.v, 0, W3D_VFORMAT_TCOORD_4, 0), W3D_ILLEGALINPUT);
    refused(W3D_InterleavedArray(context, quad.v, 0, W3D_VFORMAT_COLOR | W3D_VFORMAT_PACK_COLOR, 0),
            W3D_ILLEGALINPUT);
    refused(W3D_DrawArray(context, 7, 0, 4), W3D_ILLEGALINPUT);
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_TRIFAN, 0, 2), W3D_ILLEGALINPUT);
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_POINTS, 0, ~0U), W3D_ILLEGALINPUT);
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_POINTS, ~0U, 2), W3D_ILLEGALINPUT);
    refused(W3D_DrawElements(context, W3D_PRIMITIVE_POINTS, 3, 1, memory), W3D_ILLEGALINPUT);
    refused(W3D_DrawElements(context, W3D_PRIMITIVE_POINTS, W3D_INDEX_ULONG, 2, (ULONG[]){0, ~0U}),
            W3D_ILLEGALINPUT);
    context->VPMode = 9;
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_POINTS, 0, 1), W3D_ILLEGALINPUT);
    context->VPMode = W3D_VERTEX_F_F_D;
    context->CPMode = ~0U;
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_POINTS, 0, 1), W3D_ILLEGALINPUT);
    expect_equal(count_of(BLACK), SIZE * SIZE);
}

TEST(a_negative_offset_that_was_cut_to_16_bits_is_still_negative)
{
    W3D_Texture *texture = texture_of(2, 1, (uint32_t[]){RED, GREEN});
    struct quad quad = mapped(quad_of(0, 0, 8, 1, WHITE), 0, 0, 2, 1);
    quad.v[1].w = quad.v[3].w = 3;
    enable(W3D_PERSPECTIVE);
    point_at(quad.v, sizeof quad.v[0]);
    ok(W3D_TexCoordPointer(context, &quad.v[0].u, sizeof quad.v[0], 0, 4, (UWORD)-4, 0));
    ok(W3D_BindTexture(context, 0, texture));
    draw_strip();
    /* u = 6t / (1 + 2t) reaches 1 a quarter of the way across. */
    expect_row(0, "RRGGGGGG.");
}
