/* The engine's half of a draw context. */
#pragma once

#include <RAVESystem.h>

#include "front_rave/engine/tag_table.h"
#include "front_rave/mac/engine/calls.h"
#include "front_rave/mac/engine/device.h"

struct mesh {
    const uint8_t *vertices;
    uint32_t count;
};

struct context {
    bool is_ready;   /* Nothing has to go to the host before a draw. */
    uint32_t remote; /* Its name on the host. 0 once that is lost. */
    const TQADrawContext *methods;
    struct context *next;

    struct device device;
    uint32_t remote_pixels;
    bool is_double_buffered;
    bool device_is_newer; /* The program may have drawn on it since the host saw it. */
    bool is_finished;     /* Nothing has been drawn since the host last finished. */
    bool display_changed;

    struct loan colors, depths;
    bool colors_go_with_next_draw, colors_are_lent_for_good;

    struct {
        TQANoticeMethod method;
        void *refcon;
    } notices[kQAMethod_NumSelectors];
    struct mesh gouraud_mesh, textured_mesh;
    struct rave_tags tags;
};

/* --- context.c --- */

/* NULL if none has that name on the host. */
struct context *context_find(uint32_t remote);

/* For a pointer that may be anything. NULL unless it is a context of ours that the host has. */
struct context *context_owning(const TQADrawContext *methods);

/* The host no longer has them. */
void contexts_lose_all(void);

/* Their memory is about to go. */
void contexts_forget_all(void);

/* The device has the host's pixels, and the program may add its own. */
void context_was_shown(struct context *context);

/* Sends what must come before a draw. NULL if the host has lost the context. */
struct context *context_prepare(struct context *context);

/* For a context's own methods. */
static inline struct context *context_of(const TQADrawContext *methods)
{
    return (struct context *)methods->drawPrivate;
}

static inline struct context *context_for_drawing(const TQADrawContext *methods)
{
    struct context *context = context_of(methods);
    return __builtin_expect(context->is_ready, 1) ? context : context_prepare(context);
}

/* The one that last began a frame. */
extern const TQADrawContext *last_started;

/* --- The methods --- */

void install_state_methods(TQADrawContext *methods);
void install_draw_methods(TQADrawContext *methods);
void install_frame_methods(TQADrawContext *methods);
void install_buffer_methods(TQADrawContext *methods);

void install_method(TQADrawContext *methods, TQADrawMethodTag tag, TQADrawMethod method);

#define INSTALL(tag, member, function) \
    install_method(methods, tag, (TQADrawMethod){.member = (function)})

/* Takes the words and the data of a WIRE_NOTICE. */
void give_notice(uint32_t selector, const uint32_t *words, struct lent_place pixels);

TQAError ati_clear_draw_buffer(const TQADrawContext *methods, const TQARect *rect);
TQAError ati_clear_z_buffer(const TQADrawContext *methods, const TQARect *rect);
TQAError ati_get_draw_buffer(const TQADrawContext *methods, TQADevice *device);
