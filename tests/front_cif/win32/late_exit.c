/* The process must end, and not wait for a thread that is gone. */
#include "tests/front_cif/win32/late_cleaner.h"
#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

enum { CLEANED_UP = 42 };

static void clean_up(void)
{
    cif.ContextDestroy(cif.context);
    cif.Term();
    IDirectDrawSurface_Flip(stage.front, NULL, 0);
    IDirectDraw_RestoreDisplayMode(stage.directdraw);
    IDirectDraw_Release(stage.directdraw);
    TerminateProcess(GetCurrentProcess(), CLEANED_UP);
}

static _Noreturn void exit_in_mid_frame(void)
{
    stage_open_full_screen(16, 1);
    cif_open();
    begin();
    draw_rectangle(0, 0, 50, 50, 0, 0xFF0000);
    flip();
    clean_up_late(clean_up);
    ExitProcess(0);
}

TEST(a_dll_may_clean_up_as_the_process_ends)
{
    if (is_child())
        exit_in_mid_frame();
    EXPECT_EQUAL(exit_status(start_program("directdraw.exe", "late_exit")), CLEANED_UP);
}
