#include "front_cif/win32/ddraw/memory.h"

#include <stdlib.h>
#include <windows.h>

#include "core/device.h"
#include "front_cif/video_memory.h"
#include "front_cif/win32/ddraw/display.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/loader.h"

/* Video memory is one block that is never freed. As on a card, a game that overruns a surface or
 * keeps the address of a released one does no harm. What a very large mode cannot fit there is
 * allocated apart, since a 32-bit game has little address space to spare. */
enum { ARENA_BYTES = 64 << 20, ALIGNMENT = 64, SLACK_BYTES = 16 << 10 };

static uint8_t *arena;
static size_t video_bytes_used;
static struct dd_memory *memories; /* In order of address. */
static struct dd_memory *with_images;
static bool holds_device;

struct dd_layout dd_drawable_layout(int width, int height, pixel_format format)
{
    int padded = (width + 7) / 8 * 8;
    return (struct dd_layout){width, height, format, padded * dd_format_pixel_bytes(format)};
}

void *dd_video_memory_base(void)
{
    if (!arena)
        arena = VirtualAlloc(NULL, ARENA_BYTES + SLACK_BYTES, MEM_COMMIT, PAGE_READWRITE);
    return arena;
}

bool dd_video_memory_has(const void *address, size_t size)
{
    uintptr_t offset = (uintptr_t)address - (uintptr_t)arena;
    return arena && offset < ARENA_BYTES && size <= ARENA_BYTES - offset;
}

/* Room for a Z buffer, a few copies of the screen and textures. */
size_t dd_video_memory_total(void)
{
    enum { LEAST = 16 << 20, MOST = 512 << 20, SCREENS = 6 };
    struct dd_layout mode = display_mode();
    size_t total = LEAST;
    while (total < MOST && total / SCREENS < (size_t)mode.pitch * (size_t)mode.height)
        total *= 2;
    return total;
}

size_t dd_video_memory_free(void)
{
    size_t total = dd_video_memory_total();
    return total > video_bytes_used ? total - video_bytes_used : 0;
}

