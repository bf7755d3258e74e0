/* What a game gets from Windows itself, from its first instruction on. */
#include <d3d.h>

#include "tests/front_cif/win32/support/stage.h"

/* As Tomb Raider's function without a return statement does. */
static int result_of_debug_output(void)
{
    __typeof__(&OutputDebugStringA) volatile output = OutputDebugStringA;
    return ((int(WINAPI *)(const char *))(any_function)output)("");
}

/* In a process of its own, which has not yet asked for DirectDraw. */
TEST(a_game_starts_as_under_windows_95)
{
    if (!is_in_own_process(__func__))
        return;
    EXPECT_EQUAL(result_of_debug_output(), 1);

    MEMORYSTATUS memory;
    MEMORYSTATUSEX real = {.dwLength = sizeof real};
    GlobalMemoryStatus(&memory);
    EXPECT(GlobalMemoryStatusEx(&real));
    EXPECT_EQUAL(memory.dwTotalPhys, min(real.ullTotalPhys, INT32_MAX / 2));
    EXPECT((LONG)(memory.dwTotalPhys + memory.dwTotalPageFile) > 16 << 20);
    EXPECT((LONG)(memory.dwAvailPhys + memory.dwAvailPageFile) > 16 << 20);
    EXPECT((LONG)memory.dwAvailVirtual > 16 << 20);

    DWORD sectors;
    DWORD bytes;
    DWORD unused;
    DWORD all;
    EXPECT(GetDiskFreeSpaceA("C:\\", &sectors, &bytes, &unused, &all));
    EXPECT((uint64_t)sectors * bytes * all <= INT32_MAX && unused <= all);
}

static DWORD real_parameter(UINT action)
{
    DWORD value = 0;
    EXPECT(REAL("user32", SystemParametersInfoA)(action, 0, &value, 0));
    return value;
}

TEST(a_game_cannot_change_the_users_settings)
{
    static const UINT pairs[][2] = {{SPI_GETKEYBOARDSPEED, SPI_SETKEYBOARDSPEED},
                                    {SPI_GETKEYBOARDDELAY, SPI_SETKEYBOARDDELAY},
                                    {SPI_GETDRAGFULLWINDOWS, SPI_SETDRAGFULLWINDOWS},
                                    {SPI_GETSCREENSAVEACTIVE, SPI_SETSCREENSAVEACTIVE}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        DWORD before = real_parameter(pairs[i][0]);
        DWORD seen = 0;
        EXPECT(SystemParametersInfoA(pairs[i][1], !before, NULL, SPIF_UPDATEINIFILE));
        EXPECT(SystemParametersInfoW(pairs[i][1], !before, NULL, 0));
        EXPECT(SystemParametersInfoA(pairs[i][0], 0, &seen, 0));
        EXPECT(real_parameter(pairs[i][0]) == before && seen == before);
    }
    COLORREF color = GetSysColor(COLOR_MENU);
    UINT interval = GetDoubleClickTime();
    EXPECT(SetSysColors(1, &(INT){COLOR_MENU}, &(COLORREF){color ^ 0xFF}));
    EXPECT(SetDoubleClickTime(interval + 100) && !SwapMouseButton(TRUE));
    EXPECT(GetSysColor(COLOR_MENU) == color && GetDoubleClickTime() == interval);
    EXPECT(!GetSystemMetrics(SM_SWAPBUTTON));
}

static DWORD change_flags;

static LONG WINAPI note_change(DEVMODEA *mode, DWORD flags)
{
    (void)mode;
    change_flags = flags;
    return DISP_CHANGE_SUCCESSFUL;
}

TEST(a_change_of_the_real_mode_ends_with_the_game)
{
    STAND_IN("user32", ChangeDisplaySettingsA, note_change);
    EXPECT_OK(ChangeDisplaySettingsA(&(DEVMODEA){.dmSize = sizeof(DEVMODEA)}, CDS_UPDATEREGISTRY));
    EXPECT_EQUAL(change_flags, CDS_FULLSCREEN);
}

static int focus_losses_behind_another_window(HWND *front)
{
    stage_open_full_screen(16, 1);
    stage.focus_losses = 0;
    HWND other =
        CreateWindowA("STATIC", "", WS_CAPTION | WS_VISIBLE, 0, 0, 90, 90, NULL, NULL, NULL, NULL);
    SetForegroundWindow(other);
    EXPECT(REAL("user32", GetForegroundWindow)() == other);
    *front = GetForegroundWindow();
    EXPECT(GetActiveWindow() == *front && GetFocus() == *front);
    DestroyWindow(other);
    return stage.focus_losses;
}

TEST(the_loss_of_focus_can_be_hidden)
{
    HWND front;
    EXPECT(focus_losses_behind_another_window(&front) > 0 && front != stage.window);
    stage_close();
    use_setting("HIDE_FOCUS_LOSS", "on");
    EXPECT(focus_losses_behind_another_window(&front) == 0 && front == stage.window);
}

/* --- Presets, which go by the program's name --- */

static const char *copy_name;

static void remove_copy(void)
{
    DeleteFileA(beside_program(copy_name));
}

