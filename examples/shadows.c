/* Shadow mapping through RAVE and <triptych/radeon.h>. The sun's view is drawn into a depth texture
 * by a context with no colours, and the camera's view samples it with percentage-closer filtering.
 * It is shown in a window, or written to shadows.png when there is no display.
 *
 *     cc shadows.c $(pkg-config --cflags --libs rave triptych) -lm
 */
#include <RAVE.h>
#include <math.h>
#include <stdio.h>
#include <triptych/radeon.h>
#include <triptych/triptych.h>

enum { WIDTH = 640, HEIGHT = 480, MAP_SIZE = 1024 };

struct vector {
    float x, y, z;
};

/* Right, up and forward. */
struct view {
    struct vector axes[3];
};

static const struct box {
    struct vector centre, half_size;
    float color[3];
} boxes[] = {
    {{0, -0.1F, 0}, {4, 0.1F, 4}, {0.85F, 0.8F, 0.7F}},
    {{-1.5F, 1, 0}, {0.3F, 1, 0.3F}, {0.9F, 0.3F, 0.2F}},
    {{1.5F, 1, 0}, {0.3F, 1, 0.3F}, {0.9F, 0.3F, 0.2F}},
    {{0, 2.2F, 0}, {2.2F, 0.2F, 0.5F}, {0.9F, 0.7F, 0.2F}},
    {{0.9F, 0.4F, -1.6F}, {0.4F, 0.4F, 0.4F}, {0.2F, 0.5F, 0.9F}},
};

static uint32_t screen[HEIGHT][WIDTH];

