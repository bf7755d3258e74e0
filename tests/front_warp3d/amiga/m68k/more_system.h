/* System calls that only the tests make. */
#pragma once

#include "front_warp3d/amiga/m68k/system.h"

ULONG AvailMem(ULONG flags);
void RemLibrary(struct Library *library);
void ColdReboot(void);

enum { MODE_OLDFILE = 1005, MODE_NEWFILE = 1006 };
ULONG Open(const char *name, LONG mode);
void Close(ULONG file);
LONG Write(ULONG file, const void *data, LONG size);
void Rename(const char *from, const char *to);
void Delay(ULONG fiftieths);

#define DTAG_DIMS 0x80001000U
struct DimensionInfo {
    UBYTE header[16];
    UWORD depth, raster_limits[4];
    WORD left, top, right, bottom;
    UBYTE rest[54];
};
struct BitMap *AllocBitMap(ULONG width, ULONG height, ULONG depth, ULONG flags,
                           struct BitMap *like);
void FreeBitMap(struct BitMap *bitmap);

extern struct Library *OOPBase;
ULONG OOP_GetAttrBase(const char *interface);
ULONG OOP_GetMethodID(const char *interface, ULONG index);
void OOP_GetAttr(void *object, ULONG attribute, ULONG *value);

extern struct Library *StandInBase;
ULONG StandInLocks(void);

/* A tag for the stand-in requester. */
#define STAND_IN_CANCELS 0x80081000U