static bool is_running_as(const char *name, const char *test)
{
    if (is_child())
        return true;
    char own[MAX_PATH];
    GetModuleFileNameA(NULL, own, sizeof own);
    copy_name = name;
    at_test_end(remove_copy);
    EXPECT(CopyFileA(own, beside_program(name), FALSE));
    EXPECT_OK(exit_status(start_program(name, test)));
    return false;
}

TEST(tomb_raiders_preset_doubles_its_brightness)
{
    if (!is_running_as("TOMBATI.EXE", __func__))
        return;
    stage_open_full_screen(32, 1);
    fill(stage.back, NULL, 0x7F4020);
    flip();
    EXPECT_SHOWN(80, 60, 0xFE8040);
}

TEST(wipeouts_preset_hides_the_focus_and_moves_the_screenshot_key)
{
    if (!is_running_as("WIPEOUT.EXE", __func__))
        return;
    HWND front;
    EXPECT_EQUAL(focus_losses_behind_another_window(&front), 0);
    DeleteFileA(beside_program("triptych-0001.png"));
    SetForegroundWindow(stage.window);
    press(VK_CONTROL, VK_F11);
    WAIT_UNTIL(DeleteFileA(beside_program("triptych-0001.png")));
}

/* --- Whose DirectDraw it gets --- */

static bool is_ours(IDirectDraw *directdraw)
{
    HMODULE module = NULL;
    GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS |
                           GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                       (const char *)directdraw->lpVtbl, &module);
    IDirectDraw_Release(directdraw);
    return module == GetModuleHandleA("ati3dcif.dll");
}

static bool com_gives_ours(void)
{
    IDirectDraw *directdraw = NULL;
    CoInitialize(NULL);
    EXPECT_OK(CoCreateInstance(&CLSID_DirectDraw, NULL, CLSCTX_INPROC_SERVER, &IID_IDirectDraw,
                               (void **)&directdraw));
    EXPECT_OK(IDirectDraw_Initialize(directdraw, NULL));
    bool ours = is_ours(directdraw);
    CoUninitialize();
    return ours;
}

TEST(com_creation_comes_to_us)
{
    if (is_in_own_process(__func__))
        EXPECT(com_gives_ours());
}

TEST(a_direct3d_program_is_told_of_the_setting)
{
    stage_open();
    void *direct3d;
    EXPECT_EQUAL(IDirectDraw_QueryInterface(stage.directdraw, &IID_IDirect3D2, &direct3d),
                 E_NOINTERFACE);
    EXPECT(strstr(take_log(), "\"ddraw = system\" under [directdraw.exe]"));
}

TEST(the_setting_hands_a_program_to_the_system)
{
    use_setting("DDRAW", "system");
    if (!is_in_own_process(__func__))
        return;
    IDirectDraw *directdraw = NULL;
    EXPECT_OK(DirectDrawCreate(NULL, &directdraw, NULL));
    IDirect3D2_Release((IDirect3D2 *)query(directdraw, &IID_IDirect3D2));
    EXPECT(!is_ours(directdraw) && !com_gives_ours());
    EXPECT(GetProcAddress(GetModuleHandleA("user32"), "GetDC") ==
           (FARPROC)real_function("user32", "GetDC"));
    EXPECT_EQUAL(take_log()[0], '\0');
}

/* --- Today's Windows --- */

static const char desktop_key[] = "Control Panel\\Desktop", scaling_name[] = "DpiScalingVer";

static void stop_scaling(void)
{
    RegDeleteKeyValueA(HKEY_CURRENT_USER, desktop_key, scaling_name);
}

/* Wine takes every program to be aware, unless the test's own registry says otherwise. */
static void start_scaling(void)
{
    if (is_child())
        return;
    at_test_end(stop_scaling);
    EXPECT_OK(RegSetKeyValueA(HKEY_CURRENT_USER, desktop_key, scaling_name, REG_DWORD,
                              &(DWORD){0x1000}, sizeof(DWORD)));
}

TEST(a_game_is_made_aware_of_the_monitors_pixels)
{
    start_scaling();
    if (is_in_own_process(__func__))
        EXPECT(IsProcessDPIAware());
}

TEST(dpi_awareness_can_be_turned_off)
{
    start_scaling();
    use_setting("DPI_AWARE", "off");
    if (is_in_own_process(__func__))
        EXPECT(!IsProcessDPIAware());
}

static BOOL WINAPI shimmed_cursor_position(POINT *point)
{
    return REAL("user32", GetCursorPos)(point);
}

/* A compatibility mode puts its own functions in a program's imports. */
TEST(an_import_is_found_by_name_too)
{
    imports_redirect(
        GetModuleHandleA(NULL),
        (struct redirection[]){REDIRECT("user32", GetCursorPos, shimmed_cursor_position), {0}});
    stage_open_full_screen(16, 1);
    expect_mouse(BAR + 30 * ZOOM + 2, 100 * ZOOM + 2, 30, 100);
}

TEST(a_compatibility_mode_is_logged)
{
    SetEnvironmentVariableA("__COMPAT_LAYER", "Win95");
    HANDLE child = start_program("directdraw.exe", "--nothing");
    SetEnvironmentVariableA("__COMPAT_LAYER", NULL);
    exit_status(child);
    EXPECT(strstr(take_log(), "\"WIN95\""));
}
