/* The OpenGL back-end's entry points: decodes each command and hands it to its owner. */
#include "back_gl/arrays.h"
#include "back_gl/capabilities.h"
#include "back_gl/context.h"
#include "back_gl/download.h"
#include "back_gl/draw.h"
#include "back_gl/drivers.h"
#include "back_gl/fill_rule.h"
#include "back_gl/samplers.h"
#include "back_gl/shader_list.h"
#include "back_gl/share.h"
#include "back_gl/show.h"
#include "back_gl/state_cache.h"
#include "back_gl/targets.h"
#include "back_gl/variant.h"
#include "core/base/budget.h"
#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "core/ir/backend.h"

static struct device {
    struct backend_options options;
    uintptr_t windows[IR_MAX_WINDOWS]; /* The native names of those that are open. */
    bool is_lost;                      /* A reset took the context, and there is no other yet. */
    int64_t next_attempt;
    uint64_t trimmed_in_frame, swept_in_frame;
} device;

static atomic_uint restarts;

static int limit(GLenum name)
{
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

static int most_samples(void)
{
    if (!gl_has.multisampling)
        return 1;
    return max_int(
        min_int(limit(GL_MAX_COLOR_TEXTURE_SAMPLES), limit(GL_MAX_DEPTH_TEXTURE_SAMPLES)), 1);
}

static bool start(struct backend_info *info)
{
    const struct backend_options *options = &device.options;
    if (!share_open(info->description) && !driver_open(options, info->description))
        return false;
    capabilities_probe(options->falls_back);
    info->max_size = limit(GL_MAX_TEXTURE_SIZE);
    info->max_samples = most_samples();
    cache_reset();
    fill_rule_probe(info->description);
    draw_open();
    return true;
}

static void stop(void)
{
    gl_has_failed();
    draw_close();
    variants_close();
    passes_close();
    show_close();
    arrays_close();
    targets_close();
    download_close();
    samplers_close();
    if (!share_close())
        context_close();
}

/* A driver that has lost its own cache may be slow, and the start must not look like a hang. */
static void compile_remembered(void)
{
    enum { MOST_SECONDS = 2 };
    int64_t end = clock_nanoseconds() + (int64_t)MOST_SECONDS * NANOSECONDS_PER_SECOND;
    size_t count = 0;
    shader_list_open(device.options.shader_list);
    for (const struct shader_name *name;
         (name = shader_list_get(count)) && clock_nanoseconds() < end; count++) {
        if (name->kind == SHADER_VARIANT)
            variant_program(&name->variant);
        else
            (name->kind == SHADER_PASS ? pass_compile : show_compile)(name->number);
    }
    if (count)
        log_info("compiled the %zu shaders that %s lists", count, device.options.shader_list);
}

static bool gl_open(const struct backend_options *options, struct backend_info *info)
{
    device = (struct device){*options, .swept_in_frame = budget_frame()};
    info->restarts = &restarts;
    if (!start(info))
        return false;
    info->outlives_exit_handlers = !share_is_open() && driver_outlives_exit(info->description);
    compile_remembered();
    return true;
}

static void gl_close(void)
{
    if (!device.is_lost)
        stop();
    device = (struct device){0};
}

/* A driver may need a while after a reset, so this is tried once a second until it works. */
static bool restart(void)
{
    if (clock_nanoseconds() < device.next_attempt)
        return false;
    device.is_lost = !start(&(struct backend_info){0});
    if (device.is_lost) {
        device.next_attempt = clock_nanoseconds() + NANOSECONDS_PER_SECOND;
        return false;
    }
    for (uint32_t window = 0; window < IR_MAX_WINDOWS; window++) {
        if (device.windows[window])
            context_attach_window(window, device.windows[window]);
    }
    restarts++;
    return true;
}

static bool open_window(const struct ir_window_open *open)
{
    if (share_is_open()) {
        log_error(
            "no window: Triptych is drawing for the host's own; call tp_picture_unshare first");
        return false;
    }
    uint64_t native = (uint64_t)open->native_high << 32 | open->native_low;
    bool attached = context_attach_window(open->window, (uintptr_t)native);
    device.windows[open->window] = attached ? (uintptr_t)native : 0;
    return attached;
}

static void execute_command(enum ir_op op, const void *body, struct ir_reply *reply)
{
    const struct ir_object *object = body;
    switch (op) {
    case IR_DRAW:
        reply->failed |= !draw_triangles(body);
        return;
    case IR_SET_STATE:
        draw_set_state(body);
        break;
    case IR_SET_STIPPLE:
        draw_set_stipple(body);
        break;
    case IR_SURFACE_CREATE:
        reply->failed |= !target_create(body);
        break;
    case IR_SURFACE_DESTROY:
        target_destroy(object->id);
        break;
    case IR_SURFACE_CLEAR:
        target_clear(body);
        break;
    case IR_SURFACE_WRITE:
        target_write(body);
        break;
    case IR_SURFACE_COPY:
        target_copy(body);
        break;
    case IR_ARRAY_DEFINE:
        reply->failed |= !array_define(body);
        break;
    case IR_ARRAY_DESTROY:
        array_destroy(object->id);
        break;
    case IR_ARRAY_WRITE:
        array_write(body);
        break;
    case IR_ARRAY_CAPTURE:
        array_capture(body);
        break;
    case IR_WINDOW_OPEN:
        reply->failed |= !open_window(body);
        break;
    case IR_WINDOW_CLOSE:
        context_detach_window(object->id);
        device.windows[object->id] = 0;
        break;
    case IR_PRESENT:
        show_present(body);
        break;
    case IR_SET_LOOK:
        show_set_look(body);
        break;
    case IR_SURFACE_SHARE:
        share_copy(object->id);
        break;
    case IR_SURFACE_READ:
    case IR_END_FRAME:
    case IR_OP_COUNT:
        return;
    }
    draw_invalidate();
}

/* It comes before a chunk, since the pixels of the last one's read may lie in what it frees. */
static void trim_caches(void)
{
    budget_return_freed();
    uint64_t frame = budget_frame();
    bool sweeps = frame - device.swept_in_frame >= BUDGET_SWEEP_FRAMES;
    if (frame == device.trimmed_in_frame || (!sweeps && budget_has_room(0)))
        return;
    device.trimmed_in_frame = frame;
    arrays_trim();
    if (sweeps) {
        device.swept_in_frame = frame;
        images_trim();
        download_trim();
    }
    draw_invalidate();
}

/* Without a context, only the closing of a window counts. */
static void drop_chunk(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));) {
        if (header->op == IR_WINDOW_CLOSE)
            device.windows[((const struct ir_object *)(header + 1))->id] = 0;
    }
    reply->failed = true;
}

