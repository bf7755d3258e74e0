/* The main 68k test. On its first boot it resets the Amiga in the middle of a frame. On the second
 * it runs the exercise on a screen of each depth, and leaves the last on show. */
#include "tests/front_warp3d/amiga/exercise.h"
#include "tests/front_warp3d/amiga/m68k/screen.h"
#include "tests/front_warp3d/amiga/repeats.h"

#define WILD ((void *)0x6A000000)

static struct Screen *screen;
static struct ScreenBuffer *buffers[2];
static struct TagItem no_tags[] = {{TAG_DONE, 0}};

/* The screen stays open: this ROM raises an alert, with or without Warp3D, when a program frees a
 * screen buffer or closes a screen that has had one. */
static void open_screen(ULONG depth)
{
    screen = open_board_screen(depth);
    buffers[0] = AllocScreenBuffer(screen, NULL, SB_SCREEN_BITMAP);
    buffers[1] = AllocScreenBuffer(screen, NULL, 0);
}

static void reset_while_drawing(void)
{
    write_file("SYS:was_reset", "", 0);
    open_screen(16);
    W3D_Context *context = create_context(buffers[0]->bitmap, NULL);
    create_texture(context);
    W3D_LockHardware(context);
    W3D_ClearDrawRegion(context, 0xFFFF0000);
    ColdReboot();
}

static void check_modes(void)
{
    W3D_Driver *driver = W3D_GetDrivers()[0];
    W3D_ScreenMode *list = W3D_GetScreenmodeList();
    ULONG wanted = INVALID_ID;
    for (W3D_ScreenMode *mode = list; mode; mode = mode->Next) {
        EXPECT(mode->Driver == driver && W3D_TestMode(mode->ModeID) == driver);
        EXPECT(mode->DisplayName[0] != '\0');
        if (mode->Width == 800 && mode->Height == 600 && mode->Depth == 16)
            wanted = mode->ModeID;
    }
    W3D_FreeScreenmodeList(list);
    W3D_FreeScreenmodeList(list);
    EXPECT(wanted != INVALID_ID);
    EXPECT(W3D_TestMode(0) == NULL && W3D_TestMode(INVALID_ID) == NULL);

    struct TagItem best[] = {{W3D_BMI_DRIVER, (IPTR)driver},
                             {W3D_BMI_WIDTH, 796},
                             {W3D_BMI_HEIGHT, 601},
                             {W3D_BMI_DEPTH, 16},
                             {TAG_DONE, 0}};
    EXPECT(W3D_BestModeID(best) == wanted);
    struct TagItem request[] = {{W3D_SMR_DESTFMT, W3D_FMT_R5G6B5},
                                {W3D_SMR_SIZEFILTER, TRUE},
                                {ASLSM_MinWidth, 800},
                                {ASLSM_MaxWidth, 800},
                                {ASLSM_MinHeight, 600},
                                {ASLSM_MaxHeight, 600},
                                {TAG_DONE, 0}};
    EXPECT(W3D_RequestMode(request) == wanted);
    EXPECT(W3D_BestModeID(WILD) == INVALID_ID);

    /* The stand-in requester's user takes the largest mode on offer, or cancels if told to. */
    bool has_requester = file_exists("LIBS:asl.library");
    request[2].ti_Data = request[4].ti_Data = 0;
    EXPECT((W3D_RequestMode(request) == wanted) == has_requester);
    request[2] = (struct TagItem){STAND_IN_CANCELS, TRUE};
    EXPECT((W3D_RequestMode(request) == INVALID_ID) == has_requester);
}

