#include "front_rave/engine/lending.h"

#include <stdlib.h>

#include "core/base/log.h"

const struct rave_guest *rave_guest;

void *rave_alloc_lendable(const struct rave_guest *guest, size_t size)
{
    void *memory = guest ? guest->alloc(guest, size) : malloc(size);
    if (!memory)
        log_warning("out of memory for a buffer of %zu bytes that the program asked to see", size);
    return memory;
}

void rave_free_lendable(const struct rave_guest *guest, void *memory)
{
    if (guest && memory)
        guest->free(guest, memory);
    else
        free(memory);
}

TQAError rave_buffer_lend(struct rave_buffer *buffer, TQAPixelBuffer *pixels)
{
    const struct surface_desc *desc = surface_describe(buffer->surface);
    if (buffer->guest && !buffer->guest_copy) {
        size_t size = (size_t)desc->pitch * (size_t)desc->height;
        buffer->guest_copy = rave_alloc_lendable(buffer->guest, size);
        if (!buffer->guest_copy)
            return kQAOutOfMemory;
        memcpy(buffer->guest_copy, desc->memory, size);
        surface_move(buffer->surface, buffer->guest_copy, desc->pitch);
    }
    if (!surface_publish(buffer->surface))
        return kQAOutOfMemory;
    *pixels = (TQAPixelBuffer){desc->pitch, buffer->type, desc->width, desc->height, desc->memory};
    return kQANoErr;
}

void rave_buffer_destroy(struct rave_buffer *buffer)
{
    surface_destroy(buffer->surface);
    rave_free_lendable(buffer->guest, buffer->guest_copy);
    *buffer = (struct rave_buffer){0};
}
