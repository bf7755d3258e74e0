/* Draws the picture of sample.h straight through core, for TRIPTYCH_TRACE to record. With
 * TRIPTYCH_BACKEND=null its windows need no display.
 *
 * With the argument `crash` it is killed inside its last frame, and with `exit` it ends after that
 * frame without shutting down. */
#include <signal.h>
#include <stdlib.h>

#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/draw/painter.h"
#include "core/show/present.h"
#include "tests/trace/sample.h"

static uint32_t memory[SAMPLE_HEIGHT][SAMPLE_WIDTH];
static surface_id screen, depth;
static window_id window;
static struct painter painter;
static struct ir_pipeline *const pipeline = &painter.pipeline;

static const struct color orange = {1, 0.5F, 0.25F, 0.75F};

static struct rect area_of(enum cell cell)
{
    return rect_from_size((int)cell % CELLS_ACROSS * CELL_SIZE,
                          (int)cell / CELLS_ACROSS * CELL_SIZE, CELL_SIZE, CELL_SIZE);
}

static void fill_memory(struct rect area, uint32_t argb)
{
    for (int y = area.top; y < area.bottom; y++) {
        for (int x = area.left; x < area.right; x++)
            memory[y][x] = argb;
    }
    surface_touch(screen);
}

static void reset_state(void)
{
    painter_init(&painter);
    painter.color = screen;
    painter.depth = depth;
}

/* The vertex serves every corner, but that s grows by `stretch` across the cell. */
static void paint_stretched(enum cell cell, struct ir_vertex vertex, float stretch)
{
    struct rect area = area_of(cell);
    struct ir_vertex corners[4];
    for (int i = 0; i < 4; i++) {
        corners[i] = vertex;
        corners[i].x = (float)(i & 1 ? area.right : area.left);
        corners[i].y = (float)(i & 2 ? area.bottom : area.top);
        corners[i].tex[0].s += i & 1 ? stretch : 0;
    }
    painter_changed(&painter);
    painter_draw(&painter, TOPOLOGY_TRIANGLE_STRIP, corners, 4);
}

static void paint(enum cell cell, struct ir_vertex vertex)
{
    paint_stretched(cell, vertex, 0);
}

static struct ir_vertex at_texel(float u, float v)
{
    return (struct ir_vertex){.tex = {{u, v, 1, 0}}};
}

static void use_texture(texture_id texture)
{
    reset_state();
    painter.textures[0] = texture;
    pipeline->shading.stage_count = 1;
    pipeline->shading.stages[0].color.a = pipeline->shading.stages[0].alpha.a = IR_TEXTURE0;
}

static texture_id use_new_texture(pixel_format format, int width, int height, const void *texels)
{
    texture_id texture = texture_create(&(struct texture_desc){width, height, format, false});
    texture_write(texture, 0, texels, 0);
    use_texture(texture);
    return texture;
}

static void paint_layers(void)
{
    /* One more than a new array holds. */
    texture_id textures[17];
    for (uint32_t i = 0; i < COUNT_OF(textures); i++) {
        textures[i] = use_new_texture(FORMAT_ARGB8888, 1, 1, &(uint32_t){0xFF102000 + 10 * i});
        paint(CELL_NEWEST_LAYER, at_texel(0.5F, 0.5F));
    }
    use_texture(textures[1]);
    paint(CELL_OLDEST_LAYER, at_texel(0.5F, 0.5F));
    for (size_t i = 0; i < COUNT_OF(textures); i++)
        texture_destroy(textures[i]);
}

static void paint_samplers(void)
{
    static const uint32_t pair[] = {0xFF204060, 0xFFA0C0E0};
    texture_id texture = use_new_texture(FORMAT_ARGB8888, 2, 1, pair);
    pipeline->samplers[0] = (struct ir_sampler){.min = IR_LINEAR, .mag = IR_LINEAR};
    paint(CELL_BILINEAR, at_texel(0.375F, 0.5F));
    pipeline->samplers[0] =
        (struct ir_sampler){.wrap_s = IR_WRAP_BORDER, .border = rgba8_from_argb(0xFF123456)};
    paint(CELL_BORDER, at_texel(1.5F, 0.5F));
    pipeline->samplers[0] =
        (struct ir_sampler){.key = ir_key_matching(rgba8_from_argb(pair[1]), 0xFFFFFF)};
    paint(CELL_KEY_KEPT, at_texel(0.25F, 0.5F));
    paint(CELL_KEY_DROPPED, at_texel(0.75F, 0.5F));
    pipeline->samplers[0].min = pipeline->samplers[0].mag = IR_LINEAR;
    pipeline->samplers[0].key.mode = IR_KEY_CLEAR_INSIDE;
    pipeline->shading.cut_out = IR_CUT_AND_FADE;
    paint(CELL_CUT_OUT, at_texel(0.375F, 0.5F));
    texture_destroy(texture);

    texture = texture_create(&(struct texture_desc){2, 1, FORMAT_ARGB8888, .mipmapped = true});
    texture_write(texture, 0, pair, 0);
    texture_write(texture, 1, &(uint32_t){0xFF6633CC}, 0);
    use_texture(texture);
    pipeline->samplers[0].mip = IR_MIP_NEAREST;
    paint_stretched(CELL_MIPMAP, at_texel(0, 0.5F), 1024);
    texture_destroy(texture);
}

