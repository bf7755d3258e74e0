/* A small first-person game that needs nothing but RAVE and Triptych's window. Knock down the four
 * pillars: shoot them, or walk into them.
 *
 * W, A, S and D or the left stick walk; the mouse, the arrow keys or the right stick turn; the left
 * button or the gamepad's A shoots; the wheel zooms; Escape leaves. No frame is read back.
 *
 *     cc game.c $(pkg-config --cflags --libs rave triptych) -lm
 */
#include <RAVE.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <triptych/triptych.h>

enum { WIDTH = 640, HEIGHT = 480, FLOOR_REACH = 12, PILLARS = 4 };

static const float step = 0.08F, turn_by_key = 0.04F, turn_by_mouse = 3.14159265F / 1000;
static const float nearest = 0.1F, pillar_radius = 0.5F;

struct color {
    float r, g, b;
};

static struct pillar {
    const char *name;
    float x, z;
    struct color color;
    bool is_down;
} pillars[PILLARS] = {
    {"red", 0, 6, {1, 0, 0}, false},
    {"green", 6, 0, {0, 1, 0}, false},
    {"blue", 0, -6, {0, 0, 1}, false},
    {"yellow", -6, 0, {1, 1, 0}, false},
};

static struct {
    float x, z, heading, lens;
    int score;
} player = {.lens = 400};

/* From the world's ground to the eye's: to the right, and ahead. */
static void seen_from_eye(float x, float z, float *right, float *ahead)
{
    *right = (x - player.x) * cosf(player.heading) - (z - player.z) * sinf(player.heading);
    *ahead = (x - player.x) * sinf(player.heading) + (z - player.z) * cosf(player.heading);
}

/* --- Playing --- */

static void knock_down(struct pillar *pillar, const char *how)
{
    pillar->is_down = true;
    printf("%s the %s pillar: %d of %d\n", how, pillar->name, ++player.score, PILLARS);
    fflush(stdout);
}

static void shoot(void)
{
    for (struct pillar *pillar = pillars; pillar < pillars + PILLARS; pillar++) {
        float right;
        float ahead;
        seen_from_eye(pillar->x, pillar->z, &right, &ahead);
        if (!pillar->is_down && ahead > 0 && fabsf(right) < pillar_radius)
            knock_down(pillar, "Shot");
    }
}

/* What happens once, such as a click, is an event. False when the player leaves. */
static bool take_events(tp_window *window)
{
    for (struct tp_event event; tp_window_next_event(window, &event);) {
        if (event.type == TP_EVENT_KEY_DOWN && event.code == TP_KEY_ESCAPE)
            return false;
        if (event.type == TP_EVENT_MOUSE_MOVE && tp_window_input(window).mouse_is_captured)
            player.heading += event.dx * turn_by_mouse;
        if (event.type == TP_EVENT_BUTTON_DOWN && event.code == TP_BUTTON_LEFT)
            shoot();
        if (event.type == TP_EVENT_WHEEL)
            player.lens = fminf(fmaxf(player.lens + 50 * event.dy, 400), 1200);
    }
    return true;
}

static float steering(tp_window *window, int less, int more, float stick)
{
    float keys = (float)(tp_window_key_is_down(window, more) - tp_window_key_is_down(window, less));
    return keys + (fabsf(stick) > 0.2F ? stick : 0);
}

/* What lasts, such as a held key, is a state. The `fps_limit` setting keeps the pace. */
static void move(tp_window *window)
{
    struct tp_gamepad pad;
    tp_window_gamepad(window, 0, &pad); /* With none, it gives zeros. */
    float forward = step * steering(window, 'S', 'W', -pad.left_y);
    float sideways = step * steering(window, 'A', 'D', pad.left_x);
    player.heading += turn_by_key * steering(window, TP_KEY_LEFT, TP_KEY_RIGHT, pad.right_x);
    player.x += forward * sinf(player.heading) + sideways * cosf(player.heading);
    player.z += forward * cosf(player.heading) - sideways * sinf(player.heading);
    if (pad.buttons & TP_GAMEPAD_A)
        shoot();
    for (struct pillar *pillar = pillars; pillar < pillars + PILLARS; pillar++) {
        if (!pillar->is_down && hypotf(pillar->x - player.x, pillar->z - player.z) < 1)
            knock_down(pillar, "Ran into");
    }
}

