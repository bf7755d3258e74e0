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
void DrawString(const unsigned char *pascal_string);
void ExitToShell(void);
GDHandle GetMainDevice(void);
short GetSharedLibrary(const unsigned char *name, unsigned long architecture, unsigned long options,
                       void **connection, void **main_entry, unsigned char *culprit);
void InitCursor(void);
void InitFonts(void);
void InitGraf(void *the_port);
void InitWindows(void);
void MoveTo(short x, short y);
void *NewCWindow(void *storage, const Rect *bounds, const unsigned char *title,
                 unsigned char visible, short kind, void *behind, unsigned char has_close_box,
                 long refcon);
void SetPort(void *port);
void ShieldCursor(const Rect *area, unsigned long offset_point);
void ShowCursor(void);
void SysBeep(short duration);
