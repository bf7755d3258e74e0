/* What a program is told on a machine without OpenGL. */
#include <spawn.h>
#include <sys/wait.h>

#include "tests/front_warp3d/stage.h"

static void expect_no_driver(void)
{
    UBYTE pen = 0;
    ULONG error = 0;
    expect(!W3D_CreateContextTags(&error, W3D_CC_BITMAP, &(W3D_Bitmap){1, 1, 1, W3D_FMT_CLUT, &pen},
                                  TAG_DONE));
    expect_equal(error, W3D_NODRIVER);
    expect(strstr(messages_take(), "OpenGL"));

    expect_equal(W3D_CheckDriver(), W3D_DRIVER_UNAVAILABLE);
    expect(!W3D_GetDrivers()[0] && !W3D_GetDestFmt() && !W3D_GetScreenmodeList());
    expect_equal(W3D_Query(NULL, W3D_Q_DRAW_TRIANGLE, 0), W3D_NOT_SUPPORTED);
    expect_equal(W3D_GetTexFmtInfo(NULL, W3D_L8, 0), W3D_TEXFMT_UNSUPPORTED);
    expect_equal(W3D_BestModeID(NULL), INVALID_ID);
    messages_take();
}

/* EGL chooses its drivers once, so the test runs itself again in a process that has none. */
TEST(without_opengl_there_is_no_driver_and_the_log_says_why)
{
    if (getenv("TEST_WITHOUT_OPENGL")) {
        expect_no_driver();
        return;
    }
    char *arguments[] = {"/proc/self/exe", NULL};
    char *environment[] = {"TEST_WITHOUT_OPENGL=1",     "__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null",
                           "TRIPTYCH_CONFIG=/dev/null", "CK_RUN_CASE=no_driver",
                           "CK_VERBOSITY=silent",       NULL};
    pid_t child = 0;
    int status = -1;
    expect_equal(posix_spawn(&child, arguments[0], NULL, NULL, arguments, environment), 0);
    expect_equal(waitpid(child, &status, 0), child);
    expect_equal(status, 0);
}
