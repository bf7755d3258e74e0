#include "tests/support/stage.h"

struct scene_target *stage;
static enum scene_format stage_format;

void stage_open_as(enum scene_api api, struct scene_target_desc desc)
{
    stage = scene_open(api, &desc);
    ck_assert_msg(stage, "%s did not open: %s", scene_api_name(api), messages_take());
    stage_format = desc.format;
    scene_begin_cleared_frame(stage, BLACK);
}

void stage_open(enum scene_api api)
{
    stage_open_as(api, (struct scene_target_desc){.width = STAGE_SIZE, .height = STAGE_SIZE});
}

void stage_close(void)
{
    struct scene_problem problem = {0};
    if (stage && scene_problem(stage))
        problem = *scene_problem(stage);
    scene_close(stage);
    stage = NULL;
    ck_assert_msg(!problem.text[0], "%s", problem.text);
}

void quad_corners(struct scene_vertex corners[4], struct scene_rect area, uint32_t argb)
{
    for (int i = 0; i < 4; i++) {
        int right = i % 2;
        int low = i / 2;
        corners[i] = (struct scene_vertex){
            .x = (float)(area.x + right * area.width),
            .y = (float)(area.y + low * area.height),
            .z = 0.5F,
            .rhw = 1,
            .r = scene_fraction_of(argb, SCENE_RED),
            .g = scene_fraction_of(argb, SCENE_GREEN),
            .b = scene_fraction_of(argb, SCENE_BLUE),
            .a = scene_fraction_of(argb, SCENE_ALPHA),
            .u = (float)right,
            .v = (float)low,
        };
    }
}

void stage_fill(struct scene_rect area, uint32_t argb)
{
    struct scene_vertex corners[4];
    quad_corners(corners, area, argb);
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
}

struct scene_texture *stage_texture(int width, int height, const uint32_t *texels)
{
    return scene_texture_create(
        stage,
        &(struct scene_texture_desc){
            width, height, SCENE_ARGB8888, {texels}, .wrap_u = SCENE_CLAMP, .wrap_v = SCENE_CLAMP});
}

void stage_paste(struct scene_texture *texture, enum scene_filter filter, struct scene_rect area)
{
    scene_set_state(stage, &(struct scene_state){.texture = texture, .filter = filter});
    stage_fill(area, WHITE);
}

uint32_t stage_pixel(int x, int y)
{
    return scene_load_pixel(stage_format, scene_pixel_at(scene_pixels(stage), stage_format, x, y));
}

void stage_poke(int x, int y, uint32_t argb)
{
    scene_store_pixel(stage_format, scene_pixel_at(scene_pixels(stage), stage_format, x, y), argb);
}

struct picture stage_screenshot(void)
{
    const char *path = scratch_path("screenshot.png");
    const void *target = scene_pixels(stage).address;
    ck_assert(tp_screenshot(path, &target, 1));
    return picture_load(path);
}