static void gl_execute(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    if (!device.is_lost && share_is_wanted() != share_is_open()) {
        stop();
        device.is_lost = true;
    }
    if (device.is_lost && !restart()) {
        drop_chunk(chunk, reply);
        return;
    }
    trim_caches();
    draw_load_vertices(chunk->vertices, chunk->vertex_bytes);
    const struct ir_surface_read *reads[IR_MAX_READS];
    int read_count = 0;
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));) {
        if (header->op == IR_SURFACE_READ)
            reads[read_count++] = (const void *)(header + 1);
        execute_command(header->op, header + 1, reply);
    }
    if (read_count) {
        reply->pixels = download_pixels(reads, read_count);
        reply->failed |= !reply->pixels;
        draw_invalidate();
    } else if (chunk->vertex_bytes) {
        glFlush(); /* The driver then draws this chunk while the program records the next. */
    }
    reply->failed |= gl_has_failed();
    shader_list_save();
    if (gl_reset_status && gl_reset_status() != GL_NO_ERROR) {
        log_error("the GPU has been reset; this frame is lost, and drawing starts again");
        reply->failed = true;
        reply->pixels = NULL;
        share_withdraw(); /* The whole share group is lost. */
        stop();
        device.is_lost = true;
        restart();
    }
}

const struct backend backend_drawing = {gl_open, gl_execute, gl_close};
