#include "front_rave/mac/programs/window.h"

#include <stddef.h>

TQARect window_open(const char *title, short width, short height)
{
    static struct QDGlobals quickdraw;
    InitGraf(&quickdraw.thePort);
    InitFonts();
    InitWindows();
    InitCursor();
    Rect all = (*(*GetMainDevice())->gdPMap)->bounds;
    short left = (short)((all.right - width) / 2), top = (short)((all.bottom - height) / 2);
    Rect bounds = {top, left, (short)(top + height), (short)(left + width)};
    SetPort(NewCWindow(NULL, &bounds, (const unsigned char *)title, 1, 4, (void *)-1, 0, 0));
    return (TQARect){bounds.left, bounds.right, bounds.top, bounds.bottom};
}