/* --- Drawing --- */

/* RAVE takes screen coordinates, so the program does the perspective. The eye is at height 1. */
static TQAVGouraud project(float right, float up, float ahead, struct color color)
{
    return (TQAVGouraud){WIDTH / 2.0F + player.lens * right / ahead,
                         HEIGHT / 2.0F - player.lens * (up - 1) / ahead,
                         1 - nearest / ahead,
                         1 / ahead,
                         color.r,
                         color.g,
                         color.b,
                         1};
}

/* One that reaches behind the eye lies below the screen, so it needs no clipping. */
static void draw_tile(const TQADrawContext *context, int x, int z)
{
    float shade = (x + z) % 2 ? 0.45F : 0.3F;
    TQAVGouraud corners[4];
    for (int i = 0; i < 4; i++) {
        float right;
        float ahead;
        seen_from_eye((float)(x + (i & 1)), (float)(z + (i >> 1)), &right, &ahead);
        if (ahead < nearest)
            return;
        corners[i] = project(right, 0, ahead, (struct color){shade, shade, shade});
    }
    QADrawVGouraud(context, 4, kQAVertexMode_Strip, corners, NULL);
}

static void draw_pillar(const TQADrawContext *context, const struct pillar *pillar)
{
    float right;
    float ahead;
    seen_from_eye(pillar->x, pillar->z, &right, &ahead);
    if (ahead < nearest)
        return;
    TQAVGouraud corners[4];
    for (int i = 0; i < 4; i++) {
        float up = i < 2 ? 0 : pillar->is_down ? 0.2F : 2.5F;
        corners[i] =
            project(right + (i & 1 ? pillar_radius : -pillar_radius), up, ahead, pillar->color);
    }
    QADrawVGouraud(context, 4, kQAVertexMode_Strip, corners, NULL);
}

static void draw(const TQADrawContext *context)
{
    QARenderStart(context, NULL, NULL);
    for (int z = -FLOOR_REACH; z < FLOOR_REACH; z++) {
        for (int x = -FLOOR_REACH; x < FLOOR_REACH; x++)
            draw_tile(context, x, z);
    }
    for (int i = 0; i < PILLARS; i++)
        draw_pillar(context, &pillars[i]);
    const TQAVGouraud sight = {WIDTH / 2.0F, HEIGHT / 2.0F, 0, 1, 1, 1, 1, 1};
    QADrawPoint(context, &sight);
    QARenderEnd(context, NULL);
}

static TQADrawContext *open_context(void)
{
    static uint32_t screen[HEIGHT][WIDTH];
    TQADevice device = {kQADeviceMemory,
                        {{sizeof screen[0], kQAPixel_RGB32, WIDTH, HEIGHT, screen}}};
    TQARect all = {.right = WIDTH, .bottom = HEIGHT};
    TQAEngine *engine = QADeviceGetFirstEngine(&device);
    TQADrawContext *context = NULL;
    if (!engine || QADrawContextNew(&device, &all, NULL, engine, kQAContext_DoubleBuffer, &context))
        return NULL;
    /* The frame stays in the back buffer, on the GPU, and never comes to `screen`. */
    QASetInt(context, kQATag_DontSwap, 1);
    QASetFloat(context, kQATag_ColorBG_r, 0.5F);
    QASetFloat(context, kQATag_ColorBG_g, 0.7F);
    QASetFloat(context, kQATag_ColorBG_b, 0.9F);
    QASetFloat(context, kQATag_Width, 4);
    return context;
}

int main(void)
{
    tp_window *window = tp_window_open("Pillars", WIDTH, HEIGHT);
    TQADrawContext *context = window ? open_context() : NULL;
    if (!context) {
        tp_window_close(window);
        return 1; /* The log has said why. */
    }

    tp_window_capture_mouse(window, true);
    while (player.score < PILLARS && tp_window_poll(window) && take_events(window)) {
        move(window);
        draw(context);
        tp_window_show(window, NULL, 0); /* What was drawn into last: the back buffer. */
    }
    printf("%s Frames read back: %d\n", player.score == PILLARS ? "You win." : "Goodbye.",
           (int)tp_counter_total(TP_COUNTER_READBACKS));
    QADrawContextDelete(context);
    tp_window_close(window);
    return 0;
}
