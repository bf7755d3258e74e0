/* A screen mode requester with nobody at it. Under StormMesa's name it is just an open library. */
#include "front_warp3d/amiga/m68k/resident.h"
#include "tests/front_warp3d/amiga/m68k/stand_in.h"

#ifdef AGL
const char library_name[] = "agl.library";
#else
const char library_name[] = "asl.library";
#endif
const char library_id[] = "A stand-in for Triptych's tests\r\n";

static struct ScreenModeRequester requester;
static bool cancels;

void library_loaded(void)
{
    GfxBase = OpenLibrary("graphics.library", 0);
}

void library_unloading(void)
{
    CloseLibrary(GfxBase);
}

static ULONG find_tag(const struct TagItem *tags, Tag tag)
{
    while (tags->ti_Tag != TAG_DONE && tags->ti_Tag != tag)
        tags = tags->ti_Tag == TAG_MORE ? (const struct TagItem *)tags->ti_Data : tags + 1;
    return tags->ti_Tag == tag ? tags->ti_Data : 0;
}

void *asl_allocate(ULONG type, const struct TagItem *tags)
{
    cancels = find_tag(tags, STAND_IN_CANCELS);
    return type == ASL_SCREEN_MODE_REQUEST ? &requester : NULL;
}

ULONG asl_request(const struct TagItem *tags)
{
    const struct Hook *filter = (const struct Hook *)find_tag(tags, ASLSM_FilterFunc);
    LONG largest = 0;
    for (ULONG id = INVALID_ID; (id = NextDisplayInfo(id)) != INVALID_ID;) {
        struct DimensionInfo info = {0};
        GetDisplayInfoData(NULL, &info, sizeof info, DTAG_DIMS, id);
        if (call_hook(filter, id) && info.right + info.bottom > largest) {
            largest = info.right + info.bottom;
            requester.display_id = id;
        }
    }
    return !cancels;
}