static void paint_texel_kinds(void)
{
    uint32_t entries[CODE_BOOK_ENTRIES] = {[7] = 0xFF7010A0, [4 * 3 + 2] = 0xFF10E070};
    texture_id palette = palette_create(CODE_BOOK_ENTRIES, FORMAT_ARGB8888);
    texture_write(palette, 0, entries, 0);

    texture_id indices = use_new_texture(FORMAT_INDEX8, 2, 1, (const uint8_t[]){1, 7});
    texture_set_palette(indices, palette);
    paint(CELL_PALETTE, at_texel(0.75F, 0.5F));
    texture_id codes = use_new_texture(FORMAT_VQ, 2, 2, (const uint8_t[]){3});
    texture_set_palette(codes, palette);
    paint(CELL_CODE_BOOK, at_texel(0.25F, 0.75F));
    texture_id yuv = use_new_texture(FORMAT_YUYV, 2, 1, (const uint8_t[]){50, 100, 120, 160});
    paint(CELL_YUV, at_texel(0.75F, 0.5F));
    texture_id grey = use_new_texture(FORMAT_L8, 2, 2, (const uint8_t[]){255, 60, 120, 180});
    pipeline->samplers[0].gather = true;
    paint(CELL_GATHER, at_texel(0.25F, 0.25F));

    const texture_id all[] = {indices, codes, yuv, grey, palette};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        texture_destroy(all[i]);
}

static void paint_shading(void)
{
    reset_state();
    pipeline->shading = (struct ir_shading){
        .stages = {{.color = {IR_MODULATE, IR_DIFFUSE | IR_ONE_MINUS, IR_CONSTANT, .shift = 1}},
                   {.color = {IR_INTERPOLATE, IR_PREVIOUS, IR_TINT,
                              .c = IR_DIFFUSE | IR_ALPHA_OF}}},
        .stage_count = 2,
        .add_specular = true,
    };
    pipeline->constants.stage[0] = (struct color){0.1F, 0.2F, 0.3F, 1};
    paint(CELL_COMBINERS, (struct ir_vertex){.diffuse = orange,
                                             .specular = {0.1F, 0, 0.2F},
                                             .tint = {0.8F, 0.4F, 0, 1}});

    reset_state();
    pipeline->shading.fog_mode = IR_FOG_LINEAR;
    pipeline->constants = (struct ir_constants){
        .fog_color = {0, 0, 1, 1}, .fog_start = 1, .fog_end = 11, .fog_density = 0.5F};
    paint(CELL_LINEAR_FOG, (struct ir_vertex){.rhw = 0.25F, .diffuse = orange});
    pipeline->shading.fog_mode = IR_FOG_EXP;
    pipeline->shading.fog_distance = IR_DISTANCE_FROM_FOG;
    paint(CELL_EXP_FOG, (struct ir_vertex){.diffuse = orange, .fog = 2});

    reset_state();
    pipeline->shading.alpha_test = IR_LESS;
    pipeline->constants.alpha_reference = 0.8F;
    paint(CELL_ALPHA_TEST, (struct ir_vertex){.diffuse = orange});
    paint(CELL_ALPHA_TEST, (struct ir_vertex){.diffuse = {1, 1, 1, 0.9F}});

    reset_state();
    pipeline->shading.stipple = true;
    for (int row = 0; row < 32; row++)
        painter.stipple.rows[row] = 0xFF000000U >> area_of(CELL_STIPPLE_SET).left % 32;
    paint(CELL_STIPPLE_SET, (struct ir_vertex){.diffuse = orange});
    paint(CELL_STIPPLE_CLEAR, (struct ir_vertex){.diffuse = orange});
}

