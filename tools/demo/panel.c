#include "tools/demo/panel.h"

#include "core/pixels/text.h"

enum { ZOOM = 2, CAPTION_TOP = PANEL_HEIGHT - 34 };

static void draw_border(struct scene_pixels pixels, enum scene_api api)
{
    static const char *const homes[SCENE_API_COUNT] = {
        [SCENE_CIF] = "Windows", [SCENE_RAVE] = "Macintosh", [SCENE_WARP3D] = "Amiga"};
    static uint32_t border[PANEL_HEIGHT / ZOOM][PANEL_WIDTH / ZOOM];
    const int width = PANEL_WIDTH / ZOOM;
    const int height = PANEL_HEIGHT / ZOOM;

    for (int i = 0; i < width * height; i++)
        border[i / width][i % width] = 0xFF14161C;
    text_draw(border[0], width, height, 8, CAPTION_TOP / ZOOM, scene_api_name(api), 0xFFF4E9D4);
    text_draw(border[0], width, height, width - 8 - text_width(homes[api]), CAPTION_TOP / ZOOM,
              homes[api], 0xFF7C8496);
    for (int y = 0; y < PANEL_HEIGHT; y++) {
        uint32_t *row = (void *)scene_pixel_at(pixels, SCENE_ARGB8888, 0, y);
        for (int x = 0; x < PANEL_WIDTH; x++)
            row[x] = border[y / ZOOM][x / ZOOM];
    }
}

bool panel_open(struct panel *panel, enum scene_api api)
{
    panel->target =
        scene_open(api, &(struct scene_target_desc){.width = PANEL_WIDTH, .height = PANEL_HEIGHT});
    if (!panel->target)
        return false;
    draw_border(scene_pixels(panel->target), api);
    art_load(panel->target, panel->textures);
    return true;
}

void panel_draw(const struct panel *panel, const struct frame *frame)
{
    scene_begin_frame(panel->target);
    for (const struct pass *pass = frame->passes; pass < frame->passes + frame->pass_count;
         pass++) {
        struct scene_state state = pass->state;
        state.texture = panel->textures[pass->art];
        if (pass->clears_depth)
            scene_clear(panel->target, SCENE_DEPTH, 0);
        scene_set_state(panel->target, &state);
        if (pass->count)
            scene_draw(panel->target, SCENE_TRIANGLES, frame->vertices + pass->first, pass->count);
    }
    scene_end_frame(panel->target);
}
