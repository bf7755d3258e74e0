/* Targets in the program's own memory, which it may look at after any block. */
#include "core/device.h"
#include "core/surface/surface_cache.h"
#include "front_cif/video_memory.h"

enum { SCREEN_WIDTH = 640, SCREEN_HEIGHT = 480, CARD_BYTES = 8 << 20 };

static uint16_t screen_pixels[SCREEN_HEIGHT][SCREEN_WIDTH];
static bool screen_is_used, drawing_is_lost;

/* Apart, so that turning to many targets cannot push out a Z buffer that is still entered. */
static struct surface_cache targets, z_buffers;

static void describe(C3D_3DCIFINFO *info)
{
    info->u32TotalRAM = CARD_BYTES;
    info->u32OffScreenSize = CARD_BYTES - sizeof screen_pixels;
}

static struct surface_desc screen(void)
{
    return (struct surface_desc){SCREEN_WIDTH, SCREEN_HEIGHT, FORMAT_ARGB1555,
                                 .memory = screen_pixels, .pitch = sizeof screen_pixels[0]};
}

static bool holds(const void *address, size_t size)
{
    return address && size <= UINTPTR_MAX - (uintptr_t)address;
}

static C3D_EC enter(const struct surface_desc *wanted, bool at_corner, struct cif_place *place)
{
    (void)at_corner;
    struct surface_desc desc = *wanted;
    if (desc.memory == screen_pixels) {
        /* The program may have given the screen another pitch or format. */
        desc.height = min_int(desc.height, (int)(sizeof screen_pixels / (size_t)desc.pitch));
        screen_is_used = true;
    }
    struct surface_cache *cache = desc.format == FORMAT_DEPTH16 ? &z_buffers : &targets;
    *place = (struct cif_place){.surface = surface_cache_get(cache, &desc)};
    surface_touch(place->surface);
    return place->surface ? C3D_EC_OK : C3D_EC_MEMALLOCFAIL;
}

/* The Z buffer is usually left next, so it shares the wait. */
static void leave(surface_id surface)
{
    drawing_is_lost |= !surface_publish_pair(surface, z_buffers.recent[0].id);
}

C3D_EC cif_take_read_back_result(void)
{
    bool was_lost = drawing_is_lost;
    drawing_is_lost = false;
    return was_lost ? C3D_EC_MEMALLOCFAIL : C3D_EC_OK;
}

static void write_bytes(void *destination, const void *source, size_t size)
{
    memmove(destination, source, size);
}

void cif_forget_program_memory(void)
{
    surface_cache_empty(&targets);
    surface_cache_empty(&z_buffers);
    if (screen_is_used)
        memset(screen_pixels, 0, sizeof screen_pixels);
    screen_is_used = drawing_is_lost = false;
}

const struct cif_video_memory cif_program_memory = {
    .describe = describe,
    .screen = screen,
    .holds = holds,
    .is_readable = holds,
    .enter = enter,
    .leave = leave,
    .end_block = device_end_frame,
    .prepare_read = holds,
    .write = write_bytes,
};
