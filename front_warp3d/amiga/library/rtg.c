#include "front_warp3d/amiga/library/rtg.h"

static ULONG picasso_format(ULONG format)
{
    static const UWORD formats[] = {
        0,
        W3D_FMT_CLUT,
        W3D_FMT_R8G8B8,
        W3D_FMT_B8G8R8,
        W3D_FMT_R5G6B5PC,
        W3D_FMT_R5G5B5PC,
        W3D_FMT_A8R8G8B8,
        W3D_FMT_A8B8G8R8,
        W3D_FMT_R8G8B8A8,
        W3D_FMT_B8G8R8A8,
        W3D_FMT_R5G6B5,
        W3D_FMT_R5G5B5,
        W3D_FMT_B5G6R5PC,
        W3D_FMT_B5G5R5PC,
    };
    return format < COUNT_OF(formats) ? formats[format] : 0;
}

static ULONG cyber_format(ULONG format)
{
    static const UWORD formats[] = {
        W3D_FMT_CLUT,   W3D_FMT_R5G5B5,   W3D_FMT_B5G5R5,   W3D_FMT_R5G5B5PC, W3D_FMT_B5G5R5PC,
        W3D_FMT_R5G6B5, W3D_FMT_B5G6R5,   W3D_FMT_R5G6B5PC, W3D_FMT_B5G6R5PC, W3D_FMT_R8G8B8,
        W3D_FMT_B8G8R8, W3D_FMT_A8R8G8B8, W3D_FMT_B8G8R8A8, W3D_FMT_R8G8B8A8,
    };
    /* AROS's own: one more with alpha, and four that have a spare byte in its place. */
    enum { FIRST_OF_AROS = 100 };
    static const UWORD further[] = {W3D_FMT_A8B8G8R8, W3D_FMT_A8R8G8B8, W3D_FMT_B8G8R8A8,
                                    W3D_FMT_R8G8B8A8, W3D_FMT_A8B8G8R8};
    if (format - FIRST_OF_AROS < COUNT_OF(further))
        return further[format - FIRST_OF_AROS];
    return format < COUNT_OF(formats) ? formats[format] : 0;
}

static bool picasso_lock(struct rtg_lock *lock, struct BitMap *bitmap)
{
    if (!p96GetBitMapAttr(bitmap, P96BMA_ISP96))
        return false;
    lock->pixels.width = (int)p96GetBitMapAttr(bitmap, P96BMA_WIDTH);
    lock->pixels.height = (int)p96GetBitMapAttr(bitmap, P96BMA_HEIGHT);

    struct RenderInfo info = {0};
    lock->handle = p96LockBitMap(bitmap, &info, sizeof info);
    lock->pixels.dest = info.memory;
    lock->pixels.bprow = info.pitch;
    lock->pixels.format = picasso_format(info.format);
    return true;
}

static bool cyber_lock(struct rtg_lock *lock, struct BitMap *bitmap)
{
    ULONG format = ~0U;
    const struct TagItem tags[] = {
        {LBMI_WIDTH, (IPTR)&lock->pixels.width},
        {LBMI_HEIGHT, (IPTR)&lock->pixels.height},
        {LBMI_BYTESPERROW, (IPTR)&lock->pixels.bprow},
        {LBMI_BASEADDRESS, (IPTR)&lock->pixels.dest},
        {LBMI_PIXFMT, (IPTR)&format},
        {TAG_DONE, 0},
    };
    if (!GetCyberMapAttr(bitmap, CYBRMATTR_ISCYBERGFX))
        return false;
    lock->handle = LockBitMapTagList(bitmap, tags);
    lock->pixels.format = cyber_format(format);
    return lock->handle != 0;
}

bool rtg_lock(struct rtg_lock *lock, struct BitMap *bitmap)
{
    bool is_ram = bitmap && !((ULONG)bitmap & 1) && TypeOfMem(bitmap);
    if (is_ram &&
        (P96Base ? picasso_lock(lock, bitmap) : CyberGfxBase && cyber_lock(lock, bitmap))) {
        lock->bitmap = bitmap;
        return true;
    }
    *lock = (struct rtg_lock){0};
    return false;
}

void rtg_unlock(struct rtg_lock *lock)
{
    if (lock->bitmap && P96Base)
        p96UnlockBitMap(lock->bitmap, lock->handle);
    else if (lock->bitmap)
        UnLockBitMap(lock->handle);
    lock->bitmap = NULL;
}

bool rtg_describe_mode(ULONG id, struct amiga_mode *mode)
{
    *mode = (struct amiga_mode){.id = id};
    if (id == INVALID_ID)
        return false;
    if (P96Base && p96GetModeIDAttr(id, P96IDA_ISP96)) {
        mode->width = p96GetModeIDAttr(id, P96IDA_WIDTH);
        mode->height = p96GetModeIDAttr(id, P96IDA_HEIGHT);
        mode->depth = p96GetModeIDAttr(id, P96IDA_DEPTH);
        mode->format = picasso_format(p96GetModeIDAttr(id, P96IDA_FORMAT));
    } else if (!P96Base && CyberGfxBase && IsCyberModeID(id)) {
        mode->width = GetCyberIDAttr(CYBRIDATTR_WIDTH, id);
        mode->height = GetCyberIDAttr(CYBRIDATTR_HEIGHT, id);
        mode->depth = GetCyberIDAttr(CYBRIDATTR_DEPTH, id);
        mode->format = cyber_format(GetCyberIDAttr(CYBRIDATTR_PIXFMT, id));
    }
    return mode->format != 0;
}
