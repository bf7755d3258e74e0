/* What a full-screen game shows without DirectDraw: GDI, child windows, dialogs and films. */
#include <stdio.h>

#include "tests/front_cif/win32/support/stage.h"

#include <vfw.h>

static void open_blue(void)
{
    stage_open_full_screen(16, 1);
    fill(stage.back, NULL, BLUE);
    flip();
    EXPECT_SHOWN(0, 0, SHOWN_BLUE);
}

static void paint(HDC dc, const RECT *area, COLORREF color)
{
    SetDCBrushColor(dc, color);
    FillRect(dc, area, GetStockObject(DC_BRUSH));
}

/* The area has this colour, and the picture's blue is beside its corners. */
static void expect_patch(const RECT *area, uint32_t color)
{
    EXPECT_SHOWN(area->left, area->top, color);
    EXPECT_SHOWN(area->right - 1, area->bottom - 1, color);
    EXPECT_SHOWN(area->left - 1, area->top, SHOWN_BLUE);
    EXPECT_SHOWN(area->right - 1, area->bottom, SHOWN_BLUE);
}

#define MIDDLE AREA(60, 40, 100, 80)

TEST(gdi_in_the_window_lands_in_the_primary_surface)
{
    open_blue();
    HDC dc = GetDC(stage.window);
    EXPECT_EQUAL(GetPixel(dc, 5, 5), RGB(0, 0, 255));
    paint(dc, MIDDLE, RGB(255, 0, 0));
    EXPECT(ReleaseDC(stage.window, dc));
    expect_patch(MIDDLE, SHOWN_RED);
    EXPECT_EQUAL(pixel_at(stage.front, 60, 40), RED);

    dc = GetDC(NULL);
    paint(dc, MIDDLE, RGB(0, 255, 0));
    EXPECT(ReleaseDC(NULL, dc));
    expect_patch(MIDDLE, SHOWN_GREEN);

    PAINTSTRUCT painting;
    InvalidateRect(stage.window, MIDDLE, FALSE);
    paint(BeginPaint(stage.window, &painting), MIDDLE, RGB(255, 255, 255));
    EXPECT(EqualRect(&painting.rcPaint, AREA(0, 0, WIDTH, HEIGHT)));
    EXPECT(EndPaint(stage.window, &painting));
    expect_patch(MIDDLE, SHOWN_WHITE);
}

TEST(a_device_context_may_be_held_over_many_frames)
{
    open_blue();
    HDC dc = GetDC(stage.window);
    for (int frame = 0; frame < 3; frame++) {
        paint(dc, MIDDLE, RGB(255, 0, 0));
        expect_patch(MIDDLE, SHOWN_RED);
        fill(stage.back, NULL, BLUE);
        flip();
        EXPECT_SHOWN(80, 60, SHOWN_BLUE);
    }
    ReleaseDC(stage.window, dc);
}

TEST(a_windows_own_device_context_keeps_its_state)
{
    open_blue();
    SetClassLongA(stage.window, GCL_STYLE, CS_OWNDC);
    HDC dc = GetDC(stage.window);
    SetDCBrushColor(dc, RGB(0, 255, 0));
    ReleaseDC(stage.window, dc);
    dc = GetDC(stage.window);
    SetClassLongA(stage.window, GCL_STYLE, 0);
    FillRect(dc, MIDDLE, GetStockObject(DC_BRUSH));
    ReleaseDC(stage.window, dc);
    expect_patch(MIDDLE, SHOWN_GREEN);
}

TEST(gdi_is_enlarged_when_there_is_no_primary_surface)
{
    stage_open_full_screen(16, 0);
    IDirectDrawSurface_Release(stage.front);
    keep_waiting(GetTickCount());
    HDC dc = GetDC(stage.window);
    paint(dc, AREA(0, 0, WIDTH, HEIGHT), RGB(0, 0, 255));
    uint32_t red[2 * 2] = {SHOWN_RED, SHOWN_RED, SHOWN_RED, SHOWN_RED};
    BITMAPINFO info = {.bmiHeader = {sizeof info.bmiHeader, 2, 2, 1, .biBitCount = 32}};
    SetDIBitsToDevice(dc, 100, 90, 2, 2, 0, 0, 0, 2, red, &info, DIB_RGB_COLORS);
    ReleaseDC(stage.window, dc);
    expect_patch(AREA(100, 90, 102, 92), SHOWN_RED);
}