static float dot(struct vector a, struct vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static struct view view_from(float turn, float tilt)
{
    float s = sinf(turn);
    float c = cosf(turn);
    return (struct view){{{c, 0, -s},
                          {s * sinf(tilt), cosf(tilt), c * sinf(tilt)},
                          {s * cosf(tilt), -sinf(tilt), c * cosf(tilt)}}};
}

/* The sun is far away, so its view has no perspective. All three results run from 0 to 1. */
static struct vector in_map(const struct view *sun, struct vector point)
{
    return (struct vector){0.5F + dot(point, sun->axes[0]) / 12,
                           0.5F + dot(point, sun->axes[1]) / 12,
                           0.5F + dot(point, sun->axes[2]) / 12};
}

static TQAVTexture seen_by_sun(struct vector mapped)
{
    return (TQAVTexture){
        .x = mapped.x * MAP_SIZE, .y = (1 - mapped.y) * MAP_SIZE, .z = mapped.z, .invW = 1};
}

/* The map gives 1 in the light and 0 in shadow, so kd is the sunlight and ks the ambient light. */
static TQAVTexture seen_by_camera(struct vector point, struct vector mapped, const float color[3],
                                  float sunlight)
{
    const struct view camera = view_from(0.5F, 0.5F);
    float inverse_w = 1 / (11 + dot(point, camera.axes[2]));
    float bias = 0.004F; /* Keeps a face from shadowing itself. */
    return (TQAVTexture){
        .x = WIDTH / 2.0F + 640 * dot(point, camera.axes[0]) * inverse_w,
        .y = HEIGHT / 2.0F - 640 * dot(point, camera.axes[1]) * inverse_w,
        .z = 1 - inverse_w,
        .invW = inverse_w,
        .r = (mapped.z - bias) * inverse_w,
        .a = 1,
        .uOverW = mapped.x * inverse_w,
        .vOverW = mapped.y * inverse_w,
        .kd_r = color[0] * sunlight,
        .kd_g = color[1] * sunlight,
        .kd_b = color[2] * sunlight,
        .ks_r = color[0] * 0.3F,
        .ks_g = color[1] * 0.32F,
        .ks_b = color[2] * 0.4F,
    };
}

/* A face is named by its axis and its side. */
static void draw_face(const TQADrawContext *context, const struct box *box, int face,
                      const struct view *sun, bool for_sun)
{
    float signs[3] = {0};
    signs[face / 2] = face & 1 ? 1 : -1;
    float facing = -dot((struct vector){signs[0], signs[1], signs[2]}, sun->axes[2]);
    TQAVTexture corners[4];
    for (int i = 0; i < 4; i++) {
        signs[(face / 2 + 1) % 3] = i & 1 ? 1 : -1;
        signs[(face / 2 + 2) % 3] = i & 2 ? 1 : -1;
        struct vector point = {box->centre.x + signs[0] * box->half_size.x,
                               box->centre.y + signs[1] * box->half_size.y,
                               box->centre.z + signs[2] * box->half_size.z};
        struct vector mapped = in_map(sun, point);
        corners[i] = for_sun ? seen_by_sun(mapped)
                             : seen_by_camera(point, mapped, box->color, 0.9F * fmaxf(facing, 0));
    }
    QADrawVTexture(context, 4, kQAVertexMode_Strip, corners, NULL);
}

static void draw(TQADrawContext *const contexts[2], float time)
{
    struct view sun = view_from(time, 0.8F);
    for (int pass = 0; pass < 2; pass++) {
        QARenderStart(contexts[pass], NULL, NULL);
        for (size_t i = 0; i < 6 * sizeof boxes / sizeof boxes[0]; i++)
            draw_face(contexts[pass], &boxes[i / 6], (int)(i % 6), &sun, pass == 0);
        QARenderEnd(contexts[pass], NULL);
    }
    QASync(contexts[1]);
}

static bool show(TQADrawContext *const contexts[2])
{
    const void *target = screen;
    tp_window *window = tp_window_open("Shadows", WIDTH, HEIGHT);
    if (!window) {
        draw(contexts, 2.3F);
        return tp_screenshot("shadows.png", &target, 1) && puts("Wrote shadows.png") >= 0;
    }
    for (int frame = 0; tp_window_poll(window) && tp_window_next_key(window) != TP_KEY_ESCAPE;
         frame++) {
        draw(contexts, (float)frame / 100);
        tp_window_show(window, &target, 1);
    }
    tp_window_close(window);
    return true;
}

int main(void)
{
    if (!tp_radeon_supports(TP_FOURCC_NULL, TP_RADEON_RENDER_TARGET) ||
        !tp_radeon_supports(TP_FORMAT_D24X8, TP_RADEON_DEPTH_STENCIL))
        return 1; /* The log has said why. */

    TQADevice nothing = {kQADeviceMemory, {{.pixelType = (TQAImagePixelType)TP_FOURCC_NULL}}};
    TQADevice device = {kQADeviceMemory,
                        {{sizeof screen[0], kQAPixel_RGB32, WIDTH, HEIGHT, screen}}};
    TQARect map_rect = {.right = MAP_SIZE, .bottom = MAP_SIZE};
    TQARect screen_rect = {.right = WIDTH, .bottom = HEIGHT};
    TQAImage map_image = {.width = MAP_SIZE, .height = MAP_SIZE};
    TQAEngine *engine = QADeviceGetFirstEngine(&device);
    TQADrawContext *contexts[2];
    TQATexture *map = NULL;
    if (QADrawContextNew(&nothing, &map_rect, NULL, engine, kQAContext_NoZBuffer, &contexts[0]) ||
        QADrawContextNew(&device, &screen_rect, NULL, engine, kQAContext_DeepZ, &contexts[1]) ||
        QATextureNew(engine, kQATexture_None, (TQAImagePixelType)TP_FORMAT_D24X8, &map_image, &map))
        return 1;

    QASetPtr(contexts[0], (TQATagPtr)TP_RAVE_TAG_DEPTH_TEXTURE, map);
    QASetInt(contexts[0], kQATag_ZFunction, kQAZFunction_LT);
    QASetPtr(contexts[1], kQATag_Texture, map);
    QASetInt(contexts[1], kQATag_TextureFilter, kQATextureFilter_Mid);
    QASetInt(contexts[1], kQATag_TextureOp,
             kQATextureOp_Modulate | kQATextureOp_Highlight | kQATextureOp_Shrink);
    QASetInt(contexts[1], kQATag_Antialias, kQAAntiAlias_Best);
    QASetFloat(contexts[1], kQATag_ColorBG_b, 0.15F);

    bool shown = show(contexts);
    QATextureDelete(engine, map);
    QADrawContextDelete(contexts[0]);
    QADrawContextDelete(contexts[1]);
    return !shown;
}
