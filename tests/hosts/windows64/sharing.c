/* A host with a WGL context takes a Warp3D program's picture as a texture. */
#include <windows.h>

#include <GL/gl.h>
#include <Warp3D/Warp3D.h>
#include <stdio.h>
#include <triptych/triptych.h>

enum { SIDE = 8, SCALE = 2 };

static unsigned char screen[SIDE][SIDE][4];

static bool make_hosts_context(void)
{
    static const PIXELFORMATDESCRIPTOR format = {
        sizeof format, 1, PFD_DRAW_TO_WINDOW | PFD_SUPPORT_OPENGL, .cColorBits = 24};
    RegisterClassA(
        &(WNDCLASSA){.style = CS_OWNDC, .lpfnWndProc = DefWindowProcA, .lpszClassName = "host"});
    HDC dc = GetDC(CreateWindowA("host", "", WS_POPUP, 0, 0, 16, 16, NULL, NULL, NULL, NULL));
    return SetPixelFormat(dc, ChoosePixelFormat(dc, &format), &format) &&
           wglMakeCurrent(dc, wglCreateContext(dc));
}

/* The program's own white pixel lies at 1,0. */
static bool texture_shows(W3D_Context *context, unsigned char red)
{
    W3D_LockHardware(context);
    W3D_ClearDrawRegion(context, (ULONG)red << 16);
    W3D_UnLockHardware(context);
    memset(screen[0][1], 255, sizeof screen[0][1]);

    GLuint texture = 0;
    unsigned char pixels[SCALE * SIDE][SCALE * SIDE][4] = {0};
    uint64_t read_backs = tp_counter_total(TP_COUNTER_READBACKS);
    if (!tp_picture_texture(screen, &texture, NULL))
        return false;
    glBindTexture(GL_TEXTURE_2D, texture);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return memcmp(pixels[1][1], (unsigned char[]){red, 0, 0, 255}, 4) == 0 &&
           memcmp(pixels[1][2], (unsigned char[]){255, 255, 255, 255}, 4) == 0 &&
           tp_counter_total(TP_COUNTER_READBACKS) == read_backs;
}

static int fail(const char *what)
{
    fprintf(stderr, "%s\n", what);
    return 1;
}

int main(void)
{
    tp_set_option("scale", "2");
    W3D_Bitmap bitmap = {sizeof screen[0], SIDE, SIDE, W3D_FMT_R8G8B8A8, screen};
    W3D_Context *context = W3D_CreateContextTags(NULL, W3D_CC_BITMAP, &bitmap, W3D_CC_W3DBM, TRUE,
                                                 W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST, TAG_DONE);
    if (!context || !make_hosts_context())
        return fail("a context could not be made");
    for (unsigned char red = 100; red < 102; red++) {
        if (!tp_picture_share() || !texture_shows(context, red))
            return fail("the texture is missing or wrong");
        tp_picture_unshare();
    }
    W3D_DestroyContext(context);
    return 0;
}