/* The first gap that is large enough. */
static uint8_t *place_in_arena(size_t size)
{
    if (!dd_video_memory_base())
        return NULL;
    size_t start = 0;
    for (const struct dd_memory *memory = memories; memory; memory = memory->next) {
        if (memory->allocation || memory->home == HOME_PROGRAM)
            continue;
        size_t offset = (size_t)(memory->pixels.origin - arena);
        if (offset - start >= size)
            break;
        start = (offset + dd_memory_size(memory) + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }
    return size <= ARENA_BYTES - start ? memset(arena + start, 0, size) : NULL;
}

/* A window may hang over any edge of the desktop. Its pixels beyond the sides fall into the rows
 * before and after; those above and below, into this many more rows. */
static int desktop_margin(const struct dd_layout *layout)
{
    return layout->height + 32;
}

static uint8_t *allocate(struct dd_memory *memory, void *given)
{
    size_t size = dd_memory_size(memory);
    if (memory->home == HOME_PROGRAM)
        return given;
    if (memory->home == HOME_VIDEO && size > dd_video_memory_free())
        return NULL;
    bool is_video = memory->home == HOME_VIDEO || memory->home == HOME_SCREEN;
    uint8_t *in_arena = is_video ? place_in_arena(size) : NULL;
    if (in_arena)
        return in_arena;

    size_t margin = 0;
    if (memory->home == HOME_DESKTOP)
        margin = (size_t)desktop_margin(&memory->layout) * (size_t)memory->layout.pitch;
    memory->allocation = calloc(1, size + 2 * margin + SLACK_BYTES);
    return memory->allocation ? (uint8_t *)memory->allocation + margin : NULL;
}

struct dd_memory *dd_memory_create(struct dd_layout layout, enum dd_home home, void *given)
{
    struct dd_memory *memory = malloc(sizeof *memory);
    if (!memory)
        return NULL;
    struct rect all = {0, 0, layout.width, layout.height};
    *memory = (struct dd_memory){.layout = layout, .home = home, .users = 1, .imaged = all};
    uint8_t *origin = allocate(memory, given);
    if (!origin) {
        free(memory);
        return NULL;
    }
    memory->pixels =
        (struct blit_image){origin, layout.pitch, all, dd_format_pixel_bytes(layout.format)};
    if (home == HOME_VIDEO)
        video_bytes_used += dd_memory_size(memory);

    struct dd_memory **link = &memories;
    while (*link && (uintptr_t)(*link)->pixels.origin < (uintptr_t)origin)
        link = &(*link)->next;
    memory->next = *link;
    *link = memory;
    return memory;
}

static void drop_image(struct dd_memory *memory)
{
    if (!memory->image)
        return;
    surface_destroy(memory->image);
    memory->image = 0;
    struct dd_memory **link = &with_images;
    while (*link != memory)
        link = &(*link)->next_with_image;
    *link = memory->next_with_image;
}

void dd_memory_take_from_3d(const struct dd_memory *memory)
{
    if (memory->holds_3d)
        cif_leave_surfaces();
}

bool dd_memory_publish(const struct dd_memory *memory)
{
    dd_memory_take_from_3d(memory);
    return surface_publish(memory->image);
}

void dd_memory_release(struct dd_memory *memory)
{
    if (!memory || --memory->users > 0)
        return;
    dd_memory_take_from_3d(memory);
    cif_texels_changed(memory->pixels.origin, dd_memory_size(memory));
    drop_image(memory);
    if (memory->home == HOME_VIDEO)
        video_bytes_used -= dd_memory_size(memory);

    struct dd_memory **link = &memories;
    while (*link != memory)
        link = &(*link)->next;
    *link = memory->next;
    free(memory->allocation);
    free(memory);
}

static bool overlaps(const struct dd_memory *memory, const void *address, size_t size)
{
    return cif_bytes_overlap(address, size, memory->pixels.origin, dd_memory_size(memory));
}

struct dd_memory *dd_memory_at(const void *address)
{
    struct dd_memory *memory = memories;
    while (memory && !overlaps(memory, address, 1))
        memory = memory->next;
    return memory;
}

struct dd_memory *dd_memory_next_imaged(const struct dd_memory *previous, const void *address,
                                        size_t size)
{
    struct dd_memory *memory = previous ? previous->next_with_image : with_images;
    while (memory && !overlaps(memory, address, size))
        memory = memory->next_with_image;
    return memory;
}

bool dd_memory_hold_device(void)
{
    if (!holds_device)
        holds_device = device_acquire();
    return holds_device;
}

void dd_memory_let_device_go(void)
{
    if (!holds_device || is_in_dll_main())
        return;
    device_release();
    holds_device = false;
}

pixel_format dd_memory_drawn_format(const struct dd_memory *memory)
{
    return memory->image ? surface_describe(memory->image)->format : memory->layout.format;
}

static void *imaged_origin(const struct dd_memory *memory)
{
    return blit_address(&memory->pixels, memory->imaged.left, memory->imaged.top);
}

surface_id dd_memory_image(struct dd_memory *memory, pixel_format format)
{
    if (memory->image && dd_memory_drawn_format(memory) == format)
        return memory->image;
    if (!dd_memory_hold_device())
        return 0;
    surface_publish(memory->image);
    drop_image(memory);
    memory->image = surface_create(
        &(struct surface_desc){rect_width(memory->imaged), rect_height(memory->imaged), format,
                               .memory = imaged_origin(memory), .pitch = memory->layout.pitch});
    if (memory->image) {
        memory->next_with_image = with_images;
        with_images = memory;
    }
    return memory->image;
}

/* As much of it as the memory can hold. */
static struct rect within_margins(const struct dd_layout *desktop, struct rect client)
{
    enum { MOST_DESKTOPS_ACROSS = 16 };
    int width = clamp_int(rect_width(client), 1, desktop->width);
    int height = clamp_int(rect_height(client), 1, 2 * desktop->height);
    int reach = MOST_DESKTOPS_ACROSS * desktop->width;
    return rect_from_size(clamp_int(client.left, -reach, reach),
                          clamp_int(client.top, -desktop->height, 2 * desktop->height - height),
                          width, height);
}

/* The rows may overlap, even sideways through the margins. */
static void move_rows(const struct blit_image *pixels, struct rect to, struct rect from)
{
    uint8_t *target = blit_address(pixels, to.left, to.top);
    const uint8_t *source = blit_address(pixels, from.left, from.top);
    for (int i = 0; i < rect_height(to); i++) {
        ptrdiff_t row = (target > source ? rect_height(to) - 1 - i : i) * pixels->pitch;
        memmove(target + row, source + row, (size_t)rect_width(to) * pixels->pixel_bytes);
    }
}

void dd_memory_follow_window(struct dd_memory *memory, struct rect client)
{
    struct rect before = memory->imaged;
    struct rect after = within_margins(&memory->layout, client);
    if (memcmp(&before, &after, sizeof after) == 0)
        return;

    bool resized =
        rect_width(after) != rect_width(before) || rect_height(after) != rect_height(before);
    if (resized) {
        surface_publish(memory->image);
        drop_image(memory);
    }
    struct rect desktop = {0, 0, memory->layout.width, memory->layout.height};
    memory->imaged = after;
    memory->pixels.bounds = rect_union(desktop, after);
    if (!resized) {
        move_rows(&memory->pixels, after, before);
        surface_move(memory->image, imaged_origin(memory), memory->layout.pitch);
    }
}

struct rect dd_memory_in_image(const struct dd_memory *memory, struct rect area)
{
    return rect_moved(area, -memory->imaged.left, -memory->imaged.top);
}
