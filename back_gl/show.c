#include "back_gl/show.h"

#include "back_gl/compile.h"
#include "back_gl/context.h"
#include "back_gl/samplers.h"
#include "back_gl/shader_list.h"
#include "back_gl/state_cache.h"
#include "back_gl/targets.h"
#include "shaders/embedded.h"

enum { MOST_TAPS = 8 };
enum feature { AVERAGES = 1, HAS_RAMP = 2, IS_CRT = 4, FEATURE_SETS = 8 };

struct program {
    int attempts;
    GLuint name;
    GLint area, frame, softness, taps, lines;
};

static struct show {
    struct program programs[FEATURE_SETS];
    struct image ramp;
    struct ir_look look;
    bool has_ramp;
} show;

/* NULL if the driver has refused it. */
static const struct program *program_with(unsigned features)
{
    struct program *program = &show.programs[features];
    if (!program->name && program->attempts++ < COMPILE_ATTEMPTS) {
        struct source vertex = source_begin();
        struct source fragment = source_begin();
        source_add(&vertex, "%s", shader_pass_vert);
        source_add(&fragment, "#define AVERAGE %u\n#define RAMP %u\n#define CRT %u\n%s",
                   features & AVERAGES, features & HAS_RAMP, features & IS_CRT, shader_show_frag);
        program->name = compile_program(&vertex, &fragment);
        if (program->name) {
            shader_list_add(&(struct shader_name){SHADER_SHOW, .number = (uint8_t)features});
            program->area = glGetUniformLocation(program->name, "area");
            program->frame = glGetUniformLocation(program->name, "frame");
            program->softness = glGetUniformLocation(program->name, "softness");
            program->taps = glGetUniformLocation(program->name, "taps");
            program->lines = glGetUniformLocation(program->name, "lines");
        }
    }
    return program->name ? program : NULL;
}

void show_compile(unsigned features)
{
    if (features < FEATURE_SETS)
        program_with(features);
}

static bool changes_levels(const struct ir_look *look)
{
    for (uint32_t level = 0; level < IR_RAMP_LEVELS; level++) {
        if ((look->ramp[level] & 0xFFFFFF) != rgba8_make(level, level, level, 0))
            return true;
    }
    return false;
}

void show_set_look(const struct ir_look *look)
{
    bool is_loaded = show.has_ramp && memcmp(show.look.ramp, look->ramp, sizeof look->ramp) == 0;
    show.look = *look;
    if (is_loaded)
        return;
    show.has_ramp =
        changes_levels(look) && image_reserve(&show.ramp, IMAGE_RGBA8, IR_RAMP_LEVELS, 1);
    if (show.has_ramp)
        image_upload(&show.ramp, UNIT_MARKS, IR_RAMP_LEVELS, 1, look->ramp);
}

/* How one axis is filtered, from a number of texels to a number of the window's pixels. */
struct axis {
    int taps;
    float softness;
};

static struct axis axis_of(enum ir_enlargement enlargement, int from, int to)
{
    const float hard = 1.0F / (1 << 20);
    if (from > to)
        return (struct axis){min_int((from + to - 1) / to, MOST_TAPS), 1};
    if (enlargement == IR_ENLARGE_SHARP)
        return (struct axis){1, (float)from / (float)to};
    return (struct axis){1, enlargement == IR_ENLARGE_NEAREST ? hard : 1};
}

/* `to` counts from the window's bottom. */
static void draw_with_look(const struct target *target, struct rect area, struct rect to,
                           enum ir_enlargement enlargement, bool has_ramp)
{
    bool is_crt = enlargement == IR_ENLARGE_CRT;
    struct rect from = rect_scale(area, target->shape.scale);
    struct axis across = axis_of(enlargement, rect_width(from), rect_width(to));
    struct axis down =
        axis_of(is_crt ? IR_ENLARGE_SHARP : enlargement, rect_height(from), rect_height(to));
    const struct image *source =
        target->image.samples > 1 ? target_snapshot(target, area) : &target->image;
    const struct program *program = program_with((across.taps * down.taps > 1 ? AVERAGES : 0) |
                                                 (has_ramp ? HAS_RAMP : 0) | (is_crt ? IS_CRT : 0));
    if (!source || !program)
        return;