/* --- Other windows --- */

static LPARAM child_size, child_mouse;

static LRESULT CALLBACK child_procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
    if (message == WM_SIZE)
        child_size = lparam;
    if (message == WM_MOUSEMOVE)
        child_mouse = lparam;
    if (message == WM_PAINT) {
        PAINTSTRUCT painting;
        RECT client;
        GetClientRect(window, &client);
        paint(BeginPaint(window, &painting), &client, RGB(0, 255, 0));
        paint(painting.hdc, AREA(10, 10, 20, 20), RGB(255, 0, 0));
        EndPaint(window, &painting);
    }
    return DefWindowProcA(window, message, wparam, lparam);
}

static HWND create_child(const char *class, DWORD style)
{
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = child_procedure, .lpszClassName = "child"});
    return CreateWindowA(class, "", style | WS_VISIBLE, 60, 40, 40, 40, stage.window, NULL, NULL,
                         NULL);
}

TEST(a_child_or_a_bare_window_is_enlarged_with_the_picture)
{
    static const DWORD styles[] = {WS_CHILD, WS_POPUP};
    for (size_t i = 0; i < COUNT_OF(styles); i++) {
        open_blue();
        HWND child = create_child("child", styles[i]);
        expect_patch(MIDDLE, SHOWN_GREEN);
        EXPECT_SHOWN(79, 59, SHOWN_RED);
        EXPECT_SHOWN(80, 59, SHOWN_GREEN);

        RECT place;
        MoveWindow(child, 10, 20, 30, 50, TRUE);
        expect_patch(AREA(10, 20, 40, 70), SHOWN_GREEN);
        EXPECT(GetWindowRect(child, &place) && EqualRect(&place, AREA(10, 20, 40, 70)));
        EXPECT_EQUAL(child_size, MAKELPARAM(30, 50));
        move_mouse(BAR + 17 * ZOOM + 2, 29 * ZOOM + 2);
        WAIT_UNTIL(child_mouse == MAKELPARAM(7, 9));
        stage_close();
    }
}

TEST(a_control_follows_the_picture_and_goes_back)
{
    stage_open();
    HWND control = create_child("STATIC", WS_CHILD | SS_WHITERECT);
    stage_take_screen(WIDTH, HEIGHT, 16, 1);
    fill(stage.back, NULL, BLUE);
    flip();
    expect_patch(MIDDLE, SHOWN_WHITE);

    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(!fills_desktop());
    RECT client = real_client_area();
    EXPECT_ON_DESKTOP(client.left + 4 * 60, client.top + 4 * 40, SHOWN_WHITE);
    EXPECT_ON_DESKTOP(client.left + 4 * 100 + 2, client.top + 4 * 79, SHOWN_BLUE);

    RECT place;
    IDirectDraw_Release(stage.directdraw);
    EXPECT(GetWindowRect(control, &place) && EqualRect(&place, AREA(100, 100, 140, 140)));
}

static INT_PTR CALLBACK red_dialog(HWND window, UINT message, WPARAM wparam, LPARAM centres)
{
    if (message == WM_INITDIALOG && centres) {
        RECT place;
        GetWindowRect(window, &place);
        SetWindowPos(window, NULL, (GetSystemMetrics(SM_CXSCREEN) - place.right + place.left) / 2,
                     (GetSystemMetrics(SM_CYSCREEN) - place.bottom + place.top) / 2, 0, 0,
                     SWP_NOSIZE | SWP_NOZORDER);
    }
    if (message != WM_CTLCOLORDLG)
        return 0;
    SetDCBrushColor((HDC)wparam, RGB(255, 0, 0));
    return (INT_PTR)GetStockObject(DC_BRUSH);
}

