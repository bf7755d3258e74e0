/* System calls that only the tests make. */
#include "front_warp3d/amiga/m68k/stub.inc"

stub AvailMem, SysBase, -216, d1
stub RemLibrary, SysBase, -402, a1
stub ColdReboot, SysBase, -726

stub Open, DOSBase, -30, d1, d2
stub Close, DOSBase, -36, d1
stub Write, DOSBase, -48, d1, d2, d3
stub Rename, DOSBase, -78, d1, d2
stub Delay, DOSBase, -198, d1

stub AllocBitMap, GfxBase, -918, d0, d1, d2, d3, a0
stub FreeBitMap, GfxBase, -924, a0

base OOPBase
stub OOP_GetAttrBase, OOPBase, -36, a0
stub OOP_GetMethodID, OOPBase, -42, a0, d0
stub OOP_GetAttr, OOPBase, -96, a0, a1, a2

base StandInBase
stub StandInLocks, StandInBase, -300
