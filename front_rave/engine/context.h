/* The engine's half of a draw context. */
#pragma once

#include <RAVESystem.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/draw/sorter.h"
#include "front_rave/engine/brush.h"
#include "front_rave/engine/lending.h"

struct rave_notice {
    TQANoticeMethod method;
    void *refcon;
    bool is_running;
};

/* A layer's coordinates, as last submitted. */
struct rave_layer_params {
    struct buffer copy;
    size_t count;
};

/* Each brush has a bit for its pipeline, and one eight higher for its images. */
enum { ALL_PIPELINES_READY = 0xFF, BRUSH_READY = 0x101 };

struct rave_context {
    unsigned ready;
    uint64_t images_revision; /* When the brushes last looked. */
    struct rave_tags tags;
    struct rave_brush brushes[BRUSH_COUNT];
    struct sorter sorter;

    int width, height;
    bool double_buffered;
    const struct rave_guest *guest;

    /* `front` is the whole device, of which `place` is the context's. It is 0 if the context is
     * never shown, and the same as `back` if the context draws straight on the whole device. */
    surface_id front;
    struct rect place;
    struct rect shown;              /* On the device, since rave_context_take_shown(). */
    struct rave_buffer back, depth; /* Either may have no surface. */
    bool is_unshown;                /* `back` may have changed since it reached the device. */
    bool is_antialiased;            /* Something in this frame has asked for it. */
    bool is_lent_for_good;          /* By ATI's getDrawBuffer, whose access never ends. */

    /* Under kQATag_BufferComposite a frame is drawn on `sheet`, then laid over `back`. */
    uint32_t composite;
    surface_id sheet;
    texture_id sheet_texture;

    TQAError frame_error;
    struct rave_notice notices[kQAMethod_NumSelectors];

    const TQAVGouraud *gouraud;
    const TQAVTexture *textured;
    size_t gouraud_count, textured_count;
    struct rave_layer_params layers[RAVE_LAYERS];

    const TQADrawContext *methods;
    struct rave_context *next;
};

extern const TQADrawContext *rave_last_started;

void rave_report_lost_context(void);

/* NULL, logged, for a null or deleted context. */
static inline struct rave_context *rave_context_of(const TQADrawContext *methods)
{
    if (methods && methods->drawPrivate)
        return (struct rave_context *)methods->drawPrivate;
    rave_report_lost_context();
    return NULL;
}

/* The same for a pointer that may be anything, another engine's context included. No log. */
struct rave_context *rave_find_context(const TQADrawContext *methods);

/* Begins a method that needs the lock. `context` is declared. */
#define CONTEXT_SCOPE(result_if_lost)                        \
    CORE_LOCK_SCOPE();                                       \
    struct rave_context *context = rave_context_of(methods); \
    if (!context)                                            \
    return result_if_lost

static inline struct rect rave_context_area(const struct rave_context *context, const TQARect *rect)
{
    return rave_area(rect, context->width, context->height);
}

/* --- context.c --- */

void rave_list_context(struct rave_context *context);

/* False if it is not live. */
bool rave_unlist_context(const struct rave_context *context);

/* rave_draw_held() for every context, or for those whose held triangles use a texture. */
void rave_draw_all_held(void);
void rave_draw_held_users_of(texture_id texture);

/* --- buffers.c --- */

/* Where drawing goes at present. */
static inline surface_id rave_canvas(const struct rave_context *context)
{
    return context->composite ? context->sheet : context->back.surface;
}

/* The context's own, or a depth texture's. */
struct rave_buffer *rave_depth_buffer(struct rave_context *context);

/* Comes before anything changes the colours. */
void rave_will_draw(struct rave_context *context);

/* Draws the triangles that are held for sorting. */
void rave_draw_held(struct rave_context *context);

/* Leaves in `back` all that has been drawn. */
void rave_settle(struct rave_context *context);

/* A failure is the frame's error too. */
TQAError rave_show(struct rave_context *context, struct rect area);
TQAError rave_show_if_single_buffered(struct rave_context *context);

void rave_load_from_device(struct rave_context *context);
void rave_begin_composite(struct rave_context *context);

/* --- transparency.c --- */

bool rave_can_sort(void);

/* Follows rave_build_pipeline(). */
void rave_plan_transparency(struct rave_brush *brush, const struct rave_tags *tags);

static inline float rave_least_alpha(const struct ir_vertex v[3])
{
    float least = v[0].diffuse.a < v[1].diffuse.a ? v[0].diffuse.a : v[1].diffuse.a;
    return least < v[2].diffuse.a ? least : v[2].diffuse.a;
}

/* Whether triangles of this least alpha must go through rave_draw_with_care(). */
static inline bool rave_needs_care(const struct rave_context *context,
                                   const struct rave_brush *brush, float alpha)
{
    const struct rave_transparency *plan = &brush->transparency;
    return alpha < plan->careful_below ||
           (context->sorter.triangle_count && (plan->covers_all || plan->outlasts_held));
}

void rave_draw_with_care(struct rave_context *context, struct rave_brush *brush,
                         const struct ir_vertex corners[3]);

/* Comes before points and lines, which are never held. */
void rave_draw_held_if_covered(struct rave_context *context, const struct rave_brush *brush);

/* --- clear.c --- */

void rave_clear_color(struct rave_context *context, struct rect area, unsigned channels);
void rave_clear_depth(struct rave_context *context, struct rect area,
                      const struct rave_context *initial);
void rave_load_color(struct rave_context *context, struct rect area, struct rave_context *initial);
void rave_resolve_depth(struct rave_context *context);

/* NULL for none, and, logged, for one that is not a context of ours. */
struct rave_context *rave_initial_context(const char *caller, const TQADrawContext *initial);

/* --- access.c --- */

TQAError rave_lend_colors(struct rave_context *context, const char *caller, TQAPixelBuffer *buffer);

/* --- The methods --- */

TQABoolean rave_busy(const TQADrawContext *methods);

void rave_install_tag_methods(TQADrawContext *methods);
void rave_install_clear_methods(TQADrawContext *methods);
void rave_install_draw_methods(TQADrawContext *methods);
void rave_install_frame_methods(TQADrawContext *methods);
void rave_install_access_methods(TQADrawContext *methods);

#define RAVE_INSTALL(tag, member, function) \
    QARegisterDrawMethod(methods, tag, (TQADrawMethod){.member = (function)})
