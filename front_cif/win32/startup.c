#include "front_cif/win32/startup.h"

#include <stdatomic.h>

#include "core/base/log.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "front_cif/win32/com.h"
#include "front_cif/win32/ddraw/gamma.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/faked_calls.h"
#include "front_cif/win32/desktop/gdi.h"
#include "front_cif/win32/desktop/messages.h"
#include "front_cif/win32/desktop/mouse.h"
#include "front_cif/win32/game_modules.h"
#include "front_cif/win32/loader.h"
#include "front_cif/win32/windows95.h"

enum { DDRAW_SYSTEM = 1 };

static const struct redirection *const redirections[] = {
    children_redirections, com_redirections,       faked_calls_redirections,
    focus_redirections,    gamma_redirections,     gdi_redirections,
    mouse_redirections,    windows95_redirections, NULL,
};

typedef BOOL WINAPI dpi_setter(intptr_t awareness); /* Since Windows 10. */

static BOOL CALLBACK is_anothers(HWND window, LPARAM unused)
{
    (void)unused;
    return !is_own_window(window);
}

/* Windows would otherwise draw the game small and stretch it. A window keeps the awareness that it
 * was made with, so it is too late once there is one. */
static void declare_dpi_awareness(void)
{
    enum { PER_MONITOR = -3, PER_MONITOR_AND_DIALOGS = -4 };
    if (!setting(SETTING_DPI_AWARE) || (!is_in_dll_main() && !EnumWindows(is_anothers, 0)))
        return;
    HMODULE user32 = GetModuleHandleA("user32.dll");
    dpi_setter *declare =
        (dpi_setter *)(any_function)GetProcAddress(user32, "SetProcessDpiAwarenessContext");
    if (!declare || (!declare(PER_MONITOR_AND_DIALOGS) && !declare(PER_MONITOR)))
        SetProcessDPIAware();
}

static void report_compatibility_mode(void)
{
    char layers[256] = "";
    GetEnvironmentVariableA("__COMPAT_LAYER", layers, sizeof layers);
    if (strstr(_strupr(layers), "WIN9"))
        log_once("the compatibility mode \"%s\" is on; if the game misbehaves, turn it off",
                 layers);
    else if (layers[0])
        log_info("the compatibility mode is \"%s\"", layers);
}

bool startup_is_ours(void)
{
    /* OpenGL may use DirectDraw itself, while the game holds our lock and waits for OpenGL. */
    if (device_is_own_thread() || is_core_out_of_reach())
        return false;
    settings_load();
    return setting(SETTING_DDRAW) != DDRAW_SYSTEM;
}

bool startup_take_program(void)
{
    static atomic_flag has_begun = ATOMIC_FLAG_INIT;
    if (!startup_is_ours())
        return false;
    if (!atomic_flag_test_and_set(&has_begun)) {
        /* Interfaces, window procedures and redirected imports will point into this DLL, and a
         * game may free it while they do. */
        HMODULE module;
        GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN | GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS,
                           (LPCSTR)redirections, &module);
        declare_dpi_awareness();
        report_compatibility_mode();
    }
    game_modules_redirect(redirections);
    return true;
}

BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *with_program);

/* A game asks about memory, and makes its window, before it calls us. One that loads us itself may
 * free us again, so nothing is done to it yet. */
BOOL WINAPI DllMain(HINSTANCE module, DWORD reason, void *with_program)
{
    (void)module;
    if (reason == DLL_PROCESS_ATTACH)
        device_allow_cache();
    if (reason == DLL_PROCESS_ATTACH && with_program)
        startup_take_program();
    return TRUE;
}
