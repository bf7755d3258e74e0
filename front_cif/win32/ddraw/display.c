#include "front_cif/win32/ddraw/display.h"

#include "front_cif/video_memory.h"
#include "front_cif/win32/ddraw/directdraw.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/screen.h"

/* What prevails. Its turn is the last that was given out. */
static struct dd_claim outcome;

struct dd_layout display_mode(void)
{
    if (display_has_mode())
        return outcome.mode;
    return dd_drawable_layout(min_int(GetSystemMetrics(SM_CXSCREEN), SURFACE_MAX_SIZE),
                              min_int(GetSystemMetrics(SM_CYSCREEN), SURFACE_MAX_SIZE),
                              dd_format_of_depth(16));
}

bool display_has_mode(void)
{
    return outcome.mode.format != FORMAT_NONE;
}

bool display_is_claimed(void)
{
    return outcome.is_full_screen;
}

HWND display_window(void)
{
    return outcome.window;
}

static struct dd_claim *next_claim(handle *cursor)
{
    struct dd_directdraw *directdraw = dd_next(&dd_directdraw_class, cursor);
    return directdraw ? &directdraw->claim : NULL;
}

static void decide(void)
{
    unsigned window_turn = 0;
    unsigned mode_turn = 0;
    outcome = (struct dd_claim){.turn = outcome.turn};
    handle cursor = 0;
    for (struct dd_claim *claim; (claim = next_claim(&cursor));) {
        claim->is_full_screen =
            claim->is_exclusive || (claim->is_full_screen && claim->mode.format);
        outcome.is_exclusive |= claim->is_exclusive;
        outcome.is_full_screen |= claim->is_full_screen;
        if (claim->is_full_screen && claim->turn > window_turn) {
            window_turn = claim->turn;
            outcome.window = claim->window;
        }
        if (claim->mode.format && claim->turn > mode_turn) {
            mode_turn = claim->turn;
            outcome.mode = claim->mode;
        }
    }
    cif_leave_surfaces();
    screen_follow_display();
}

static bool is_barred(const struct dd_claim *claim)
{
    return outcome.is_exclusive && !claim->is_exclusive;
}

void display_cooperate(struct dd_claim *claim, HWND window, bool exclusive)
{
    claim->window = window ? window : claim->window;
    claim->is_exclusive = exclusive;
    if (exclusive)
        claim->turn = ++outcome.turn;
    decide();
}

HRESULT display_set_mode(struct dd_claim *claim, struct dd_layout mode)
{
    if (is_barred(claim))
        return dd_refuse(DDERR_NOEXCLUSIVEMODE, "SetDisplayMode: another object has the screen");
    claim->mode = mode;
    claim->turn = ++outcome.turn;
    decide();
    return DD_OK;
}

/* As on Windows, the desktop's mode comes back though another object has set one too, unless that
 * one is exclusive. */
void display_give_up_mode(struct dd_claim *claim)
{
    handle cursor = 0;
    for (struct dd_claim *other; claim->mode.format && (other = next_claim(&cursor));) {
        if (other != claim && !other->is_exclusive && !other->is_full_screen && !is_barred(claim))
            other->mode = (struct dd_layout){0};
    }
    claim->mode = (struct dd_layout){0};
    decide();
}

HRESULT display_restore_mode(struct dd_claim *claim)
{
    if (claim->mode.format && is_barred(claim))
        return dd_refuse(DDERR_NOEXCLUSIVEMODE,
                         "RestoreDisplayMode: another object has the screen");
    display_give_up_mode(claim);
    return DD_OK;
}