static void paint_output(void)
{
    reset_state();
    paint(CELL_DIFFUSE, (struct ir_vertex){.diffuse = orange});
    pipeline->output.merge = IR_MERGE_BLEND;
    pipeline->output.color = (struct ir_blend){IR_BLEND_SRC_ALPHA, IR_BLEND_INV_SRC_ALPHA};
    paint(CELL_BLEND, (struct ir_vertex){.diffuse = orange});
    pipeline->output.merge = IR_MERGE_LOGIC;
    pipeline->output.logic = IR_LOGIC_SOURCE_ONLY | IR_LOGIC_TARGET_ONLY;
    paint(CELL_LOGIC, (struct ir_vertex){.diffuse = {1, 0.2F, 0, 1}});
    reset_state();
    pipeline->output.channel_mask = IR_RED;
    paint(CELL_CHANNEL_MASK, (struct ir_vertex){.diffuse = orange});
}

static void paint_tests(void)
{
    const struct color white = {1, 1, 1, 1};
    reset_state();
    surface_clear_depth(depth, RECT_EVERYTHING, 0.75);
    pipeline->tests = (struct ir_depth_stencil){.depth_test = IR_LESS, .depth_write = true};
    paint(CELL_DEPTH, (struct ir_vertex){.z = 0.25F, .diffuse = orange});
    paint(CELL_DEPTH, (struct ir_vertex){.z = 0.5F, .diffuse = white});

    /* The first passes and counts 5 up to 6, so the second fails. */
    surface_clear_stencil(depth, RECT_EVERYTHING, 5, 0xFF);
    pipeline->tests = (struct ir_depth_stencil){.stencil_test = IR_EQUAL,
                                                .stencil_reference = 5,
                                                .stencil_read_mask = 0xFF,
                                                .stencil_write_mask = 0xFF,
                                                .on_pass = IR_STENCIL_INCREMENT};
    paint(CELL_STENCIL, (struct ir_vertex){.diffuse = orange});
    paint(CELL_STENCIL, (struct ir_vertex){.diffuse = white});
}

static void paint_surfaces(void)
{
    surface_id other = surface_create(&(struct surface_desc){4, 4, .format = FORMAT_XRGB8888});
    surface_clear_color(other, RECT_EVERYTHING, rgba8_from_argb(0xFF11AA77), IR_ALL_CHANNELS);
    texture_id linked = texture_create_linked(other);
    use_texture(linked);
    paint(CELL_CAPTURE, at_texel(0.5F, 0.5F));
    texture_destroy(linked);

    surface_clear_color(other, RECT_EVERYTHING, rgba8_from_argb(0xFFEE0000), IR_RED);
    surface_copy(screen, area_of(CELL_COPY), other, (struct rect){0, 0, 4, 4}, IR_LINEAR);
    surface_destroy(other);

    linked = texture_create_linked(depth);
    use_texture(linked);
    pipeline->samplers[0].compare = true;
    paint(CELL_DEPTH_COMPARE, (struct ir_vertex){.tex = {{0.1F, 0.1F, 1, 0}}, .tint.a = 0.7F});
    texture_destroy(linked);

    surface_clear_color(screen, area_of(CELL_CLEAR), rgba8_from_argb(0xFF654321), IR_ALL_CHANNELS);
    surface_publish(screen);
    fill_memory(area_of(CELL_OWN_PIXELS), 0xFFABCDEF);
}

static void start(uint32_t background)
{
    if (!device_acquire())
        exit(EXIT_FAILURE);
    window = present_open(1);
    screen = surface_create(&(struct surface_desc){SAMPLE_WIDTH, SAMPLE_HEIGHT, FORMAT_XRGB8888,
                                                   memory, .pitch = sizeof memory[0]});
    depth = surface_create(
        &(struct surface_desc){SAMPLE_WIDTH, SAMPLE_HEIGHT, .format = FORMAT_DEPTH24_STENCIL8});
    fill_memory((struct rect){0, 0, SAMPLE_WIDTH, SAMPLE_HEIGHT}, background);
}

static void show(void)
{
    device_end_frame(screen);
    present_show(window, 2 * SAMPLE_WIDTH, 2 * SAMPLE_HEIGHT, &screen, 1);
}

static void stop(void)
{
    present_close(window);
    device_release();
}

int main(int argc, char **argv)
{
    const char *ending = argc > 1 ? argv[1] : "";
    CORE_LOCK_SCOPE();
    start(0xFFC00000);
    show();
    stop();

    start(0xFF304050);
    show();
    paint_output();
    if (strcmp(ending, "crash") == 0 && stream_finish())
        raise(SIGKILL);
    paint_layers();
    paint_samplers();
    paint_texel_kinds();
    paint_shading();
    paint_tests();
    paint_surfaces();
    show();
    if (strcmp(ending, "exit") != 0)
        stop();
    return EXIT_SUCCESS;
}
