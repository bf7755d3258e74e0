#include "front_cif/win32/windows95.h"

#include "core/base/log.h"
#include "front_cif/win32/desktop/faked_mode.h"

/* A function of Tomb Raider's lacks its return statement, and so hands on what this one leaves in
 * eax. The game stops if that is zero. */
static int WINAPI output_debug_string(const char *text)
{
    OutputDebugStringA(text);
    return 1;
}

static void limit(SIZE_T *bytes, SIZE_T most)
{
    if (*bytes > most)
        *bytes = most;
}

/* Games compare these as signed numbers, and add the paging file to the memory. */
static void WINAPI global_memory_status(MEMORYSTATUS *status)
{
    GlobalMemoryStatus(status);
    limit(&status->dwTotalPhys, INT32_MAX / 2);
    limit(&status->dwAvailPhys, INT32_MAX / 2);
    limit(&status->dwTotalPageFile, INT32_MAX / 2);
    limit(&status->dwAvailPageFile, INT32_MAX / 2);
    limit(&status->dwTotalVirtual, INT32_MAX);
    limit(&status->dwAvailVirtual, INT32_MAX);
}

/* Windows 95 reported at most 2 GiB, so games multiply these in 32 bits. */
static BOOL WINAPI get_disk_free_space(const char *root, DWORD *cluster_sectors,
                                       DWORD *sector_bytes, DWORD *free_clusters, DWORD *clusters)
{
    if (!GetDiskFreeSpaceA(root, cluster_sectors, sector_bytes, free_clusters, clusters))
        return FALSE;
    DWORD cluster_bytes = cluster_sectors && sector_bytes ? *cluster_sectors * *sector_bytes : 0;
    if (cluster_bytes && free_clusters)
        limit(free_clusters, INT32_MAX / cluster_bytes);
    if (cluster_bytes && clusters)
        limit(clusters, INT32_MAX / cluster_bytes);
    return TRUE;
}

/* --- The user's settings. A game means to put them back, but a crash does not. --- */

static bool changes_a_setting(UINT action)
{
    /* From here on, each odd action sets what the even one gets. */
    enum { FIRST_IN_PAIRS = 0x1000 };
    /* clang-format off */
    static const UINT setters[] = {
        SPI_SETACCESSTIMEOUT, SPI_SETANIMATION, SPI_SETBEEP, SPI_SETBORDER, SPI_SETCURSORS,
        SPI_SETDEFAULTINPUTLANG, SPI_SETDESKPATTERN, SPI_SETDESKWALLPAPER, SPI_SETDOUBLECLICKTIME,
        SPI_SETDOUBLECLKHEIGHT, SPI_SETDOUBLECLKWIDTH, SPI_SETDRAGFULLWINDOWS, SPI_SETDRAGHEIGHT,
        SPI_SETDRAGWIDTH, SPI_SETFASTTASKSWITCH, SPI_SETFILTERKEYS, SPI_SETFONTSMOOTHING,
        SPI_SETGRIDGRANULARITY, SPI_SETHIGHCONTRAST, SPI_SETICONMETRICS, SPI_SETICONS,
        SPI_SETICONTITLELOGFONT, SPI_SETICONTITLEWRAP, SPI_SETKEYBOARDDELAY, SPI_SETKEYBOARDPREF,
        SPI_SETKEYBOARDSPEED, SPI_SETLANGTOGGLE, SPI_SETLOWPOWERACTIVE, SPI_SETLOWPOWERTIMEOUT,
        SPI_SETMENUDROPALIGNMENT, SPI_SETMENUSHOWDELAY, SPI_SETMINIMIZEDMETRICS, SPI_SETMOUSE,
        SPI_SETMOUSEBUTTONSWAP, SPI_SETMOUSEHOVERHEIGHT, SPI_SETMOUSEHOVERTIME,
        SPI_SETMOUSEHOVERWIDTH, SPI_SETMOUSEKEYS, SPI_SETMOUSESPEED, SPI_SETMOUSETRAILS,
        SPI_SETNONCLIENTMETRICS, SPI_SETPOWEROFFACTIVE, SPI_SETPOWEROFFTIMEOUT, SPI_SETSCREENREADER,
        SPI_SETSCREENSAVEACTIVE, SPI_SETSCREENSAVERRUNNING, SPI_SETSCREENSAVETIMEOUT,
        SPI_SETSERIALKEYS, SPI_SETSHOWIMEUI, SPI_SETSHOWSOUNDS, SPI_SETSNAPTODEFBUTTON,
        SPI_SETSOUNDSENTRY, SPI_SETSTICKYKEYS, SPI_SETTOGGLEKEYS, SPI_SETWHEELSCROLLLINES,
        SPI_SETWORKAREA,
    };
    /* clang-format on */
    for (size_t i = 0; i < COUNT_OF(setters); i++) {
        if (action == setters[i])
            return true;
    }
    return action >= FIRST_IN_PAIRS && action % 2;
}

static BOOL ignore(const char *function)
{
    log_info("the program's %s is ignored, since it would change the system's settings", function);
    return TRUE;
}

static BOOL system_parameters(__typeof__(&SystemParametersInfoA) real, UINT action, UINT number,
                              void *data, UINT flags)
{
    if (changes_a_setting(action))
        return ignore("SystemParametersInfo");
    struct faked_mode mode = faked_mode();
    if (action == SPI_GETWORKAREA && mode.screen.width && data)
        return SetRect(data, 0, 0, mode.screen.width, mode.screen.height);
    return real(action, number, data, flags);
}

static BOOL WINAPI system_parameters_a(UINT action, UINT number, void *data, UINT flags)
{
    return system_parameters(SystemParametersInfoA, action, number, data, flags);
}

static BOOL WINAPI system_parameters_w(UINT action, UINT number, void *data, UINT flags)
{
    return system_parameters(SystemParametersInfoW, action, number, data, flags);
}

/* Games in 256 colours blacken them, to take over their palette entries. */
static BOOL WINAPI set_system_colors(int count, const INT *elements, const COLORREF *colors)
{
    (void)count, (void)elements, (void)colors;
    return ignore("SetSysColors");
}

static BOOL WINAPI set_double_click_time(UINT milliseconds)
{
    (void)milliseconds;
    return ignore("SetDoubleClickTime");
}

static BOOL WINAPI swap_mouse_button(BOOL swapped)
{
    (void)swapped;
    ignore("SwapMouseButton");
    return GetSystemMetrics(SM_SWAPBUTTON);
}

/* Windows undoes a CDS_FULLSCREEN change when the program ends. */
static LONG WINAPI change_display_settings(DEVMODEA *mode, DWORD flags)
{
    return ChangeDisplaySettingsA(mode, mode ? (flags & CDS_TEST) | CDS_FULLSCREEN : 0);
}

const struct redirection windows95_redirections[] = {
    {"kernel32.dll", "OutputDebugStringA", (any_function)output_debug_string},
    REDIRECT("kernel32", GlobalMemoryStatus, global_memory_status),
    REDIRECT("kernel32", GetDiskFreeSpaceA, get_disk_free_space),
    REDIRECT("user32", SystemParametersInfoA, system_parameters_a),
    REDIRECT("user32", SystemParametersInfoW, system_parameters_w),
    REDIRECT("user32", SetSysColors, set_system_colors),
    REDIRECT("user32", SetDoubleClickTime, set_double_click_time),
    REDIRECT("user32", SwapMouseButton, swap_mouse_button),
    REDIRECT("user32", ChangeDisplaySettingsA, change_display_settings),
    {0},
};
