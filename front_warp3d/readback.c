#include "front_warp3d/readback.h"

#include "core/base/os/lock.h"
#include "core/settings/settings.h"
#include "front_warp3d/context.h"

enum { MOST_IN_A_FRAME = 20, FLUSHES_THAT_EARN_TRUST = 3 };

bool w3d_reads_back_at(enum w3d_moment moment)
{
    return (int)moment >= setting(SETTING_WARP3D_READBACK);
}

static bool is_ahead(const struct w3d_context *self)
{
    return !self->texture_target && surface_is_ahead(self->painter.color);
}

static void take_writes(struct w3d_context *self)
{
    if (surface_take_writes(self->painter.color) && self->readback.is_watching)
        self->readback.writes_between_flushes = true;
}

static void count(struct w3d_readback *readback, enum w3d_moment moment)
{
    if (moment == W3D_AT_FRAME || readback->has_warned || ++readback->count <= MOST_IN_A_FRAME)
        return;
    readback->has_warned = true;
    log_warning("the program waits for its pixels more than %d times in a frame; "
                "warp3d_readback = %s may be faster",
                MOST_IN_A_FRAME, moment == W3D_AT_FLUSH ? "unlock or frame" : "frame");
}

static bool read_back(struct w3d_context *self, enum w3d_moment moment)
{
    struct w3d_readback *readback = &self->readback;
    /* Otherwise older drawing would replace what the program has written meanwhile. */
    if (readback->is_owed)
        take_writes(self);
    readback->is_owed = readback->is_watching = readback->has_watched = false;

    struct rect area = surface_unpublished(self->painter.color);
    area.top += self->bitmap_yoffset;
    area.bottom += self->bitmap_yoffset;
    readback->written = rect_union(readback->written, area);
    count(readback, moment);
    return surface_publish(self->painter.color);
}

static void put_off(struct w3d_context *self, enum w3d_moment moment)
{
    self->readback.is_owed = true;
    if (moment != W3D_AT_FLUSH && self->readback.is_watching) {
        take_writes(self);
        self->readback.is_watching = false;
    }
}

bool w3d_hand_over(struct w3d_context *self, enum w3d_moment moment)
{
    w3d_forget_patterns(self);
    if (moment == W3D_AT_FRAME)
        self->readback.count = 0;
    if (self->texture_target)
        return true;
    bool whole = true;
    if (is_ahead(self) && w3d_reads_back_at(moment))
        whole = read_back(self, moment);
    else if (is_ahead(self))
        put_off(self, moment);
    surface_touch(self->painter.color);
    return whole;
}

/* --- For a bridge --- */

bool w3d_is_ahead(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    const struct w3d_context *self = w3d_find_context(context, NULL);
    return self && is_ahead(self);
}

void w3d_drop_drawing(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    const struct w3d_context *self = (struct w3d_context *)context;
    if (is_ahead(self))
        surface_revert(self->painter.color);
}

struct rect w3d_take_written(W3D_Context *context)
{
    struct w3d_readback *readback = &((struct w3d_context *)context)->readback;
    struct rect written = readback->written;
    readback->written = (struct rect){0};
    return written;
}

/* A flush that is put off only fixes the order of the program's own writes among its draws. So it
 * can be left out for a program that makes none. If that program does write after all, its pixels
 * end up on top for one frame, and it is never trusted again. */
enum w3d_flush_need w3d_need_for_flush(W3D_Context *context)
{
    CORE_LOCK_SCOPE();
    struct w3d_context *self = (struct w3d_context *)context;
    struct w3d_readback *readback = &self->readback;
    if (!is_ahead(self))
        return W3D_FLUSH_AFTER_DRAWING;
    /* Watching compares the whole bitmap, so it starts only once in a frame. */
    if (readback->writes_between_flushes || (readback->has_watched && !readback->is_watching))
        return W3D_FLUSH_ALWAYS;

    take_writes(self);
    readback->is_watching = readback->has_watched = true;
    if (readback->flushes_without_writes < FLUSHES_THAT_EARN_TRUST)
        readback->flushes_without_writes++;
    else if (!readback->writes_between_flushes)
        return W3D_FLUSH_NEVER;
    surface_touch(self->painter.color);
    return W3D_FLUSH_ALWAYS;
}

bool w3d_is_watching_writes(const W3D_Context *context)
{
    return ((const struct w3d_context *)context)->readback.is_watching;
}
