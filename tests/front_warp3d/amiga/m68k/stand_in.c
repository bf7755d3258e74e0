/* FS-UAE's built-in ROM has neither cybergraphics.library nor Picasso96API.library. This is the
 * little of each that Warp3D.library calls, on top of that ROM's private objects. It suits no other
 * ROM. */
#include "tests/front_warp3d/amiga/m68k/stand_in.h"

#include "front_warp3d/amiga/m68k/resident.h"

#ifdef PICASSO
const char library_name[] = "Picasso96API.library";
#else
const char library_name[] = "cybergraphics.library";
#endif
const char library_id[] = "A stand-in for Triptych's tests\r\n";

#define BITMAP_INTERFACE "graphics.hidd.bitmap"
#define FORMAT_INTERFACE "hidd.gfx.pixfmt"
enum { BITMAP_WIDTH = 0, BITMAP_HEIGHT = 1, BITMAP_PITCH = 5, BITMAP_FORMAT = 11 };
enum { FORMAT_NUMBER = 17, METHOD_LOCK = 56, METHOD_UNLOCK = 57 };
enum { CYBER_LUT8 = 0, CYBER_RGB16 = 5, CYBER_BGRA32 = 12, AROS_BGR032 = 102 };
enum { PICASSO_CLUT = 1, PICASSO_B8G8R8A8 = 9, PICASSO_R5G6B5 = 10, PICASSO_HANDLE = 96 };

struct BitMap {
    UBYTE before_mark[6];
    UWORD mark;
    void *planes[8];
    void *object;
};

struct class
{
    UBYTE before_call[26];
    ULONG (*call)(void *object, void *message);
};

static ULONG locks;

void library_loaded(void)
{
    OOPBase = OpenLibrary("oop.library", 0);
    GfxBase = OpenLibrary("graphics.library", 0);
}

void library_unloading(void)
{
    CloseLibrary(GfxBase);
    CloseLibrary(OOPBase);
}

ULONG count_locks(void)
{
    return locks;
}

static bool is_board_bitmap(const struct BitMap *bitmap)
{
    return bitmap && bitmap->mark == 0x6148;
}

static ULONG attribute_of(void *object, const char *interface, ULONG index)
{
    ULONG value = 0;
    OOP_GetAttr(object, OOP_GetAttrBase(interface) + index, &value);
    return value;
}

static ULONG bitmap_number(const struct BitMap *bitmap, ULONG index)
{
    return attribute_of(bitmap->object, BITMAP_INTERFACE, index);
}

static ULONG cyber_format_of(const struct BitMap *bitmap)
{
    return attribute_of((void *)bitmap_number(bitmap, BITMAP_FORMAT), FORMAT_INTERFACE,
                        FORMAT_NUMBER);
}

static ULONG picasso_format(ULONG cyber_format)
{
    return cyber_format == CYBER_LUT8    ? PICASSO_CLUT
           : cyber_format == CYBER_RGB16 ? PICASSO_R5G6B5
                                         : PICASSO_B8G8R8A8;
}

static bool send(void *object, IPTR *message)
{
    const struct class *class = ((struct class **)object)[-1];
    return (BOOL) class->call(object, message);
}

static void *lock(struct BitMap *bitmap)
{
    void *address = NULL;
    ULONG ignored;
    IPTR message[] = {OOP_GetMethodID(BITMAP_INTERFACE, METHOD_LOCK),
                      (IPTR)&address,
                      (IPTR)&ignored,
                      (IPTR)&ignored,
                      (IPTR)&ignored,
                      (IPTR)&ignored};
    if (!is_board_bitmap(bitmap) || !send(bitmap->object, message))
        return NULL;
    locks++;
    return address;
}

void cyber_unlock(struct BitMap *handle)
{
    IPTR message = OOP_GetMethodID(BITMAP_INTERFACE, METHOD_UNLOCK);
    send(handle->object, &message);
    locks--;
}

ULONG cyber_lock(struct BitMap *bitmap, const struct TagItem *tags)
{
    void *address = lock(bitmap);
    for (; address && tags->ti_Tag != TAG_DONE; tags++) {
        ULONG *value = (ULONG *)tags->ti_Data;
        if (tags->ti_Tag == LBMI_WIDTH)
            *value = bitmap_number(bitmap, BITMAP_WIDTH);
        else if (tags->ti_Tag == LBMI_HEIGHT)
            *value = bitmap_number(bitmap, BITMAP_HEIGHT);
        else if (tags->ti_Tag == LBMI_BYTESPERROW)
            *value = bitmap_number(bitmap, BITMAP_PITCH);
        else if (tags->ti_Tag == LBMI_PIXFMT)
            *value =
                cyber_format_of(bitmap) == CYBER_BGRA32 ? AROS_BGR032 : cyber_format_of(bitmap);
        else if (tags->ti_Tag == LBMI_BASEADDRESS)
            *value = (ULONG)address;
    }
    return address ? (ULONG)bitmap : 0;
}

ULONG cyber_bitmap_attribute(struct BitMap *bitmap, ULONG attribute)
{
    return attribute == CYBRMATTR_ISCYBERGFX && is_board_bitmap(bitmap);
}

/* The chip set's modes are below the board's. */
ULONG is_board_mode(ULONG id)
{
    struct DimensionInfo info;
    return id >= 0x00100000 && GetDisplayInfoData(NULL, &info, sizeof info, DTAG_DIMS, id);
}

ULONG cyber_mode_attribute(ULONG attribute, ULONG id)
{
    struct DimensionInfo info = {0};
    GetDisplayInfoData(NULL, &info, sizeof info, DTAG_DIMS, id);
    if (attribute == CYBRIDATTR_WIDTH)
        return info.right - info.left + 1;
    if (attribute == CYBRIDATTR_HEIGHT)
        return info.bottom - info.top + 1;
    if (attribute == CYBRIDATTR_DEPTH)
        return info.depth;
    return info.depth <= 8 ? CYBER_LUT8 : info.depth <= 16 ? CYBER_RGB16 : CYBER_BGRA32;
}

ULONG picasso_mode_attribute(ULONG id, ULONG attribute)
{
    if (attribute == P96IDA_ISP96)
        return is_board_mode(id);
    if (attribute == P96IDA_FORMAT)
        return picasso_format(cyber_mode_attribute(CYBRIDATTR_PIXFMT, id));
    return cyber_mode_attribute(CYBRIDATTR_WIDTH + attribute, id);
}

ULONG picasso_bitmap_attribute(struct BitMap *bitmap, ULONG attribute)
{
    if (attribute == P96BMA_ISP96)
        return is_board_bitmap(bitmap);
    return bitmap_number(bitmap, attribute == P96BMA_WIDTH ? BITMAP_WIDTH : BITMAP_HEIGHT);
}

ULONG picasso_lock(struct BitMap *bitmap, struct RenderInfo *info, ULONG size)
{
    void *address = size == 12 ? lock(bitmap) : NULL;
    if (!address)
        return 0;
    *info = (struct RenderInfo){address, (WORD)bitmap_number(bitmap, BITMAP_PITCH), 0,
                                picasso_format(cyber_format_of(bitmap))};
    return PICASSO_HANDLE;
}

void picasso_unlock(struct BitMap *bitmap, ULONG handle)
{
    if (handle == PICASSO_HANDLE)
        cyber_unlock(bitmap);
}
