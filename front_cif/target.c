#include "front_cif/target.h"

#include "front_cif/chip.h"

/* The chip's coordinates end here. */
enum { MOST_ROWS = 4096 };

pixel_format cif_target_format(uint32_t format)
{
    static const pixel_format formats[] = {
        [C3D_EPF_RGB1555] = FORMAT_ARGB1555,
        [C3D_EPF_RGB565] = FORMAT_RGB565,
        [C3D_EPF_RGB8888] = FORMAT_ARGB8888,
        [C3D_EPF_RGB332] = FORMAT_RGB332,
        [C3D_EPF_Y8] = FORMAT_L8,
        [C3D_EPF_YUV422] = FORMAT_YUYV,
    };
    return format < COUNT_OF(formats) ? formats[format] : FORMAT_NONE;
}

/* `pitch` is in pixels. A program tells only how far it may draw, not how large its memory is. */
static struct surface_desc describe(uintptr_t address, int pitch, pixel_format format,
                                    struct rect clip)
{
    struct rect reach = format_align(format, clip);
    return (struct surface_desc){
        .width = min_int(reach.right, pitch),
        .height = reach.bottom,
        .format = format,
        .memory = (void *)address,
        .pitch = (ptrdiff_t)format_row_bytes(format, pitch),
    };
}

static size_t size_of(const struct surface_desc *desc)
{
    return (size_t)desc->pitch * (size_t)desc->height;
}

static void leave(struct cif_attachment *attachment)
{
    if (!attachment->place.surface)
        return;
    cif_library.memory->leave(attachment->place.surface);
    /* What was drawn there may be a texture from now on. */
    cif_texels_changed(attachment->memory.memory, size_of(&attachment->memory));
    *attachment = (struct cif_attachment){0};
}

static bool serves(const struct cif_attachment *attachment, const struct surface_desc *wanted)
{
    const struct surface_desc *has = &attachment->memory;
    return attachment->place.surface && has->memory == wanted->memory &&
           has->pitch == wanted->pitch && has->format == wanted->format &&
           has->width >= wanted->width && has->height >= wanted->height;
}

static C3D_EC enter(struct cif_attachment *attachment, struct surface_desc wanted, bool at_corner)
{
    bool is_inside = attachment->place.x || attachment->place.y;
    if (serves(attachment, &wanted) && !(at_corner && is_inside))
        return C3D_EC_OK;

    leave(attachment);
    struct cif_place place = {0};
    C3D_EC result = cif_library.memory->enter(&wanted, at_corner, &place);
    if (result == C3D_EC_OK)
        *attachment = (struct cif_attachment){wanted, place};
    return result;
}

/* A painter has one origin for both. */
static C3D_EC enter_depth(struct cif_target *target, struct surface_desc wanted)
{
    C3D_EC result = enter(&target->depth, wanted, false);
    if (result != C3D_EC_OK || (target->depth.place.x == target->color.place.x &&
                                target->depth.place.y == target->color.place.y))
        return result;
    result = enter(&target->color, target->color.memory, true);
    return result == C3D_EC_OK ? enter(&target->depth, wanted, true) : result;
}

static C3D_EC enter_both(struct cif_target *target, const uintptr_t *states,
                         const struct surface_desc *screen, struct rect clip, bool uses_depth)
{
    uintptr_t address = states[C3D_ERS_SURF_DRAW_PTR];
    int pitch = (int)states[C3D_ERS_SURF_DRAW_PITCH];
    int depth_pitch = (int)states[C3D_ERS_SURF_Z_PITCH];
    pixel_format format = cif_target_format((uint32_t)states[C3D_ERS_SURF_DRAW_PF]);
    int screen_pitch = (int)(screen->pitch / format_info(screen->format)->block_bytes);
    if (!address)
        address = (uintptr_t)screen->memory;
    if (!pitch)
        pitch = screen_pitch;
    if (!depth_pitch)
        depth_pitch = screen_pitch ? screen_pitch : pitch;
    if (format == FORMAT_NONE)
        format = screen->format;
    if (!address || !pitch)
        return REFUSE(C3D_EC_BADSTATE, "ATI3DCIF", "there is no screen, and no target is set");

    C3D_EC result = enter(&target->color, describe(address, pitch, format, clip), false);
    if (result != C3D_EC_OK || !uses_depth)
        return result;
    return enter_depth(target,
                       describe(states[C3D_ERS_SURF_Z_PTR], depth_pitch, FORMAT_DEPTH16, clip));
}

C3D_EC cif_target_aim(struct cif_target *target, const struct cif_context *context,
                      struct painter *painter)
{
    struct surface_desc screen = cif_library.memory->screen();
    struct rect clip = rect_intersect(
        context->has_clip ? context->clip : (struct rect){0, 0, screen.width, screen.height},
        (struct rect){0, 0, SURFACE_MAX_SIZE, MOST_ROWS});
    bool uses_depth = context->states[C3D_ERS_Z_MODE] != C3D_EZMODE_OFF;
    if (uses_depth && !context->states[C3D_ERS_SURF_Z_PTR]) {
        log_once("ATI3DCIF: the Z test is ignored, since C3D_ERS_SURF_Z_PTR is NULL");
        uses_depth = false;
    }

    painter->color = painter->depth = 0;
    painter_changed(painter);
    if (rect_is_empty(clip))
        return C3D_EC_OK;
    C3D_EC result = enter_both(target, context->states, &screen, clip, uses_depth);
    if (result != C3D_EC_OK)
        return result;

    /* A surface may be wider than the pitch or the clip, and begin before the address. */
    struct cif_place place = target->color.place;
    clip.right = min_int(clip.right, target->color.memory.width);
    painter->color = place.surface;
    painter->depth = uses_depth ? target->depth.place.surface : 0;
    painter->clip = (struct rect){clip.left + place.x, clip.top + place.y, clip.right + place.x,
                                  clip.bottom + place.y};
    painter->origin_x = (float)(context->origin_x + place.x);
    painter->origin_y = (float)(context->origin_y + place.y);
    return C3D_EC_OK;
}

void cif_target_leave(struct cif_target *target)
{
    leave(&target->color);
    leave(&target->depth);
}

static bool covers(const struct surface_desc *desc, const void *address, size_t size)
{
    return desc->memory && cif_bytes_overlap(desc->memory, size_of(desc), address, size);
}

bool cif_target_covers(const struct cif_target *target, const void *address, size_t size)
{
    return covers(&target->color.memory, address, size) ||
           covers(&target->depth.memory, address, size);
}
