#include "front_cif/win32/ddraw/screen.h"

#include <stdatomic.h>

#include "core/base/os/clock.h"
#include "core/device.h"
#include "core/show/present.h"
#include "core/show/screenshot.h"
#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/directdraw.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/gamma.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/gdi.h"
#include "front_cif/win32/desktop/messages.h"
#include "front_cif/win32/desktop/window.h"

/* A program that has shown a frame this lately will show its next changes itself. */
enum { FLIPPING_NANOSECONDS = NANOSECONDS_PER_SECOND / 20 };
enum { MOST_VIEWS = 8 };

/* The showing of one primary surface. They are kept in order of age. */
static struct view {
    struct dd_surface *primary;
    HWND window;
    unsigned turn; /* Of its last change. */
    bool is_stale;
    HWND presented;
    window_id presenter;
    surface_id colored; /* An 8-bit screen through its palette. */
} views[MOST_VIEWS];

static int view_count;
static unsigned turns;
static HWND main_window;
static HANDLE refresh_timer;

/* The timer reads these without the lock, so that it never interrupts a game that is flipping. */
static atomic_bool is_any_stale, needs_repaint;
static _Atomic int64_t last_frame;

/* Windows still calls it a window during its last message. */
static HWND destroyed_window;

/* --- Which is shown where --- */

static HWND usable(HWND window)
{
    return IsWindow(window) && window != destroyed_window && window != GetDesktopWindow() ? window
                                                                                          : NULL;
}

static HWND window_of(const struct dd_surface *primary)
{
    const struct dd_clipper *clipper = dd_get(primary->clipper);
    const struct dd_directdraw *directdraw = dd_get(primary->directdraw);
    if (display_is_claimed())
        return usable(display_window());
    if (clipper && clipper->window)
        return usable(clipper->window);
    return directdraw ? usable(directdraw->claim.window) : NULL;
}

static void choose_windows(void)
{
    main_window = usable(display_window());
    for (struct view *view = views; view < views + view_count; view++) {
        view->window = window_of(view->primary);
        main_window = main_window ? main_window : view->window;
    }
    struct dd_layout mode = display_mode();
    struct faked_screen screen = {.bits = 8 * dd_format_pixel_bytes(mode.format)};
    if (display_is_claimed() ? main_window != NULL : display_has_mode())
        screen = (struct faked_screen){mode.width, mode.height, screen.bits};
    window_use(main_window, display_is_claimed(), screen);
}

/* The view that changed last. A lost primary surface is shown only if there is no other. */
static struct view *view_in(HWND window)
{
    struct view *best = NULL;
    for (struct view *view = views; view < views + view_count; view++) {
        if (view->window != window)
            continue;
        int worse =
            best ? dd_surface_is_lost(view->primary) - dd_surface_is_lost(best->primary) : -1;
        if (worse < 0 || (worse == 0 && view->turn > best->turn))
            best = view;
    }
    return best;
}

/* The oldest view whose primary surface has this memory, or NULL. */
static struct view *view_of_memory(const struct dd_memory *memory)
{
    for (struct view *view = views; view < views + view_count; view++) {
        if (view->primary->memory == memory)
            return view;
    }
    return NULL;
}

struct dd_surface *screen_primary(void)
{
    const struct view *view = view_in(main_window);
    return view ? view->primary : NULL;
}

struct dd_surface *screen_primary_of(handle directdraw)
{
    for (struct view *view = views; view < views + view_count; view++) {
        if (view->primary->directdraw == directdraw)
            return view->primary;
    }
    return NULL;
}

void screen_follow_display(void)
{
    choose_windows();
    screen_repaint();
}

/* A film player's primary surface has none, and shares the game's pixels. */
const struct dd_palette *screen_palette_for(const struct dd_surface *surface)
{
    const struct dd_surface *primary = screen_primary();
    return dd_get(surface->palette || !primary ? surface->palette : primary->palette);
}

