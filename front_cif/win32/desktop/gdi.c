#include "front_cif/win32/desktop/gdi.h"

#include <stdatomic.h>

#include "front_cif/win32/ddraw/canvas.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/wine.h"

/* Games leak device contexts of the whole screen, and those must leave room for their window's. */
enum { MOST_LOANS = 16, MOST_SCREEN_LOANS = 4 };

/* Each refresh looks for new drawing. After this many looks in vain, only every eighth does. */
enum { IDLE_LOOKS = 60, IDLE_STEP = 8 };

/* Marks a PAINTSTRUCT, in a member that is reserved for Windows. */
enum { ENDED_ALREADY = 0x54524950 };

/* A canvas that the game holds in place of a real device context. */
static struct loan {
    struct dd_canvas canvas;
    HWND window;
    bool is_kept; /* The window's class has one device context, whose state outlasts a release. */
    bool was_drawn;
    unsigned idle_looks;
} loans[MOST_LOANS];

static atomic_int loan_count;

/* --- Into the primary surface --- */

static void collect(struct loan *loan)
{
    struct dd_surface *primary = screen_primary();
    bool was_drawn = primary && dd_canvas_merge(&loan->canvas, primary->memory);
    loan->was_drawn |= was_drawn;
    loan->idle_looks = was_drawn ? 0 : loan->idle_looks;
}

static void close_loan(struct loan *loan)
{
    dd_canvas_close(&loan->canvas);
    *loan = (struct loan){0};
    loan_count--;
}

bool gdi_is_in_use(void)
{
    return loan_count > 0;
}

void gdi_collect(void)
{
    for (struct loan *loan = loans; loan < loans + MOST_LOANS; loan++) {
        if (loan->canvas.dc &&
            (++loan->idle_looks < IDLE_LOOKS || loan->idle_looks % IDLE_STEP == 0))
            collect(loan);
    }
}

void gdi_renew(void)
{
    for (struct loan *loan = loans; gdi_is_in_use() && loan < loans + MOST_LOANS; loan++) {
        if (loan->was_drawn && screen_primary())
            dd_canvas_fill(&loan->canvas, screen_primary());
        loan->was_drawn = false;
    }
}

static struct loan *loan_for(HWND window, struct rect area, const struct dd_surface *primary)
{
    bool is_screen = window == GetDesktopWindow();
    struct loan *unused = NULL;
    for (struct loan *loan = loans; loan < loans + MOST_LOANS; loan++) {
        if (loan->canvas.dc && !IsWindow(loan->window))
            close_loan(loan);
        if (loan->is_kept && loan->window == window &&
            loan->canvas.format == primary->memory->layout.format &&
            memcmp(&loan->canvas.area, &area, sizeof area) == 0) {
            collect(loan);
            return loan;
        }
        if (!loan->canvas.dc && (!is_screen || loan < loans + MOST_SCREEN_LOANS))
            unused = loan;
    }
    if (!unused || !dd_canvas_open(&unused->canvas, primary->memory->layout.format, area))
        return NULL;
    loan_count++;
    unused->window = window;
    unused->is_kept = !is_screen && (GetClassLongA(window, GCL_STYLE) & (CS_OWNDC | CS_CLASSDC));
    return unused;
}

/* NULL unless the window shows the primary surface. */
static HDC lend(HWND window)
{
    struct faked_mode mode = faked_mode();
    window = window ? window : GetDesktopWindow();
    bool is_screen = mode.is_full_screen && window == GetDesktopWindow();
    if (!mode.window || is_core_out_of_reach() ||
        (window != mode.window && !is_screen && !children_is_clear(window)))
        return NULL;
    CORE_LOCK_SCOPE();
    struct dd_surface *primary = screen_primary();
    if (!primary || dd_surface_is_lost(primary))
        return NULL;
    screen_prepare(primary);
    struct loan *loan = loan_for(window, believed_client_area(window), primary);
    if (!loan)
        return NULL;
    dd_canvas_fill(&loan->canvas, primary);
    loan->idle_looks = 0;
    return loan->canvas.dc;
}

/* False if it was not lent. */
static bool take_back(HDC dc)
{
    if (!dc || !gdi_is_in_use() || GetObjectType(dc) != OBJ_MEMDC || is_core_out_of_reach())
        return false;
    GdiFlush();
    CORE_LOCK_SCOPE();
    for (struct loan *loan = loans; loan < loans + MOST_LOANS; loan++) {
        if (loan->canvas.dc != dc)
            continue;
        collect(loan);
        if (!loan->is_kept)
            close_loan(loan);
        return true;
    }
    return false;
}

