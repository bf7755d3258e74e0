/* Screen modes: the rules for choosing one, and a nominal list for programs of the host's. */
#include <stdio.h>
#include <stdlib.h>

#include "core/base/os/lock.h"
#include "core/settings/settings.h"
#include "front_warp3d/context.h"
#include "front_warp3d/tags.h"

enum { FORMATS = 15, FORMAT_NAMES_SIZE = FORMATS * sizeof " R5G5B5PC" };

static const char *const format_names[FORMATS] = {
    "CLUT",     "R5G5B5", "B5G5R5", "R5G5B5PC", "B5G5R5PC", "R5G6B5",   "B5G6R5",  "R5G6B5PC",
    "B5G6R5PC", "R8G8B8", "B8G8R8", "A8R8G8B8", "A8B8G8R8", "R8G8B8A8", "B8G8R8A8"};

static const char *name_formats(ULONG formats, char text[FORMAT_NAMES_SIZE])
{
    if (!(~formats & W3D_ALL_TARGET_FORMATS))
        return "every format";
    size_t used = 0;
    for (int i = 0; i < FORMATS; i++) {
        if (formats >> i & 1)
            used += (size_t)snprintf(text + used, FORMAT_NAMES_SIZE - used, " %s", format_names[i]);
    }
    return used ? text + 1 : "no format";
}

/* --- Choosing --- */

struct range {
    ULONG least, most;
};

struct wish {
    struct w3d_mode nearest;
    struct range width, height, depth;
    ULONG formats, id_mask;
    const W3D_Driver *driver; /* NULL for any. */
};

static const struct range any = {0, UINT16_MAX};

static bool is_allowed(const struct w3d_mode *mode, const struct wish *wish)
{
    return w3d_is_between(mode->width, wish->width.least, wish->width.most) &&
           w3d_is_between(mode->height, wish->height.least, wish->height.most) &&
           w3d_is_between(mode->depth, wish->depth.least, wish->depth.most) &&
           mode->format & wish->formats && mode->id & wish->id_mask;
}

static uint64_t difference(ULONG a, ULONG b)
{
    return a > b ? a - b : b - a;
}

/* Size counts before depth. */
static uint64_t distance(const struct w3d_mode *mode, const struct w3d_mode *wanted)
{
    if (mode->id == wanted->id)
        return 0;
    uint64_t size =
        difference(mode->width, wanted->width) + difference(mode->height, wanted->height);
    return 1 + (size << 8) + difference(mode->depth, wanted->depth);
}

static void log_no_mode(const struct w3d_mode *modes, size_t count, const struct wish *wish,
                        const char *caller)
{
    if (count == 0) {
        log_refusal(caller, "the Amiga lacks a graphics board, or Picasso96 or CyberGraphX, so "
                            "there are no screen modes to choose from");
        return;
    }
    struct w3d_mode all = {0};
    for (size_t i = 0; i < count; i++) {
        all.width = modes[i].width > all.width ? modes[i].width : all.width;
        all.height = modes[i].height > all.height ? modes[i].height : all.height;
        all.format |= modes[i].format;
    }
    char wanted[FORMAT_NAMES_SIZE];
    char present[FORMAT_NAMES_SIZE];
    log_refusal(caller,
                "no mode is %ux%ux%u to %ux%ux%u in %s; the board has %u modes, up to %ux%u, in %s",
                wish->width.least, wish->height.least, wish->depth.least, wish->width.most,
                wish->height.most, wish->depth.most, name_formats(wish->formats, wanted),
                (unsigned)count, all.width, all.height, name_formats(all.format, present));
}

static ULONG choose(const struct w3d_mode *modes, size_t count, const struct wish *wish,
                    const char *caller)
{
    const W3D_Driver *ours = W3D_GetDrivers()[0];
    if (!ours)
        return INVALID_ID;
    if (wish->driver && wish->driver != ours)
        return w3d_refuse(INVALID_ID, caller, "%p is not a driver", (const void *)wish->driver);
    const struct w3d_mode *best = NULL;
    for (size_t i = 0; i < count; i++) {
        if (is_allowed(&modes[i], wish) &&
            (!best || distance(&modes[i], &wish->nearest) < distance(best, &wish->nearest)))
            best = &modes[i];
    }
    if (!best)
        log_no_mode(modes, count, wish, caller);
    return best ? best->id : INVALID_ID;
}

ULONG w3d_best_mode(const struct w3d_mode *modes, size_t count, const struct TagItem *tags)
{
    if (!w3d_check_tags(tags, "W3D_BestModeID"))
        return INVALID_ID;
    struct wish wish = {
        {INVALID_ID, w3d_tag_number(tags, W3D_BMI_WIDTH, 640),
         w3d_tag_number(tags, W3D_BMI_HEIGHT, 480),
         .depth = w3d_tag_number(tags, W3D_BMI_DEPTH, 16)},
        any,
        any,
        {w3d_tag_number(tags, W3D_BMI_DEPTH, 0), any.most},
        W3D_ALL_TARGET_FORMATS,
        UINT32_MAX,
        w3d_tag_optional_pointer(tags, W3D_BMI_DRIVER),
    };
    return choose(modes, count, &wish, "W3D_BestModeID");
}

static struct range filter(const struct TagItem *tags, Tag least, Tag most)
{
    if (!w3d_tag_number(tags, W3D_SMR_SIZEFILTER, W3D_FALSE))
        return any;
    return (struct range){w3d_tag_number(tags, least, any.least),
                          w3d_tag_number(tags, most, any.most)};
}

