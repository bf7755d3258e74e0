/* The little of the Mac's Toolbox that our own PowerPC programs use. All of it is InterfaceLib's.
 */
#pragma once

#include <RAVE.h>

#pragma pack(push, 2)

struct PixMap {
    unsigned char *baseAddr;
    short rowBytes; /* The top two bits are flags. */
    Rect bounds;
    char unused[18];
    short pixelSize;
};

struct GDevice {
    char unused[22];
    struct PixMap **gdPMap;
};

struct QDGlobals {
    char unused[202];
    void *thePort;
};

#pragma pack(pop)

unsigned char Button(void);
void DebugStr(const unsigned char *pascal_string);
void ExitToShell(void);
GDHandle GetMainDevice(void);
void InitCursor(void);
void InitFonts(void);
void InitGraf(void *the_port);
void InitWindows(void);
void *NewCWindow(void *storage, const Rect *bounds, const unsigned char *title,
                 unsigned char visible, short kind, void *behind, unsigned char has_close_box,
                 long refcon);
void SysBeep(short duration);
