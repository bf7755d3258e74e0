/* The little of AmigaOS that our 68k code uses. A structure ends at the last field that is needed,
 * and GCC's m68k layout, which aligns to two bytes, is the system's. */
#pragma once

#include <Warp3D/platform.h>
#include <stdbool.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

void *memcpy(void *to, const void *from, size_t size);
void *memset(void *to, int value, size_t size);

/* --- exec --- */

struct Library {
    struct Node node;
    UBYTE flags, pad;
    UWORD negative_size, positive_size;
    UWORD version, revision;
    const char *id;
    ULONG checksum;
    UWORD open_count;
};

struct MemHeader {
    struct Node node;
    UWORD attributes;
    void *first_free;
    ULONG lower, upper;
};

/* A BPTR counts in units of four bytes. The string at one starts with its length. */
#define FROM_BPTR(pointer) ((void *)((pointer) << 2))

struct CommandLineInterface {
    UBYTE before_command_name[16];
    ULONG command_name; /* A BPTR. */
};

/* A task, which has `cli` only if its type is NT_PROCESS. */
struct Process {
    struct Node node;
    UBYTE before_cli[158];
    ULONG cli; /* A BPTR. */
};

struct ExecBase {
    UBYTE before_task[276];
    struct Process *task;
    UBYTE before_flags[16];
    UWORD attention_flags;
    UBYTE before_memory[24];
    struct MemHeader *memory;
    UBYTE before_libraries[52];
    struct Library *libraries;
};

enum { NT_LIBRARY = 9, NT_PROCESS = 13 };
enum { LIBF_CHANGED = 2, LIBF_SUMUSED = 4, LIBF_DELEXP = 8 };
enum { MEMF_PUBLIC = 1, MEMF_CHIP = 2, MEMF_FAST = 4, MEMF_CLEAR = 0x10000 };
enum { AFF_ANY_FPU = 0x70 };

extern struct ExecBase *SysBase;
void Forbid(void);
void Permit(void);
void FreeMem(void *memory, ULONG size);
void Remove(struct Node *node);
void CloseLibrary(struct Library *library);
ULONG TypeOfMem(const void *address);
struct Library *OpenLibrary(const char *name, ULONG version);
void *AllocVec(ULONG size, ULONG flags);
void FreeVec(void *memory);

/* --- expansion and dos --- */

struct ConfigDev {
    UBYTE before_address[32];
    ULONG address, size;
};

extern struct Library *ExpansionBase, *DOSBase;
struct ConfigDev *FindConfigDev(struct ConfigDev *previous, LONG manufacturer, LONG product);
LONG PutStr(const char *text);

/* --- graphics and intuition --- */

struct RastPort {
    void *layer;
    struct BitMap *bitmap;
};

struct Screen {
    UBYTE before_view_port[44];
    UBYTE view_port[40];
    struct RastPort rast_port;
};

struct ScreenBuffer {
    struct BitMap *bitmap;
};

struct NameInfo {
    UBYTE header[16];
    char name[DISPLAYNAMELEN];
    ULONG reserved[2];
};

#define DTAG_NAME 0x80003000U
#define SA_Width 0x80000023U
#define SA_Height 0x80000024U
#define SA_Depth 0x80000025U
#define SA_DisplayID 0x80000032U
#define SA_ShowTitle 0x80000036U
#define SA_Quiet 0x80000038U
enum { SB_SCREEN_BITMAP = 1 };

extern struct Library *GfxBase, *IntuitionBase;
void WaitTOF(void);
ULONG NextDisplayInfo(ULONG previous);
ULONG GetDisplayInfoData(void *handle, void *buffer, ULONG size, ULONG kind, ULONG id);
void SetRGB32(void *view_port, ULONG pen, ULONG red, ULONG green, ULONG blue);
void WriteChunkyPixels(struct RastPort *port, LONG left, LONG top, LONG right, LONG bottom,
                       const UBYTE *pens, LONG pitch);
void CloseScreen(struct Screen *screen);
struct Screen *OpenScreenTagList(void *new_screen, const struct TagItem *tags);
struct ScreenBuffer *AllocScreenBuffer(struct Screen *screen, struct BitMap *bitmap, ULONG flags);
void FreeScreenBuffer(struct Screen *screen, struct ScreenBuffer *buffer);
ULONG ChangeScreenBuffer(struct Screen *screen, struct ScreenBuffer *buffer);

/* --- asl --- */

struct Hook {
    struct MinNode node;
    void (*entry)(void);
    void *sub_entry, *data;
};

struct ScreenModeRequester {
    ULONG display_id;
};

#define ASLSM_PropertyMask 0x80080073U
#define ASLSM_FilterFunc 0x8008007AU
enum { ASL_SCREEN_MODE_REQUEST = 2 };

extern struct Library *AslBase;
void *AllocAslRequest(ULONG type, const struct TagItem *tags);
void FreeAslRequest(void *requester);
BOOL AslRequest(void *requester, const struct TagItem *tags);

/* --- cybergraphics --- */

#define CYBRMATTR_ISCYBERGFX 0x80000008U
#define CYBRIDATTR_PIXFMT 0x80000001U
#define CYBRIDATTR_WIDTH 0x80000002U
#define CYBRIDATTR_HEIGHT 0x80000003U
#define CYBRIDATTR_DEPTH 0x80000004U
#define LBMI_WIDTH 0x84001001U
#define LBMI_HEIGHT 0x84001002U
#define LBMI_PIXFMT 0x84001004U
#define LBMI_BYTESPERROW 0x84001006U
#define LBMI_BASEADDRESS 0x84001007U

extern struct Library *CyberGfxBase;
BOOL IsCyberModeID(ULONG id);
ULONG GetCyberMapAttr(struct BitMap *bitmap, ULONG attribute);
ULONG GetCyberIDAttr(ULONG attribute, ULONG id);
ULONG LockBitMapTagList(struct BitMap *bitmap, const struct TagItem *tags);
void UnLockBitMap(ULONG handle);

/* --- Picasso96API --- */

struct RenderInfo {
    void *memory;
    WORD pitch, pad;
    ULONG format;
};

enum { P96BMA_WIDTH = 0, P96BMA_HEIGHT = 1, P96BMA_ISP96 = 8 };
enum { P96IDA_WIDTH = 0, P96IDA_HEIGHT = 1, P96IDA_DEPTH = 2, P96IDA_FORMAT = 5, P96IDA_ISP96 = 6 };

extern struct Library *P96Base;
ULONG p96GetBitMapAttr(struct BitMap *bitmap, ULONG attribute);
ULONG p96LockBitMap(struct BitMap *bitmap, struct RenderInfo *info, ULONG size);
void p96UnlockBitMap(struct BitMap *bitmap, ULONG handle);
ULONG p96GetModeIDAttr(ULONG id, ULONG attribute);

/* --- uaenative --- */

/* A result with this bit is a handle, and any other an error. */
#define UNI_HANDLE 0x80000000U

extern struct Library *UaeNativeBase;
ULONG uni_open_library(const char *name, ULONG version);
void uni_close_library(ULONG library);
ULONG uni_get_function(ULONG library, const char *name);