static bool can_share(const struct dd_memory *a, const struct dd_memory *b)
{
    return a->home == b->home && memcmp(&a->layout, &b->layout, sizeof a->layout) == 0;
}

/* A primary surface uses the memory of the oldest one that has its window and layout. If it has
 * moved to another window, it needs its own again. */
static void share_memory(struct dd_surface *primary)
{
    struct dd_memory *own = primary->memory;
    struct dd_memory *wanted = NULL;
    for (const struct view *older = views; older->primary != primary && !wanted; older++) {
        if (older->window == window_of(primary) && can_share(older->primary->memory, own))
            wanted = older->primary->memory;
    }
    if (wanted)
        wanted->users++;
    else if (view_of_memory(own)->primary != primary)
        wanted = dd_memory_create(own->layout, own->home, NULL);
    if (wanted) {
        primary->memory = wanted;
        dd_memory_release(own);
    }
}

void screen_prepare(struct dd_surface *surface)
{
    if (!(surface->caps & DDSCAPS_PRIMARYSURFACE) || surface->memory->locks)
        return;
    if (surface->memory->home == HOME_DESKTOP)
        choose_windows();
    if (!surface->next)
        share_memory(surface);
    struct dd_memory *memory = surface->memory;
    HWND window = memory->home == HOME_DESKTOP && !memory->locks ? window_of(surface) : NULL;
    if (window && !IsIconic(window))
        dd_memory_follow_window(memory, believed_client_area(window));
}

/* --- The picture --- */

/* Of the primary surfaces that share this memory, the youngest that has a palette gives it. */
static const struct dd_palette *shown_palette(const struct dd_memory *memory)
{
    const struct dd_palette *palette = NULL;
    for (struct view *view = views; view < views + view_count; view++) {
        if (view->primary->memory == memory && dd_get(view->primary->palette))
            palette = dd_get(view->primary->palette);
    }
    return palette;
}

static surface_id apply_palette(struct view *view)
{
    const struct dd_memory *memory = view->primary->memory;
    uint32_t colors[DD_PALETTE_ENTRIES];
    dd_palette_colors(shown_palette(memory), colors);
    struct rect area = memory->imaged;
    const struct surface_desc *colored = surface_describe(view->colored);
    if (!colored || colored->width != rect_width(area) || colored->height != rect_height(area)) {
        surface_destroy(view->colored);
        view->colored = surface_create(&(struct surface_desc){
            .width = rect_width(area), .height = rect_height(area), .format = FORMAT_XRGB8888});
        colored = surface_describe(view->colored);
    }
    for (int y = 0; colored && y < colored->height; y++) {
        const uint8_t *indices = blit_address(&memory->pixels, area.left, area.top + y);
        uint32_t *row = (void *)((uint8_t *)colored->memory + y * colored->pitch);
        for (int x = 0; x < colored->width; x++)
            row[x] = colors[indices[x]];
    }
    return view->colored;
}

static surface_id picture(struct view *view)
{
    struct dd_memory *memory = view->primary->memory;
    bool has_palette = memory->layout.format == FORMAT_INDEX8;
    if (has_palette)
        surface_publish(memory->image);
    surface_id image =
        has_palette ? apply_palette(view) : dd_memory_image(memory, dd_memory_drawn_format(memory));
    surface_touch(image);
    return image;
}

static void present_in(struct view *view, HWND window)
{
    if (window == view->presented)
        return;
    present_close(view->presenter);
    view->presented = window;
    view->presenter = window ? present_open((uintptr_t)window) : 0;
    /* OpenGL may wipe the window's children as it takes it over. */
    if (window == main_window)
        messages_ask_to_settle(window);
}

static void show(struct view *view)
{
    view->is_stale = false;
    present_in(view, view->window);
    if (!view->window)
        return;
    screen_prepare(view->primary);
    surface_id image = picture(view);
    struct rect area = real_view(view->window);
    if (!IsIconic(view->window))
        present_show(view->presenter, rect_width(area), rect_height(area), &image, 1);
    device_end_frame(image);
}

