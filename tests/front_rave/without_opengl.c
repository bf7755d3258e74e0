/* Start-up with no usable OpenGL. It is a program of its own, since EGL finds its drivers once. */
#include <RAVE.h>
#include <stdlib.h>

#include "tests/support/harness.h"

TEST(no_engine_is_listed_and_the_log_says_why)
{
    setenv("__EGL_VENDOR_LIBRARY_FILENAMES", "/nonexistent", 1);
    setenv("GALLIUM_DRIVER", "none", 1);
    uint32_t pixel = 0;
    TQADevice device = {kQADeviceMemory, {{sizeof pixel, kQAPixel_RGB32, 1, 1, &pixel}}};
    ck_assert_ptr_null(QADeviceGetFirstEngine(&device));
    assert_logged("no OpenGL");

    TQAEngine *engine = QADeviceGetFirstEngine(NULL);
    messages_take();
    TQADrawContext *context = NULL;
    ck_assert_int_eq(QADrawContextNew(&device, &(TQARect){0, 1, 0, 1}, NULL, engine, 0, &context),
                     kQAError);
    assert_logged("no OpenGL");
}
