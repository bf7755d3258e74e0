#include "front_cif/win32/desktop/hooks.h"

#include "core/show/hot_keys.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/mouse.h"
#include "front_cif/win32/desktop/window.h"
#include "front_cif/win32/desktop/wine.h"

enum { KEY_WAS_DOWN = KF_REPEAT << 16, ALT_IS_DOWN = KF_ALTDOWN << 16 };

static unsigned held_modifiers(const MSG *m)
{
    return (GetKeyState(VK_SHIFT) < 0 ? TP_MOD_SHIFT : 0) |
           (GetKeyState(VK_CONTROL) < 0 ? TP_MOD_CONTROL : 0) |
           (GetKeyState(VK_MENU) < 0 || (m->lParam & ALT_IS_DOWN) ? TP_MOD_ALT : 0) |
           (GetKeyState(VK_LWIN) < 0 || GetKeyState(VK_RWIN) < 0 ? TP_MOD_SUPER : 0);
}

static void obey(enum hot_key key)
{
    if (key == HOT_KEY_FULLSCREEN)
        window_toggle_full_screen();
    if (key == HOT_KEY_MOUSE)
        mouse_set_free(!mouse_is_free());
    if (key != HOT_KEY_SCREENSHOT && key != HOT_KEY_OVERLAY)
        return;
    CORE_LOCK_SCOPE();
    if (key == HOT_KEY_SCREENSHOT)
        screen_take_screenshot();
    else
        overlay_toggle();
    screen_repaint();
}

static void take_input(MSG *m, bool is_removed)
{
    bool is_key = m->message == WM_KEYDOWN || m->message == WM_SYSKEYDOWN;
    bool is_click = m->message == WM_LBUTTONDOWN || m->message == WM_RBUTTONDOWN;
    if ((!is_key && !is_click) ||
        GetAncestor(m->hwnd, GA_ROOT) != GetAncestor(window_in_use(), GA_ROOT))
        return;
    if (is_click) {
        mouse_set_free(false);
        mouse_suspend_lock(false);
        return;
    }
    bool is_ours = false;
    enum hot_key key = hot_key_find(key_from_virtual_key(m->wParam), held_modifiers(m), &is_ours);
    if (is_removed && !(m->lParam & KEY_WAS_DOWN))
        obey(key);
    if (is_ours)
        m->message = WM_NULL;
}

static LRESULT CALLBACK on_queued_message(int code, WPARAM removal, LPARAM message)
{
    if (code == HC_ACTION && !is_core_out_of_reach()) {
        MSG *m = (MSG *)message;
        mouse_translate(m);
        take_input(m, removal & PM_REMOVE);
        if (m->message == WM_PAINT && (removal & PM_REMOVE))
            wine_paint_child(m->hwnd);
    }
    return CallNextHookEx(NULL, code, removal, message);
}

static LRESULT CALLBACK on_sent_message(int code, WPARAM is_own, LPARAM details)
{
    const CWPSTRUCT *sent = (const CWPSTRUCT *)details;
    if (code == HC_ACTION && sent->message == WM_INITDIALOG)
        children_place_new_dialog(sent->hwnd);
    return CallNextHookEx(NULL, code, is_own, details);
}

void hooks_renew(void)
{
    static SRWLOCK lock = SRWLOCK_INIT;
    static HHOOK on_queue, on_sending;
    static DWORD hooked, setter;
    AcquireSRWLockExclusive(&lock);
    HWND window = window_in_use();
    DWORD thread = is_own_window(window) ? GetWindowThreadProcessId(window, NULL) : 0;
    if (thread != hooked || (thread == GetCurrentThreadId() && setter != thread)) {
        UnhookWindowsHookEx(on_queue);
        UnhookWindowsHookEx(on_sending);
        on_queue =
            thread ? SetWindowsHookExA(WH_GETMESSAGE, on_queued_message, NULL, thread) : NULL;
        on_sending =
            thread ? SetWindowsHookExA(WH_CALLWNDPROC, on_sent_message, NULL, thread) : NULL;
        hooked = thread;
        setter = GetCurrentThreadId();
    }
    ReleaseSRWLockExclusive(&lock);
}
