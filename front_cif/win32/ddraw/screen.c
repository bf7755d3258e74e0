#include "front_cif/win32/ddraw/screen.h"

#include <stdatomic.h>

#include "core/base/os/clock.h"
#include "core/device.h"
#include "core/show/present.h"
#include "core/show/screenshot.h"
#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/window.h"

/* A program that has shown a frame this lately will show its next changes itself. */
enum { FLIPPING_NANOSECONDS = NANOSECONDS_PER_SECOND / 20 };

/* What the program has asked for. */
static struct claim {
    handle directdraw;
    HWND window;
    bool is_exclusive;
    bool is_full_screen; /* It outlasts exclusiveness while the mode stays set. */
    struct dd_layout mode;
} claim;

static struct output {
    handle primary;
    HANDLE refresh_timer;
    HWND window;
    window_id presenter;
    surface_id colored; /* An 8-bit screen through its palette. */
} output;

/* The timer reads these without the lock, so that it never interrupts a game that is flipping. */
static atomic_bool is_stale;
static _Atomic int64_t last_frame;

/* Windows still calls it a window during its last message. */
static HWND destroyed_window;

/* --- The mode --- */

struct dd_layout screen_mode(void)
{
    if (claim.mode.format)
        return claim.mode;
    return dd_drawable_layout(min_int(GetSystemMetrics(SM_CXSCREEN), SURFACE_MAX_SIZE),
                              min_int(GetSystemMetrics(SM_CYSCREEN), SURFACE_MAX_SIZE),
                              dd_format_of_depth(16));
}

bool screen_is_claimed(void)
{
    return claim.is_full_screen;
}

struct dd_surface *screen_primary(void)
{
    return dd_get(output.primary);
}

/* Tells the window's keeper which one it is, too. NULL if there is none. */
static HWND choose_window(void)
{
    const struct dd_surface *primary = screen_primary();
    const struct dd_clipper *clipper = primary ? dd_get(primary->clipper) : NULL;
    HWND window = primary || claim.is_full_screen ? claim.window : NULL;
    if (!claim.is_full_screen && clipper && clipper->window)
        window = clipper->window;
    if (!IsWindow(window) || window == destroyed_window || window == GetDesktopWindow())
        window = NULL;

    struct dd_layout mode = claim.is_full_screen ? screen_mode() : (struct dd_layout){0};
    window_use(window, mode.width, mode.height);
    return window;
}

static void claim_changed(void)
{
    claim.is_full_screen = claim.is_exclusive || (claim.is_full_screen && claim.mode.format);
    is_stale = true;
    choose_window();
}

/* A video player's own object must not take the screen from the game. */
void screen_cooperate(handle directdraw, HWND window, bool exclusive)
{
    if (claim.directdraw != directdraw && claim.is_full_screen && !exclusive)
        return;
    claim.directdraw = directdraw;
    claim.window = window ? window : claim.window;
    claim.is_exclusive = exclusive;
    claim_changed();
}

void screen_set_mode(handle directdraw, struct dd_layout mode)
{
    claim.directdraw = claim.directdraw ? claim.directdraw : directdraw;
    claim.mode = mode;
    claim_changed();
}

void screen_restore_mode(handle directdraw)
{
    if (claim.directdraw == directdraw)
        screen_set_mode(directdraw, (struct dd_layout){0});
}

void screen_leave(handle directdraw)
{
    if (claim.directdraw == directdraw) {
        claim = (struct claim){0};
        claim_changed();
    }
}

const struct dd_palette *screen_palette_for(const struct dd_surface *surface)
{
    const struct dd_surface *primary = screen_primary();
    return dd_get(surface->palette || !primary ? surface->palette : primary->palette);
}

void screen_follow_window(struct dd_memory *memory)
{
    HWND window = memory->home == HOME_DESKTOP && !memory->locks ? choose_window() : NULL;
    if (window && !IsIconic(window))
        dd_memory_follow_window(memory, window_client_area(window));
}

/* --- The picture --- */

