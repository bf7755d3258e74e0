#include "tools/demo/frame.h"

#include "tools/demo/camera.h"
#include "tools/demo/land.h"

enum { FRAMES_PER_SECOND = 60, SKY_COLUMNS = 8, SKY_ROWS = 16, WATER_CELLS = 22 };

static const struct vector haze = {0.80F, 0.78F, 0.82F};

static struct land land;
static struct frame frame;
static struct camera camera;
static float seconds;

static struct pass *begin_pass(enum art art, struct scene_state state)
{
    state.scissor = camera.screen;
    state.filter = SCENE_TRILINEAR;
    struct pass *pass = &frame.passes[frame.pass_count++];
    *pass = (struct pass){state, art, .first = frame.vertex_count};
    return pass;
}

/* The corners of these two are in strip order. */
static void add_screen_quad(const struct scene_vertex corners[4])
{
    for (int i = 0; i < 6; i++)
        frame.vertices[frame.vertex_count++] = corners[i / 3 + i % 3];
}

static void add_quad(const struct corner corners[4], enum side side)
{
    for (int i = 0; i < 2 && frame.vertex_count + CAMERA_MOST_VERTICES <= FRAME_MOST_VERTICES; i++)
        frame.vertex_count +=
            camera_project(&camera, corners + i, side, frame.vertices + frame.vertex_count);
}

/* --- The sky, and its image below the horizon --- */

static struct vector sky_color(struct vector ray)
{
    struct vector color = mix((struct vector){1, 0.84F, 0.68F},
                              (struct vector){0.55F, 0.70F, 0.90F}, ramp(0.12F, 0.42F, ray.y));
    color = mix(color, (struct vector){0.17F, 0.36F, 0.72F}, ramp(0.28F, 0.72F, ray.y));
    return mix(color, (struct vector){1, 0.88F, 0.62F},
               0.7F * ramp(0.5F, 1.1F, dot(ray, land_sun())));
}

static struct scene_vertex sky_vertex(float x, float y, bool cloudy)
{
    struct vector ray = camera_ray(&camera, x, y);
    ray.y = fmaxf(fabsf(ray.y), 0.02F);
    struct vector color = cloudy ? times((struct vector){1, 0.86F, 0.74F}, ramp(0.05F, 0.3F, ray.y))
                                 : sky_color(unit(ray));
    /* The clouds are a level sheet, so the ray's slope is its 1 / distance. */
    return (struct scene_vertex){x,
                                 y,
                                 1,
                                 ray.y,
                                 color.x,
                                 color.y,
                                 color.z,
                                 1,
                                 .u = 0.42F * ray.x / ray.y + fmodf(0.006F * seconds, 1),
                                 .v = 0.42F * ray.z / ray.y};
}

static void add_sky(bool cloudy)
{
    struct scene_rect screen = camera.screen;
    struct scene_blend lighten = {SCENE_ONE, SCENE_INV_OTHER_COLOR};
    begin_pass(cloudy ? ART_CLOUDS : ART_NONE,
               (struct scene_state){.blend = cloudy ? lighten : (struct scene_blend){0}});
    for (int cell = 0; cell < SKY_COLUMNS * SKY_ROWS; cell++) {
        struct scene_vertex corners[4];
        for (int i = 0; i < 4; i++) {
            int x = screen.x + screen.width * (cell % SKY_COLUMNS + i % 2) / SKY_COLUMNS;
            int y = screen.y + screen.height * (cell / SKY_COLUMNS + i / 2) / SKY_ROWS;
            corners[i] = sky_vertex((float)x, (float)y, cloudy);
        }
        add_screen_quad(corners);
    }
}

/* --- What stands above the water, and its image --- */

static struct scene_state solid_state(void)
{
    return (struct scene_state){.depth_test = SCENE_LESS,
                                .fog = {SCENE_FOG_EXP2, opaque_argb(haze), .density = 0.0078F}};
}

static struct vector seen(struct vector place, bool mirrored)
{
    if (!mirrored)
        return place;
    float sway = sinf(2.2F * seconds + 5 * place.y + place.x) * fminf(0.03F * place.y, 0.07F);
    return add((struct vector){place.x, -place.y, place.z}, times(camera.right, sway));
}

static struct corner ground_corner(int row, int column)
{
    const struct land_point *point = &land.grid[row][column];
    return (struct corner){point->place, point->light, 1, (float)column / LAND_CELLS,
                           (float)row / LAND_CELLS};
}

