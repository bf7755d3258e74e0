/* Screen modes. The display database lists them, and the host or the user chooses among them. */
#include "front_warp3d/amiga/library/rtg.h"

/* Steps to the next mode that can be drawn on. An ID of INVALID_ID starts. */
static bool next_mode(struct amiga_mode *mode)
{
    ULONG id = mode->id;
    while (host_driver() && (id = NextDisplayInfo(id)) != INVALID_ID) {
        if (rtg_describe_mode(id, mode))
            return true;
    }
    return false;
}

static ULONG choose_mode(struct call *call)
{
    struct amiga_mode *modes = AllocVec(AMIGA_MAX_MODES * sizeof *modes, MEMF_PUBLIC);
    if (!modes)
        return INVALID_ID;
    call->a3 = modes;
    call->d3 = 0;
    for (struct amiga_mode mode = {.id = INVALID_ID};
         call->d3 < AMIGA_MAX_MODES && next_mode(&mode);)
        modes[call->d3++] = mode;
    ULONG id = host_driver() ? host_call(call) : INVALID_ID;
    if (call->operation == OP_RequestMode && id != INVALID_ID) {
        call->operation = OP_OFFER_MODES;
        if ((LONG)host_call(call) > 0)
            id = ask_for_mode(modes, call->d3, id, call->a0);
    }
    FreeVec(modes);
    return id;
}

ULONG local_BestModeID(struct call *call)
{
    return choose_mode(call);
}

ULONG local_RequestMode(struct call *call)
{
    return choose_mode(call);
}

ULONG local_TestMode(struct call *call)
{
    struct amiga_mode mode;
    return rtg_describe_mode(call->d0, &mode) ? (ULONG)host_driver() : 0;
}

static void fill_screen_mode(W3D_ScreenMode *node, const struct amiga_mode *mode)
{
    node->ModeID = mode->id;
    node->Width = mode->width;
    node->Height = mode->height;
    node->Depth = mode->depth;
    node->Driver = host_driver();
    struct NameInfo info;
    if (GetDisplayInfoData(NULL, &info, sizeof info, DTAG_NAME, mode->id))
        memcpy(node->DisplayName, info.name, DISPLAYNAMELEN - 1);
}

/* One allocation, which is remembered so that freeing a wild or relinked list does no harm. */
struct mode_list {
    struct mode_list *next;
    W3D_ScreenMode nodes[];
};

static struct mode_list *lists;

ULONG local_GetScreenmodeList(struct call *call)
{
    (void)call;
    ULONG count = 0;
    for (struct amiga_mode mode = {.id = INVALID_ID}; next_mode(&mode);)
        count++;
    ULONG size = sizeof(struct mode_list) + count * sizeof(W3D_ScreenMode);
    struct mode_list *list = count ? AllocVec(size, MEMF_PUBLIC | MEMF_CLEAR) : NULL;
    if (!list)
        return 0;

    struct amiga_mode mode = {.id = INVALID_ID};
    for (ULONG i = 0; i < count && next_mode(&mode); i++) {
        fill_screen_mode(&list->nodes[i], &mode);
        if (i > 0)
            list->nodes[i - 1].Next = &list->nodes[i];
    }
    Forbid();
    list->next = lists;
    lists = list;
    Permit();
    return (ULONG)list->nodes;
}

ULONG local_FreeScreenmodeList(struct call *call)
{
    Forbid();
    struct mode_list **link = &lists;
    while (*link && (void *)(*link)->nodes != call->a0)
        link = &(*link)->next;
    struct mode_list *list = *link;
    if (list)
        *link = list->next;
    Permit();
    FreeVec(list);
    return W3D_SUCCESS;
}
