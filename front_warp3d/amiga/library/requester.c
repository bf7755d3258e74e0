/* The screen mode requester of asl.library. */
#include "front_warp3d/amiga/library/library.h"

struct filter {
    struct Hook hook;
    const struct amiga_mode *modes;
    ULONG count;
};

void mode_filter_gate(void);
ULONG mode_filter(const struct filter *filter, ULONG id);

ULONG mode_filter(const struct filter *filter, ULONG id)
{
    for (const struct amiga_mode *mode = filter->modes; mode < filter->modes + filter->count;
         mode++) {
        if (mode->id == id)
            return mode->format != 0;
    }
    return false;
}

ULONG ask_for_mode(const struct amiga_mode *modes, ULONG count, ULONG preferred,
                   const struct TagItem *tags)
{
    /* Only a process may load a library from disk, or wait for a requester. */
    struct Library *asl =
        SysBase->task->node.ln_Type == NT_PROCESS ? OpenLibrary("asl.library", 38) : NULL;
    if (!asl)
        return preferred;
    AslBase = asl;

    /* The program's tags may place and word the requester. The later list has the last word. */
    const struct TagItem first[] = {
        {ASLSM_MaxDepth, 32}, {ASLSM_PropertyMask, 0}, {tags ? TAG_MORE : TAG_DONE, (IPTR)tags}};
    struct filter filter = {{.entry = mode_filter_gate}, modes, count};
    const struct TagItem last[] = {
        {ASLSM_InitialDisplayID, preferred}, {ASLSM_FilterFunc, (IPTR)&filter}, {TAG_DONE, 0}};
    ULONG chosen = preferred;
    struct ScreenModeRequester *requester = AllocAslRequest(ASL_SCREEN_MODE_REQUEST, first);
    if (requester) {
        chosen = AslRequest(requester, last) ? requester->display_id : INVALID_ID;
        FreeAslRequest(requester);
    }
    CloseLibrary(asl);
    return chosen;
}