static HWND create_dialog(DWORD style, bool centres_itself)
{
    struct {
        _Alignas(DWORD) DLGTEMPLATE header;
        WORD menu, class, title;
    } template = {.header = {WS_POPUP | WS_DLGFRAME | WS_VISIBLE | style, 0, 0, 50, 30, 20, 20}};
    return CreateDialogIndirectParamA(NULL, &template.header, stage.window, red_dialog,
                                      centres_itself);
}

TEST(a_dialog_is_in_its_place_on_the_picture)
{
    open_blue();
    for (int by_game = 0; by_game < 2; by_game++) {
        HWND dialog = create_dialog(by_game ? 0 : DS_CENTER, by_game);
        flip();
        EXPECT_SHOWN(WIDTH / 2, HEIGHT / 2, SHOWN_RED);
        DestroyWindow(dialog);
        flip();
        EXPECT_SHOWN(WIDTH / 2, HEIGHT / 2, SHOWN_BLUE);
    }

    HWND dialog = create_dialog(0, false);
    RECT middle = {60, 40, 0, 0};
    MapDialogRect(dialog, &middle);
    EXPECT_SHOWN(middle.left, middle.top, SHOWN_RED);

    /* Over the dialog, the pointer is where the dialog's own pixels say. */
    POINT point = {5, 7};
    REAL("user32", ClientToScreen)(dialog, &point);
    move_mouse(point.x, point.y);
    EXPECT(GetCursorPos(&point) && ScreenToClient(dialog, &point));
    EXPECT_EQUAL(MAKELPARAM(point.x, point.y), MAKELPARAM(5, 7));
}

/* --- Films --- */

enum { FILM_SIDE = 40 };

static void mci(const char *command)
{
    expect_equal_at(HERE, command, mciSendStringA(command, NULL, 0, NULL), 0);
}

static void remove_film(void)
{
    mciSendStringA("close film", NULL, 0, NULL);
    DeleteFileA("film.avi");
}

/* Two red frames. */
static void write_film(void)
{
    static RGBQUAD frame[FILM_SIDE * FILM_SIDE];
    for (size_t i = 0; i < COUNT_OF(frame); i++)
        frame[i].rgbRed = 255;
    BITMAPINFOHEADER format = {
        sizeof format, FILM_SIDE, FILM_SIDE, 1, 32, .biSizeImage = sizeof frame};
    AVISTREAMINFOA about = {.fccType = streamtypeVIDEO,
                            .dwScale = 1,
                            .dwRate = 15,
                            .dwSuggestedBufferSize = sizeof frame,
                            .rcFrame = {0, 0, FILM_SIDE, FILM_SIDE}};
    PAVIFILE file = NULL;
    PAVISTREAM stream = NULL;
    EXPECT(SetCurrentDirectoryA(beside_program("")));
    at_test_end(remove_film);
    AVIFileInit();
    EXPECT_OK(AVIFileOpenA(&file, "film.avi", OF_CREATE | OF_WRITE, NULL));
    EXPECT_OK(AVIFileCreateStreamA(file, &stream, &about));
    EXPECT_OK(AVIStreamSetFormat(stream, 0, &format, sizeof format));
    for (LONG i = 0; i < 2; i++)
        EXPECT_OK(AVIStreamWrite(stream, i, 1, frame, sizeof frame, AVIIF_KEYFRAME, NULL, NULL));
    AVIStreamRelease(stream);
    AVIFileRelease(file);
    AVIFileExit();
}

TEST(an_mci_film_plays_in_its_place_in_the_games_window)
{
    open_blue();
    write_film();
    char command[80];
    mci("open film.avi type avivideo alias film");
    snprintf(command, sizeof command, "window film handle %u", (unsigned)(uintptr_t)stage.window);
    mci(command);
    mci("put film destination at 60 40 40 40");
    mci("play film wait");
    expect_patch(MIDDLE, SHOWN_RED);
}

TEST(an_mci_film_plays_in_its_place_in_a_child)
{
    open_blue();
    write_film();
    char command[80];
    snprintf(command, sizeof command,
             "open film.avi type avivideo alias film parent %u style child",
             (unsigned)(uintptr_t)stage.window);
    mci(command);
    mci("put film window at 60 40 40 40");
    mci("play film wait");
    expect_patch(MIDDLE, SHOWN_RED);
}