static surface_id apply_palette(const struct dd_surface *primary)
{
    const struct dd_memory *memory = primary->memory;
    uint32_t colors[DD_PALETTE_ENTRIES];
    dd_palette_colors(dd_get(primary->palette), colors);
    struct rect area = memory->imaged;
    const struct surface_desc *colored = surface_describe(output.colored);
    if (!colored || colored->width != rect_width(area) || colored->height != rect_height(area)) {
        surface_destroy(output.colored);
        output.colored = surface_create(&(struct surface_desc){
            .width = rect_width(area), .height = rect_height(area), .format = FORMAT_XRGB8888});
        colored = surface_describe(output.colored);
    }
    for (int y = 0; colored && y < colored->height; y++) {
        const uint8_t *indices = blit_address(&memory->pixels, area.left, area.top + y);
        uint32_t *row = (void *)((uint8_t *)colored->memory + y * colored->pitch);
        for (int x = 0; x < colored->width; x++)
            row[x] = colors[indices[x]];
    }
    return output.colored;
}

static surface_id picture(const struct dd_surface *primary)
{
    struct dd_memory *memory = primary->memory;
    bool has_palette = memory->layout.format == FORMAT_INDEX8;
    if (has_palette)
        surface_publish(memory->image);
    surface_id image = has_palette ? apply_palette(primary)
                                   : dd_memory_image(memory, dd_memory_drawn_format(memory));
    surface_touch(image);
    return image;
}

static void present_in(HWND window)
{
    if (window == output.window)
        return;
    present_close(output.presenter);
    output.window = window;
    output.presenter = window ? present_open((uintptr_t)window) : 0;
}

static void show(void)
{
    const struct dd_surface *primary = screen_primary();
    HWND window = choose_window();
    is_stale = false;
    present_in(window);
    if (!window)
        return;
    screen_follow_window(primary->memory);
    surface_id image = picture(primary);
    RECT client;
    if (!IsIconic(window) && GetClientRect(window, &client))
        present_show(output.presenter, client.right, client.bottom, &image, 1);
    device_end_frame(image);
}

void screen_show_frame(void)
{
    show();
    last_frame = clock_nanoseconds();
}

/* A card shows its memory without being asked. This stands in for that, on a thread of Windows'. */
static void CALLBACK refresh(void *unused, BOOLEAN is_due)
{
    (void)unused, (void)is_due;
    static atomic_flag is_running = ATOMIC_FLAG_INIT;
    bool is_flipping = clock_nanoseconds() - last_frame <= FLIPPING_NANOSECONDS;
    if ((is_flipping && !is_stale) || atomic_flag_test_and_set(&is_running))
        return;
    core_lock();
    const struct dd_surface *primary = screen_primary();
    if (primary &&
        (is_stale || (!is_flipping && output.window && surface_take_writes(picture(primary)))))
        show();
    core_unlock();
    atomic_flag_clear(&is_running);
}

void screen_set_primary(const struct dd_surface *surface)
{
    output.primary = surface->object.id;
    if (output.refresh_timer)
        return;
    const DWORD period = 1000 / SCREEN_HERTZ;
    timeBeginPeriod(1); /* Or Windows would sleep in steps of most of a frame. */
    if (!CreateTimerQueueTimer(&output.refresh_timer, NULL, refresh, NULL, period, period, 0))
        log_error("DirectDraw: Windows gave no timer, so only whole frames will be shown");
}

void screen_lose_primary(void)
{
    handle cursor = 0;
    for (const struct dd_surface *other; (other = dd_next(&dd_surface_class, &cursor));) {
        if ((other->caps & DDSCAPS_PRIMARYSURFACE) && !screen_primary())
            output.primary = cursor;
    }
    if (screen_primary())
        return;

    present_in(NULL);
    surface_destroy(output.colored);
    if (output.refresh_timer) {
        DeleteTimerQueueTimer(NULL, output.refresh_timer, NULL);
        timeEndPeriod(1);
    }
    output = (struct output){0};
    is_stale = false;
    choose_window();
}

void screen_note_change(const struct dd_memory *memory)
{
    const struct dd_surface *primary = screen_primary();
    if (primary && primary->memory == memory)
        is_stale = true;
}

void screen_repaint(void)
{
    if (output.window)
        is_stale = true;
}

void screen_take_screenshot(void)
{
    const struct dd_surface *primary = screen_primary();
    if (primary)
        screenshot_take(&(surface_id){picture(primary)}, 1);
    screen_repaint();
}

void screen_lose_window(HWND window)
{
    if (window == output.window)
        present_in(NULL);
    destroyed_window = window;
    choose_window();
}