static void check_wild_pointers(void)
{
    ULONG error = 0;
    EXPECT(!create_context(WILD, &error) && (LONG)error == W3D_ILLEGALBITMAP);
    struct BitMap *planar = AllocBitMap(64, 64, 2, 0, NULL);
    EXPECT(!create_context(planar, &error) && (LONG)error == W3D_ILLEGALBITMAP);
    EXPECT(!W3D_CreateContext(&error, WILD) && (LONG)error == W3D_ILLEGALINPUT);
    EXPECT(!W3D_CreateContext(&error, no_tags) && (LONG)error == W3D_ILLEGALINPUT);
    EXPECT(!create_context(buffers[0]->bitmap, WILD));
    EXPECT((LONG)W3D_LockHardware(WILD) == W3D_ILLEGALINPUT);
    W3D_DestroyContext(WILD);

    W3D_Context *context = create_context(buffers[0]->bitmap, NULL);
    W3D_LockHardware(context);
    EXPECT((LONG)W3D_SetDrawRegion(context, planar, 0, NULL) == W3D_ILLEGALBITMAP);
    EXPECT(context->drawregion == buffers[0]->bitmap && StandInLocks() == 1);
    /* The emulator would halt if the host asked it about either address. */
    EXPECT((LONG)W3D_DrawTriangle(context, WILD) == W3D_ILLEGALINPUT);
    EXPECT((LONG)W3D_DrawTriangle(context, (void *)0xDFF000) == W3D_ILLEGALINPUT);
    EXPECT((LONG)W3D_SetCurrentColor(context, (void *)0xF80000) == W3D_ILLEGALINPUT);
    /* Once the library knows that a call may be queued, it still reads no wild address. */
    static W3D_Vertex corners[3];
    EXPECT(W3D_DrawTriFan(context, &(W3D_Triangles){3, corners, NULL, WILD}) == W3D_SUCCESS);
    EXPECT(W3D_DrawTriFan(context, &(W3D_Triangles){3, corners, NULL, WILD}) == W3D_SUCCESS);
    EXPECT((LONG)W3D_DrawTriFan(context, &(W3D_Triangles){3, WILD, NULL, NULL}) ==
           W3D_ILLEGALINPUT);
    EXPECT((LONG)W3D_DrawTriFan(context, &(W3D_Triangles){3, corners, WILD, NULL}) ==
           W3D_ILLEGALINPUT);
    W3D_FreeTexObj(context, WILD);
    W3D_DestroyContext(context);
    FreeBitMap(planar);
}

static void check_locks(void)
{
    W3D_Context *context = create_context(buffers[0]->bitmap, NULL);
    EXPECT(StandInLocks() == 0);
    W3D_LockHardware(context);
    W3D_LockHardware(context);
    W3D_SetDrawRegion(context, buffers[1]->bitmap, 0, NULL);
    EXPECT(StandInLocks() == 1);
    const UWORD *first_pixel = context->drawmem;
    W3D_UnLockHardware(context);
    EXPECT(StandInLocks() == 0);

    /* Indirect drawing needs no lock from the program. */
    W3D_SetState(context, W3D_INDIRECT, W3D_ENABLE);
    W3D_ClearDrawRegion(context, 0xFF00FF00);
    EXPECT(W3D_Flush(context) == W3D_SUCCESS && *first_pixel == 0x07E0);
    W3D_ClearDrawRegion(context, 0xFF0000FF);
    W3D_SetDrawRegion(context, buffers[0]->bitmap, 0, NULL);
    EXPECT(*first_pixel == 0x001F && StandInLocks() == 0);
    W3D_DestroyContext(context);
}

