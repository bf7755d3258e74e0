/* The memory behind DirectDraw's surfaces. It never moves, and a flip passes it from one surface to
 * the next. Memory that is shown or drawn into also has an image: a surface of core's. */
#pragma once

#include "core/surface/surface.h"
#include "front_cif/win32/ddraw/blit.h"

enum dd_home {
    HOME_VIDEO,
    HOME_SCREEN, /* Video memory that does not count as used, so that any mode leaves room. */
    HOME_SYSTEM,
    HOME_PROGRAM,
    HOME_DESKTOP, /* A windowed program's primary surface. */
};

struct dd_layout {
    int width, height;
    pixel_format format;
    ptrdiff_t pitch;
};

/* For a display mode, or any surface that ATI3DCIF can draw into: its pitch must be whole groups of
 * eight pixels. */
struct dd_layout dd_drawable_layout(int width, int height, pixel_format format);

struct dd_memory {
    struct blit_image pixels;
    struct dd_layout layout;
    enum dd_home home;
    int users;
    int locks; /* A device context counts as one. */
    bool is_wholly_locked;
    bool holds_3d; /* Its image may be finer than its pixels. */

    surface_id image;
    struct rect imaged; /* What the image covers: all, or the window's part of the desktop. */

    void *allocation;
    struct dd_memory *next, *next_with_image;
};

/* Zeroed, but for HOME_PROGRAM, which takes `given`. NULL when there is no room. */
struct dd_memory *dd_memory_create(struct dd_layout layout, enum dd_home home, void *given);
void dd_memory_release(struct dd_memory *memory);

static inline size_t dd_memory_size(const struct dd_memory *memory)
{
    return (size_t)memory->layout.pitch * (size_t)memory->layout.height;
}

/* NULL if no surface holds the address. */
struct dd_memory *dd_memory_at(const void *address);

void *dd_video_memory_base(void);

/* It grows with the mode. */
size_t dd_video_memory_total(void);
size_t dd_video_memory_free(void);

/* Such bytes can always be read, whether or not a surface holds them. */
bool dd_video_memory_has(const void *address, size_t size);

/* Comes before 2D work: an open ATI3DCIF block lets go of the memory until its next draw. */
void dd_memory_take_from_3d(const struct dd_memory *memory);

/* The same, and brings the pixels up to date with what was drawn. False if memory ran out. */
bool dd_memory_publish(const struct dd_memory *memory);

/* Keeps the device running until dd_memory_let_device_go(). False if nothing can draw. */
bool dd_memory_hold_device(void);

/* Call it when no memory is left. Within DllMain it leaves the device running. */
void dd_memory_let_device_go(void);

/* Made on first use, and again when the format changes. 0 on failure. */
surface_id dd_memory_image(struct dd_memory *memory, pixel_format format);

/* The format of its image, which 3D chooses; without one, its own. */
pixel_format dd_memory_drawn_format(const struct dd_memory *memory);

/* The memories that have an image and overlap a range; start with NULL. */
struct dd_memory *dd_memory_next_imaged(const struct dd_memory *previous, const void *address,
                                        size_t size);

/* Makes the desktop's image cover a window's client area, whose contents move with it. */
void dd_memory_follow_window(struct dd_memory *memory, struct rect client);

/* From the memory's coordinates to its image's. */
struct rect dd_memory_in_image(const struct dd_memory *memory, struct rect area);
