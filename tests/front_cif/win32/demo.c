/* The demo that players get. */
#include "tests/front_cif/win32/support/stage.h"

TEST(the_demo_shows_its_scene_until_escape)
{
    HANDLE demo = start_program("triptych-demo.exe", "");
    /* The sky, the status bar, and the cube's tint wherever it has turned to. */
    EXPECT_ON_DESKTOP(BAR + 20, 20, 0x102142);
    EXPECT_ON_DESKTOP(BAR + 4, DESKTOP_HEIGHT - 4, 0x424242);
    HDC desktop = GetDC(NULL);
    COLORREF middle = GetPixel(desktop, DESKTOP_WIDTH / 2, DESKTOP_HEIGHT * 2 / 5);
    ReleaseDC(NULL, desktop);
    PostMessageA(FindWindowA("TriptychDemo", NULL), WM_KEYDOWN, VK_ESCAPE, 0);
    EXPECT_EQUAL(exit_status(demo), 0);
    EXPECT(GetRValue(middle) > GetBValue(middle));
}