void screen_show_frame(const struct dd_surface *primary)
{
    choose_windows();
    struct view *view = view_of_memory(primary->memory);
    view->turn = ++turns;
    if (view_count == 1) {
        is_any_stale = false;
        needs_repaint = false;
    }
    if (view == view_in(view->window))
        show(view);
    gdi_renew();
    last_frame = clock_nanoseconds();
}

static void show_changes(bool is_flipping)
{
    gdi_collect();
    choose_windows();
    is_any_stale = false;
    bool repaints = atomic_exchange(&needs_repaint, false);
    for (struct view *view = views; view < views + view_count; view++) {
        if (view == view_in(view->window) &&
            (view->is_stale ||
             (view->presented &&
              (repaints || (!is_flipping && surface_take_writes(picture(view)))))))
            show(view);
    }
}

/* A card shows its memory without being asked. This stands in for that, on a thread of Windows'. */
static void CALLBACK refresh(void *unused, BOOLEAN is_due)
{
    (void)unused, (void)is_due;
    static atomic_flag is_running = ATOMIC_FLAG_INIT;
    window_keep_display_awake();
    bool is_flipping = clock_nanoseconds() - last_frame <= FLIPPING_NANOSECONDS;
    if ((is_flipping && !is_any_stale && !needs_repaint && !gdi_is_in_use()) ||
        atomic_flag_test_and_set(&is_running))
        return;
    core_lock();
    if (view_count)
        show_changes(is_flipping);
    core_unlock();
    atomic_flag_clear(&is_running);
}

/* --- Coming and going --- */

bool screen_add_primary(struct dd_surface *surface)
{
    if (view_count == MOST_VIEWS)
        return dd_refuse(false, "no more than %d primary surfaces can exist at once", MOST_VIEWS);
    views[view_count++] = (struct view){.primary = surface};
    choose_windows();
    screen_prepare(surface);
    if (refresh_timer)
        return true;
    const DWORD period = 1000 / SCREEN_HERTZ;
    timeBeginPeriod(1); /* Or Windows would sleep in steps of most of a frame. */
    if (!CreateTimerQueueTimer(&refresh_timer, NULL, refresh, NULL, period, period, 0))
        log_error("DirectDraw: Windows gave no timer, so only whole frames will be shown");
    return true;
}

void screen_remove_primary(const struct dd_surface *surface)
{
    struct view *kept = views;
    for (struct view *view = views; view < views + view_count; view++) {
        if (view->primary != surface) {
            *kept++ = *view;
            continue;
        }
        present_in(view, NULL);
        surface_destroy(view->colored);
    }
    view_count = (int)(kept - views);
    for (struct view *view = views; view < views + view_count; view++)
        view->is_stale = true;
    is_any_stale = true;
    dd_gamma_forget(surface->object.id);
    if (!view_count && refresh_timer) {
        DeleteTimerQueueTimer(NULL, refresh_timer, NULL);
        refresh_timer = NULL;
        timeEndPeriod(1);
    }
    choose_windows();
}

void screen_note_change(const struct dd_memory *memory)
{
    struct view *view = view_of_memory(memory);
    if (view) {
        view->turn = ++turns;
        view->is_stale = true;
        is_any_stale = true;
    }
}

void screen_repaint_and_wait(void)
{
    if (!view_count)
        return;
    needs_repaint = true;
    show_changes(false);
    stream_drain();
}

void screen_repaint(void)
{
    needs_repaint = true;
}

void screen_take_screenshot(void)
{
    struct view *view = view_in(main_window);
    if (view)
        screenshot_take(&(surface_id){picture(view)}, 1);
}

void screen_lose_window(HWND window)
{
    for (struct view *view = views; view < views + view_count; view++) {
        if (view->presented == window)
            present_in(view, NULL);
    }
    destroyed_window = window;
    choose_windows();
}