static void add_ground(bool mirrored)
{
    begin_pass(ART_GROUND, solid_state())->clears_depth = !mirrored;
    for (int cell = 0; cell < LAND_CELLS * LAND_CELLS; cell++) {
        struct corner corners[4];
        for (int i = 0; i < 4; i++) {
            corners[i] = ground_corner(cell / LAND_CELLS + i / 2, cell % LAND_CELLS + i % 2);
            corners[i].place = seen(corners[i].place, mirrored);
        }
        add_quad(corners, mirrored ? BELOW_WATER : ABOVE_WATER);
    }
}

static void add_trees(enum art art, bool mirrored)
{
    begin_pass(art, solid_state());
    for (const struct tree *tree = land.trees; tree < land.trees + land.tree_count; tree++) {
        if (tree->is_broadleaf != (art == ART_BROADLEAF))
            continue;
        float height = tree->height * (tree->is_broadleaf ? 0.72F : 1);
        float lean = 0.025F * height * sinf(1.3F * seconds + tree->foot.x);
        struct corner corners[4];
        for (int i = 0; i < 4; i++) {
            bool at_top = i < 2;
            float across = (i % 2 ? -0.28F : 0.28F) * tree->height + (at_top ? lean : 0);
            struct vector place = add(tree->foot, times(camera.right, across));
            place.y += at_top ? height : 0;
            corners[i] = (struct corner){seen(place, mirrored), tree->light, 1, (float)(i % 2),
                                         at_top ? 0 : 1};
        }
        add_quad(corners, BOTH_SIDES);
    }
}

static void add_scenery(bool mirrored)
{
    add_ground(mirrored);
    add_trees(ART_PINE, mirrored);
    add_trees(ART_BROADLEAF, mirrored);
}

/* --- The water --- */

static void add_shallows(void)
{
    begin_pass(ART_GROUND, (struct scene_state){.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}});
    for (int cell = 0; cell < LAND_CELLS * LAND_CELLS; cell++) {
        struct corner corners[4];
        float most = 0;
        for (int i = 0; i < 4; i++) {
            corners[i] = ground_corner(cell / LAND_CELLS + i / 2, cell % LAND_CELLS + i % 2);
            corners[i].alpha = 0.8F * ramp(-0.7F, 0.1F, corners[i].place.y);
            corners[i].color = tinted(corners[i].color, (struct vector){0.7F, 1, 0.95F});
            most = fmaxf(most, corners[i].alpha);
        }
        if (most > 0)
            add_quad(corners, BELOW_WATER);
    }
}

static struct corner water_corner(int row, int column)
{
    struct vector place = {4 * (float)column - 2 * WATER_CELLS, 0,
                           4 * (float)row - 2 * WATER_CELLS};
    float steepness = unit(add(camera.eye, times(place, -1))).y;
    float drift = fmodf(0.02F * seconds, 1);
    return (struct corner){place,
                           {0.22F, 0.52F, 0.66F},
                           0.2F + 0.4F * ramp(0.05F, 0.6F, steepness),
                           0.12F * place.x + drift,
                           0.12F * place.z - drift};
}

static void add_water(void)
{
    begin_pass(ART_RIPPLES, (struct scene_state){.blend = {SCENE_SRC_ALPHA, SCENE_INV_SRC_ALPHA}});
    for (int cell = 0; cell < WATER_CELLS * WATER_CELLS; cell++) {
        struct corner corners[4];
        for (int i = 0; i < 4; i++)
            corners[i] = water_corner(cell / WATER_CELLS + i / 2, cell % WATER_CELLS + i % 2);
        add_quad(corners, BOTH_SIDES);
    }
}

const struct frame *frame_compose(int number, struct scene_rect screen)
{
    if (!land.tree_count)
        land_build(&land);
    seconds = (float)number / FRAMES_PER_SECOND;
    float angle = 0.05F * seconds - 0.35F;
    struct vector eye = {17 * sinf(angle), 2.3F + 0.5F * sinf(0.2F * seconds), -17 * cosf(angle)};
    camera =
        camera_looking(eye, (struct vector){1.5F * cosf(angle), 2.9F, 1.5F * sinf(angle)}, screen);

    frame.pass_count = 0;
    frame.vertex_count = 0;
    add_sky(false);
    add_sky(true);
    add_scenery(true);
    add_shallows();
    add_water();
    add_scenery(false);
    for (int i = 0; i < frame.pass_count; i++) {
        size_t end = i + 1 < frame.pass_count ? frame.passes[i + 1].first : frame.vertex_count;
        frame.passes[i].count = end - frame.passes[i].first;
    }
    return &frame;
}