    /* Where each pixel takes one texel, a tie between two must not blend them. */
    bool picks = enlargement == IR_ENLARGE_NEAREST && across.taps * down.taps == 1;
    if (picks)
        across.softness = down.softness = 1;
    cache_program(program->name);
    cache_draw_framebuffer(0);
    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D, source->texture);
    cache_sampler(UNIT_SOURCE, sampler_plain(picks ? IR_NEAREST : IR_LINEAR));
    if (has_ramp) {
        cache_texture(UNIT_MARKS, GL_TEXTURE_2D, show.ramp.texture);
        cache_sampler(UNIT_MARKS, sampler_plain(IR_NEAREST));
    }
    glUniform4f(program->area, (float)from.left, (float)from.top, (float)from.right,
                (float)from.bottom);
    glUniform4f(program->frame, (float)to.left, (float)to.bottom, (float)rect_width(to),
                (float)rect_height(to));
    glUniform2f(program->softness, across.softness, down.softness);
    glUniform2i(program->taps, across.taps, down.taps);
    glUniform1f(program->lines, (float)rect_height(area));
    pass_cover(to);
}

static void draw_panel(const struct ir_panel *panel, int window_height, bool has_look)
{
    const struct target *target = target_get(panel->surface);
    if (!target || rect_is_empty(panel->from) || rect_is_empty(panel->to))
        return;
    struct rect to = {panel->to.left, window_height - panel->to.bottom, panel->to.right,
                      window_height - panel->to.top};
    struct rect from = rect_scale(panel->from, target->shape.scale);
    bool is_multiple =
        rect_width(to) % rect_width(from) == 0 && rect_height(to) % rect_height(from) == 0;

    has_look &= target->shape.kind == IR_SURFACE_COLOR;
    enum ir_enlargement enlargement = has_look ? show.look.enlargement : IR_ENLARGE_AUTO;
    if (is_multiple && (enlargement == IR_ENLARGE_AUTO || enlargement == IR_ENLARGE_SHARP))
        enlargement = IR_ENLARGE_NEAREST;
    else if (enlargement == IR_ENLARGE_AUTO)
        enlargement = IR_ENLARGE_BILINEAR;

    bool has_ramp = has_look && show.has_ramp;
    bool is_copy = enlargement == IR_ENLARGE_NEAREST && is_multiple;
    if (has_ramp || !(is_copy || enlargement == IR_ENLARGE_BILINEAR)) {
        draw_with_look(target, panel->from, to, enlargement, has_ramp);
        return;
    }
    target_resample(target, (struct resample){.from = panel->from,
                                              .to = to,
                                              .filter = is_copy ? RESAMPLE_NEAREST : RESAMPLE_AREA,
                                              .upside_down = true});
}

static void clear_unless_covered(const struct ir_present *present)
{
    struct rect window = {0, 0, present->width, present->height};
    const struct ir_panel *first = present->panels;
    if (present->panel_count && target_get(first->surface) && !rect_is_empty(first->from) &&
        rect_contains(first->to, window))
        return;
    cache_draw_framebuffer(0);
    cache_scissor(window);
    cache_raster(&RASTER_REPLACE);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
}

void show_present(const struct ir_present *present)
{
    uint32_t panels_with_look = show.look.panel_count;
    show.look.panel_count = 0;
    if (!context_enter_window(present->window, present->width, present->height))
        return;
    /* A context's first window sets these two behind the cache. */
    cache_viewport((struct rect){0});
    cache_scissor((struct rect){0});
    cache_draw_window();
    clear_unless_covered(present);
    for (uint32_t i = 0; i < present->panel_count; i++)
        draw_panel(&present->panels[i], present->height, i < panels_with_look);
    context_swap(present->window, present->vsync);
}

void show_close(void)
{
    for (int features = 0; features < FEATURE_SETS; features++)
        glDeleteProgram(show.programs[features].name);
    image_destroy(&show.ramp);
    show = (struct show){0};
}