/* Leaves `mode` alone, and gives false, unless `warp3d_mode` names one. */
static bool read_setting(struct w3d_mode *mode)
{
    CORE_LOCK_SCOPE();
    const char *text = setting_text(SETTING_WARP3D_MODE);
    ULONG numbers[3] = {0, 0, mode->depth};
    char *end = NULL;
    for (size_t i = 0; i < COUNT_OF(numbers) && (!end || *end == 'x' || *end == 'X'); i++)
        numbers[i] = (ULONG)strtoul(end ? end + 1 : text, &end, 10);
    if (*end || !numbers[0] || !numbers[1] || !numbers[2]) {
        if (*text)
            log_once("warp3d_mode = %s is ignored: write it as 1920x1080 or 1920x1080x32", text);
        return false;
    }
    *mode = (struct w3d_mode){INVALID_ID, numbers[0], numbers[1], .depth = numbers[2]};
    return true;
}

static struct wish request_of(const struct TagItem *tags)
{
    return (struct wish){
        {w3d_tag_number(tags, ASLSM_InitialDisplayID, INVALID_ID),
         w3d_tag_number(tags, ASLSM_InitialDisplayWidth, 640),
         w3d_tag_number(tags, ASLSM_InitialDisplayHeight, 480),
         .depth = w3d_tag_number(tags, ASLSM_InitialDisplayDepth, 16)},
        filter(tags, ASLSM_MinWidth, ASLSM_MaxWidth),
        filter(tags, ASLSM_MinHeight, ASLSM_MaxHeight),
        filter(tags, ASLSM_MinDepth, ASLSM_MaxDepth),
        w3d_tag_number(tags, W3D_SMR_DESTFMT, W3D_ALL_TARGET_FORMATS),
        w3d_tag_number(tags, W3D_SMR_MODEMASK, UINT32_MAX),
        w3d_tag_optional_pointer(tags, W3D_SMR_DRIVER),
    };
}

/* Gives what a requester offers first. */
ULONG w3d_request_mode(const struct w3d_mode *modes, size_t count, const struct TagItem *tags)
{
    if (!w3d_check_tags(tags, "W3D_RequestMode"))
        return INVALID_ID;
    struct wish wish = request_of(tags);
    read_setting(&wish.nearest);
    return choose(modes, count, &wish, "W3D_RequestMode");
}

bool w3d_offers_mode(const struct w3d_mode *mode, const struct TagItem *tags)
{
    struct wish wish = request_of(tags);
    return !read_setting(&wish.nearest) && is_allowed(mode, &wish);
}

/* --- The host's modes --- */

static const ULONG sizes[][2] = {{320, 200},  {320, 240},   {400, 300},   {512, 384},
                                 {640, 400},  {640, 480},   {800, 600},   {1024, 768},
                                 {1280, 720}, {1280, 1024}, {1600, 1200}, {1920, 1080}};

enum {
    FIRST_ID = 0x50000000,
    MODE_COUNT = COUNT_OF(sizes) * FORMATS,
};

/* Every size in every format. */
static const struct w3d_mode *host_modes(void)
{
    CORE_LOCK_SCOPE();
    static struct w3d_mode modes[MODE_COUNT];
    for (ULONG i = 0; i < MODE_COUNT && !modes[MODE_COUNT - 1].id; i++) {
        const ULONG *size = sizes[i / FORMATS];
        ULONG format = 1U << i % FORMATS;
        modes[i] = (struct w3d_mode){FIRST_ID + i, size[0], size[1],
                                     (ULONG)w3d_target_depth(format), format};
    }
    return modes;
}

ULONG W3D_BestModeID(struct TagItem *tags)
{
    return w3d_best_mode(host_modes(), MODE_COUNT, tags);
}

ULONG W3D_RequestMode(struct TagItem *taglist)
{
    return w3d_request_mode(host_modes(), MODE_COUNT, taglist);
}

W3D_Driver *W3D_TestMode(ULONG ModeID)
{
    return ModeID - FIRST_ID < MODE_COUNT ? W3D_GetDrivers()[0] : NULL;
}

static struct pointer_set lists;

W3D_ScreenMode *W3D_GetScreenmodeList(void)
{
    CORE_LOCK_SCOPE();
    W3D_Driver *driver = W3D_GetDrivers()[0];
    W3D_ScreenMode *list = driver ? calloc(MODE_COUNT, sizeof *list) : NULL;
    if (!list || !pointer_set_add(&lists, list)) {
        free(list);
        return NULL;
    }
    const struct w3d_mode *modes = host_modes();
    for (size_t i = 0; i < MODE_COUNT; i++) {
        list[i] = (W3D_ScreenMode){modes[i].id,    modes[i].width,   modes[i].height,
                                   modes[i].depth, .Driver = driver, .Next = &list[i + 1]};
        snprintf(list[i].DisplayName, sizeof list[i].DisplayName, "%ux%u %s", modes[i].width,
                 modes[i].height, format_names[i % FORMATS]);
    }
    list[MODE_COUNT - 1].Next = NULL;
    return list;
}

void W3D_FreeScreenmodeList(W3D_ScreenMode *list)
{
    CORE_LOCK_SCOPE();
    if (pointer_set_has(&lists, list)) {
        pointer_set_remove(&lists, list);
        free(list);
    } else if (list) {
        log_refusal(__func__, "%p is not a live list", (void *)list);
    }
}
