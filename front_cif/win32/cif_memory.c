/* A block draws into the image of the surface that holds its address, and nothing is read back.
 * Memory that it lays out otherwise is treated as the program's own: read back after each block. */
#include "front_cif/win32/cif_memory.h"

#include "front_cif/win32/ddraw/screen.h"

static void describe(C3D_3DCIFINFO *info)
{
    struct dd_layout mode = display_mode();
    info->u32FrameBuffBase = (uintptr_t)dd_video_memory_base();
    info->u32OffScreenHeap = info->u32FrameBuffBase + (C3D_UINT32)(mode.pitch * mode.height);
    info->u32OffScreenSize = dd_video_memory_free();
    info->u32TotalRAM = dd_video_memory_total();
}

static struct surface_desc screen(void)
{
    const struct dd_surface *primary = screen_primary();
    struct dd_layout layout = primary ? primary->memory->layout : display_mode();
    pixel_format format = layout.format == FORMAT_INDEX8 ? FORMAT_RGB332 : layout.format;
    return (struct surface_desc){layout.width, layout.height, format,
                                 .memory = primary ? primary->memory->pixels.origin : NULL,
                                 .pitch = layout.pitch};
}

static size_t bytes_from(const struct dd_memory *memory, const void *address)
{
    return dd_memory_size(memory) - (size_t)((const uint8_t *)address - memory->pixels.origin);
}

/* Texels may run on past the end of a surface in video memory, as they could on a card. */
static bool holds(const void *address, size_t size)
{
    const struct dd_memory *memory = dd_memory_at(address);
    return memory && (size <= bytes_from(memory, address) || dd_video_memory_has(address, size));
}

/* Ports of ATI's samples keep their texels on the heap, as no card would have let them. */
static bool is_readable(const void *address, size_t size)
{
    const DWORD unreadable = PAGE_NOACCESS | PAGE_GUARD | PAGE_EXECUTE;
    uintptr_t at = (uintptr_t)address;
    if (size > UINTPTR_MAX - at)
        return false;
    for (uintptr_t end = at + size; at < end;) {
        MEMORY_BASIC_INFORMATION region;
        if (!VirtualQuery((const void *)at, &region, sizeof region) || region.State != MEM_COMMIT ||
            (region.Protect & unreadable))
            return false;
        at = (uintptr_t)region.BaseAddress + region.RegionSize;
    }
    return true;
}

static bool prepare_read(const void *address, size_t size)
{
    for (struct dd_memory *each = NULL; (each = dd_memory_next_imaged(each, address, size));)
        surface_publish(each->image);
    return dd_video_memory_has(address, size) || holds(address, size);
}

static bool can_use_image(const struct dd_memory *memory, const struct surface_desc *wanted,
                          size_t offset, bool at_corner)
{
    int pixel_bytes = memory->pixels.pixel_bytes;
    /* Colour and depth may share a surface, and only one of them can have its image. */
    bool has_other_use =
        memory->holds_3d && (format_info(wanted->format)->kind == KIND_DEPTH) !=
                                (format_info(dd_memory_drawn_format(memory))->kind == KIND_DEPTH);
    return memory->home != HOME_DESKTOP && wanted->pitch == memory->layout.pitch &&
           format_info(wanted->format)->block_bytes == pixel_bytes &&
           format_info(wanted->format)->block_width == 1 && offset % (size_t)pixel_bytes == 0 &&
           (offset == 0 || (!at_corner && !has_other_use));
}

static C3D_EC enter_as_program_memory(const struct dd_memory *memory, struct surface_desc wanted,
                                      struct cif_place *place)
{
    size_t room = bytes_from(memory, wanted.memory);
    size_t row = format_row_bytes(wanted.format, wanted.width);
    if (room < row)
        return dd_refuse(C3D_EC_BADPARAM, "ATI3DCIF's target at %p leaves its surface",
                         wanted.memory);
    wanted.height = min_int(wanted.height, 1 + (int)((room - row) / (size_t)wanted.pitch));
    surface_publish(memory->image);
    return cif_program_memory.enter(&wanted, true, place);
}

static C3D_EC enter(const struct surface_desc *wanted, bool at_corner, struct cif_place *place)
{
    struct dd_memory *memory = dd_memory_at(wanted->memory);
    if (!memory || wanted->pitch <= 0) {
        return dd_refuse(C3D_EC_BADPARAM, "ATI3DCIF's target at %p belongs to no surface",
                         wanted->memory);
    }
    size_t offset = dd_memory_size(memory) - bytes_from(memory, wanted->memory);
    bool uses_image = can_use_image(memory, wanted, offset, at_corner);
    memory->holds_3d = true;
    if (!uses_image)
        return enter_as_program_memory(memory, *wanted, place);

    size_t pitch = (size_t)wanted->pitch;
    *place = (struct cif_place){dd_memory_image(memory, wanted->format),
                                (int)(offset % pitch) / memory->pixels.pixel_bytes,
                                (int)(offset / pitch)};
    surface_touch(place->surface);
    return place->surface ? C3D_EC_OK : C3D_EC_MEMALLOCFAIL;
}

static void leave(surface_id surface)
{
    const struct surface_desc *drawn = surface_describe(surface);
    const struct dd_memory *memory = drawn ? dd_memory_at(drawn->memory) : NULL;
    if (!memory)
        return;
    if (surface != memory->image) {
        cif_program_memory.leave(surface);
        surface_touch(memory->image);
    } else if (memory->locks) {
        surface_publish(surface); /* The program is looking already. */
    }
    screen_note_change(memory);
}

/* A frame ends when it is shown. */
static void end_block(surface_id color)
{
    (void)color;
}

static void write(void *destination, const void *source, size_t size)
{
    prepare_read(source, size);
    prepare_read(destination, size);
    memmove(destination, source, size);
    for (struct dd_memory *each = NULL; (each = dd_memory_next_imaged(each, destination, size));)
        surface_touch(each->image);
    screen_note_change(dd_memory_at(destination));
}

const struct cif_video_memory dd_cif_memory = {
    .describe = describe,
    .screen = screen,
    .holds = holds,
    .is_readable = is_readable,
    .enter = enter,
    .leave = leave,
    .end_block = end_block,
    .prepare_read = prepare_read,
    .write = write,
};
