/* The system calls of system.h. The linker drops those that a program does not use. */
#include "front_warp3d/amiga/m68k/stub.inc"

base SysBase
stub Forbid, SysBase, -132
stub Permit, SysBase, -138
stub FreeMem, SysBase, -210, a1, d0
stub Remove, SysBase, -252, a1
stub CloseLibrary, SysBase, -414, a1
stub TypeOfMem, SysBase, -534, a1
stub OpenLibrary, SysBase, -552, a1, d0
stub AllocVec, SysBase, -684, d0, d1
stub FreeVec, SysBase, -690, a1

base ExpansionBase
stub FindConfigDev, ExpansionBase, -72, a0, d0, d1

base DOSBase
stub PutStr, DOSBase, -948, d1

base GfxBase
stub WaitTOF, GfxBase, -270
stub NextDisplayInfo, GfxBase, -732, d0
stub GetDisplayInfoData, GfxBase, -756, a0, a1, d0, d1, d2
stub SetRGB32, GfxBase, -852, a0, d0, d1, d2, d3
stub WriteChunkyPixels, GfxBase, -1056, a0, d0, d1, d2, d3, a2, d4

base IntuitionBase
stub CloseScreen, IntuitionBase, -66, a0
stub OpenScreenTagList, IntuitionBase, -612, a0, a1
stub AllocScreenBuffer, IntuitionBase, -768, a0, a1, d0
stub FreeScreenBuffer, IntuitionBase, -774, a0, a1
stub ChangeScreenBuffer, IntuitionBase, -780, a0, a1

base AslBase
stub AllocAslRequest, AslBase, -48, d0, a0
stub FreeAslRequest, AslBase, -54, a0
stub AslRequest, AslBase, -60, a0, a1

base CyberGfxBase
stub IsCyberModeID, CyberGfxBase, -54, d0
stub GetCyberMapAttr, CyberGfxBase, -96, a0, d0
stub GetCyberIDAttr, CyberGfxBase, -102, d0, d1
stub LockBitMapTagList, CyberGfxBase, -168, a0, a1
stub UnLockBitMap, CyberGfxBase, -174, a0

base P96Base
stub p96GetBitMapAttr, P96Base, -42, a0, d0
stub p96LockBitMap, P96Base, -48, a0, a1, d0
stub p96UnlockBitMap, P96Base, -54, a0, d0
stub p96GetModeIDAttr, P96Base, -84, d0, d1

base UaeNativeBase
stub uni_open_library, UaeNativeBase, -30, a1, d0
stub uni_close_library, UaeNativeBase, -36, a1
stub uni_get_function, UaeNativeBase, -42, a0, a1
