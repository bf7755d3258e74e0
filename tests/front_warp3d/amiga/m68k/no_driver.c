/* For an Amiga that cannot reach the host. It uses no FPU. */
#include "tests/front_warp3d/amiga/m68k/report.h"

static void expect_no_driver(void)
{
    EXPECT(W3D_CheckDriver() == W3D_DRIVER_UNAVAILABLE);
    EXPECT(W3D_GetDrivers()[0] == NULL);
    EXPECT(W3D_GetScreenmodeList() == NULL);

    static UWORD pixels[16][16];
    W3D_Bitmap bitmap = {sizeof pixels[0], 16, 16, W3D_FMT_R5G6B5, pixels};
    struct TagItem tags[] = {{W3D_CC_BITMAP, (IPTR)&bitmap}, {W3D_CC_W3DBM, TRUE}, {TAG_DONE, 0}};
    EXPECT(W3D_BestModeID(&tags[2]) == INVALID_ID);
    ULONG error = 0;
    EXPECT(W3D_CreateContext(&error, tags) == NULL && (LONG)error == W3D_NODRIVER);
    EXPECT(W3D_CreateContext(NULL, tags) == NULL);

    /* A program that goes on regardless. */
    EXPECT(W3D_AllocTexObj(NULL, NULL, tags) == NULL);
    EXPECT((LONG)W3D_LockHardware(NULL) == W3D_NODRIVER);
    EXPECT((LONG)W3D_DrawTriangle(NULL, NULL) == W3D_NODRIVER);
    W3D_DestroyContext(NULL);
}

int main(void)
{
    DOSBase = OpenLibrary("dos.library", 0);
    Warp3DBase = OpenLibrary("Warp3D.library", 4);
    EXPECT(Warp3DBase != NULL);
    if (Warp3DBase) {
        expect_no_driver();
        CloseLibrary(Warp3DBase);
    }
    write_report("SYS:report");
    return 0;
}