/* When its window is resized, StormMesa frees its bitmap and only then names another. */
static void check_freed_bitmaps(void)
{
    enum { BMF_MINPLANES = 0x10 };
    static ULONG structure[11]; /* That of one bitmap, then of another, then of none. */
    struct BitMap *reused = (struct BitMap *)structure;
    struct BitMap *smaller = AllocBitMap(64, 32, 16, BMF_MINPLANES, buffers[0]->bitmap);
    memcpy(structure, buffers[1]->bitmap, sizeof structure);
    W3D_Context *context = create_context(reused, NULL);
    UWORD *old_pixel = context->drawmem;
    *old_pixel = 0x1234;
    W3D_ClearDrawRegion(context, 0xFFFF0000);
    memcpy(structure, smaller, sizeof structure);
    EXPECT(W3D_SetDrawRegion(context, reused, 0, NULL) == W3D_SUCCESS && context->width == 64);
    EXPECT(*old_pixel == 0x1234);

    old_pixel = context->drawmem;
    *old_pixel = 0x1234;
    W3D_ClearDrawRegion(context, 0xFFFF0000);
    memset(structure, 0, sizeof structure);
    static UWORD pixel;
    W3D_Bitmap plain = {sizeof pixel, 1, 1, W3D_FMT_R5G6B5, &pixel};
    EXPECT(W3D_SetDrawRegionWBM(context, &plain, NULL) == W3D_SUCCESS);
    W3D_ClearDrawRegion(context, 0xFF00FF00);
    EXPECT(W3D_Flush(context) == W3D_SUCCESS && pixel == 0x07E0);
    EXPECT(*old_pixel == 0x1234 && StandInLocks() == 0);
    W3D_DestroyContext(context);
    FreeBitMap(smaller);
}

/* The program forgets its context, and the library is then thrown out of memory. */
static void check_unloading(void)
{
    W3D_Context *context = create_context(buffers[0]->bitmap, NULL);
    Forbid();
    ULONG free_memory = AvailMem(0);
    W3D_FreeTexObj(context, create_texture(context));
    EXPECT(create_texture(context) && W3D_FreeAllTexObj(context) == W3D_SUCCESS);
    EXPECT(AvailMem(0) == free_memory);

    EXPECT(create_texture(context) && W3D_LockHardware(context) == W3D_SUCCESS);
    RemLibrary(Warp3DBase);
    EXPECT(Warp3DBase->flags & LIBF_DELEXP);
    CloseLibrary(Warp3DBase);
    EXPECT(AvailMem(0) > free_memory + 4096 && StandInLocks() == 0);
    Permit();
    Warp3DBase = OpenLibrary("Warp3D.library", 5);
}

static void show(int buffer)
{
    EXPECT(ChangeScreenBuffer(screen, buffers[buffer]));
    WaitTOF();
}

static char file_name[] = "SYS:??";

static void keep(int buffer, const void *pixels, ULONG size)
{
    file_name[5] = (char)('0' + buffer);
    write_file(file_name, pixels, size);
}

static void run_exercise(char letter, ULONG depth)
{
    static struct transcript transcript;
    open_screen(depth);
    file_name[4] = letter;
    exercise(&(struct stage){{buffers[0]->bitmap, buffers[1]->bitmap}, show, keep}, &transcript);
    file_name[5] = 't';
    write_file(file_name, transcript.notes, transcript.count * sizeof transcript.notes[0]);
    EXPECT(StandInLocks() == 0);
}

static void run(void)
{
    if (!file_exists("SYS:was_reset"))
        reset_while_drawing();
    check_modes();
    open_screen(16);
    check_wild_pointers();
    check_locks();
    check_freed_bitmaps();
    check_unloading();

    static struct history history;
    repeat_calls(&history);
    write_file("SYS:history", &history, sizeof history);

    run_exercise('a', 8);
    run_exercise('b', 16);
    run_exercise('c', 32);
    expect_every_vector_called();
    CloseLibrary(Warp3DBase);
}

int main(void)
{
    DOSBase = OpenLibrary("dos.library", 0);
    GfxBase = OpenLibrary("graphics.library", 0);
    IntuitionBase = OpenLibrary("intuition.library", 0);
    StandInBase = OpenLibrary("Picasso96API.library", 0);
    if (!StandInBase)
        StandInBase = OpenLibrary("cybergraphics.library", 0);
    Warp3DBase = OpenLibrary("Warp3D.library", 2);

    bool ready = StandInBase && Warp3DBase && W3D_GetDrivers()[0];
    EXPECT(ready);
    if (ready)
        run();
    write_report("SYS:report");
    for (;;)
        Delay(50);
}