/* --- Into the window itself --- */

static HDC enlarge(HDC dc, HWND window)
{
    struct faked_mode mode = faked_mode();
    if (!dc || !mode.window || !is_enlarged(window))
        return dc;
    struct rect picture = real_picture(&mode);
    POINT corner = {0};
    if (window == mode.window) {
        corner = (POINT){picture.left, picture.top};
        ScreenToClient(window, &corner);
    }
    SetGraphicsMode(dc, GM_ADVANCED);
    SetWorldTransform(dc,
                      &(XFORM){.eM11 = (float)rect_width(picture) / (float)rect_width(mode.area),
                               .eM22 = (float)rect_height(picture) / (float)rect_height(mode.area),
                               .eDx = (float)corner.x,
                               .eDy = (float)corner.y});
    return dc;
}

/* --- The game's calls --- */

static HDC WINAPI get_dc(HWND window)
{
    HDC dc = lend(window);
    if (dc)
        return dc;
    dc = wine_dc_for_child(window);
    return enlarge(dc ? dc : GetDC(window), window);
}

static HDC WINAPI get_dc_ex(HWND window, HRGN clip, DWORD flags)
{
    HDC lent = clip ? NULL : lend(window);
    return lent ? lent : enlarge(GetDCEx(window, clip, flags), window);
}

/* The game believes that its window has no frame. */
static HDC WINAPI get_window_dc(HWND window)
{
    HDC lent = lend(window);
    return lent ? lent : is_enlarged(window) ? get_dc(window) : GetWindowDC(window);
}

static int WINAPI release_dc(HWND window, HDC dc)
{
    if (take_back(dc))
        return 1;
    if (is_enlarged(window))
        ModifyWorldTransform(dc, NULL, MWT_IDENTITY);
    return ReleaseDC(window, dc);
}

/* The window is made valid at once, and the game then draws as if it had called GetDC. */
static HDC WINAPI begin_paint(HWND window, PAINTSTRUCT *paint)
{
    if (!paint)
        return NULL;
    paint->fRestore = FALSE;
    HDC real = BeginPaint(window, paint);
    if (!real || !is_enlarged(window))
        return real;
    EndPaint(window, paint);
    struct rect client = believed_client_area(window);
    SetRect(&paint->rcPaint, 0, 0, rect_width(client), rect_height(client));
    paint->hdc = get_dc(window);
    paint->fRestore = ENDED_ALREADY;
    return paint->hdc;
}

static BOOL WINAPI end_paint(HWND window, const PAINTSTRUCT *paint)
{
    return paint && paint->fRestore == ENDED_ALREADY ? release_dc(window, paint->hdc)
                                                     : EndPaint(window, paint);
}

/* An area in the game's pixels would be the wrong one, and all of the window is never wrong. */
static BOOL WINAPI invalidate_rect(HWND window, const RECT *area, BOOL erase)
{
    return InvalidateRect(window, area && is_enlarged(window) ? NULL : area, erase);
}

static BOOL WINAPI validate_rect(HWND window, const RECT *area)
{
    return ValidateRect(window, area && is_enlarged(window) ? NULL : area);
}

/* Film players use it, and it alone ignores a device context's scale. */
static int WINAPI set_dibits_to_device(HDC dc, int x, int y, DWORD width, DWORD height, int from_x,
                                       int from_y, UINT first_row, UINT rows, const void *bits,
                                       const BITMAPINFO *info, UINT usage)
{
    if (first_row || rows < height || !is_enlarged(WindowFromDC(dc))) {
        return SetDIBitsToDevice(dc, x, y, width, height, from_x, from_y, first_row, rows, bits,
                                 info, usage);
    }
    return StretchDIBits(dc, x, y, (int)width, (int)height, from_x, from_y, (int)width, (int)height,
                         bits, info, usage, SRCCOPY);
}

const struct redirection gdi_redirections[] = {
    REDIRECT("user32", GetDC, get_dc),
    REDIRECT("user32", GetDCEx, get_dc_ex),
    REDIRECT("user32", GetWindowDC, get_window_dc),
    REDIRECT("user32", ReleaseDC, release_dc),
    REDIRECT("user32", BeginPaint, begin_paint),
    REDIRECT("user32", EndPaint, end_paint),
    REDIRECT("user32", InvalidateRect, invalidate_rect),
    REDIRECT("user32", ValidateRect, validate_rect),
    REDIRECT("gdi32", SetDIBitsToDevice, set_dibits_to_device),
    {0},
};
