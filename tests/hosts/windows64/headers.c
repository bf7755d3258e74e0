/* A Windows program that includes every header after <windows.h>, and reaches each API through its
 * own DLL. It shows a green picture, and reads it from the screen. */
#include <windows.h>

#include <RAVE.h>
#include <Warp3D/Warp3D.h>
#include <ati3dcif.h>
#include <stdio.h>
#include <triptych/triptych.h>

enum { SIDE = 64 };

static int fail(const char *what)
{
    puts(what);
    return 1;
}

static bool shows_green(tp_window *window)
{
    HWND native = FindWindowA(NULL, "Headers");
    POINT middle = {SIDE / 2, SIDE / 2};
    ClientToScreen(native, &middle);
    HDC screen = GetDC(NULL);
    bool green = false;
    for (int frame = 0; frame < 1000 && !green && tp_window_poll(window); frame++)
        green = tp_window_show(window, NULL, 0) &&
                GetPixel(screen, middle.x, middle.y) == RGB(0, 255, 0);
    ReleaseDC(NULL, screen);
    return green;
}

int main(void)
{
    static DWORD pixels[SIDE][SIDE];
    if (!QADeviceGetFirstEngine(NULL) || ATI3DCIF_Init() != C3D_EC_OK)
        return fail("RAVE or ATI3DCIF did not start");
    ATI3DCIF_Term();

    ULONG error = W3D_UNSUPPORTED;
    W3D_Bitmap bitmap = {sizeof pixels[0], SIDE, SIDE, W3D_FMT_B8G8R8A8, pixels};
    W3D_Context *context = W3D_CreateContextTags(&error, W3D_CC_BITMAP, &bitmap, W3D_CC_W3DBM, TRUE,
                                                 W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST, TAG_DONE);
    if (!context || error != W3D_SUCCESS)
        return fail("Warp3D did not start");
    W3D_LockHardware(context);
    W3D_ClearDrawRegion(context, 0xFF00FF00);
    W3D_UnLockHardware(context);
    W3D_FlushFrame(context);
    if (pixels[5][5] != 0xFF00FF00)
        return fail("the bitmap is not green");

    tp_window *window = tp_window_open("Headers", SIDE, SIDE);
    bool green = window && shows_green(window);
    tp_window_close(window);
    W3D_DestroyContext(context);
    return green ? 0 : fail("the window is not green");
}
