/* The AmigaOS types that Warp3D's declarations use. They come from the Amiga's own headers where
 * those are on the include path. A port that declares them in another way defines
 * W3D_HAVE_AMIGA_TYPES first; they must have the sizes given here. */
#ifndef WARP3D_PLATFORM_H
#define WARP3D_PLATFORM_H

#include <stddef.h>
#include <stdint.h>

#ifndef W3D_HAVE_AMIGA_TYPES

#ifdef __has_include
#define W3D_HAS_HEADER(name) __has_include(name)
#else
#define W3D_HAS_HEADER(name) 0
#endif

/* clang-format off */
#if W3D_HAS_HEADER(<exec/types.h>)
#include <exec/types.h>
#elif !defined(EXEC_TYPES_H)
typedef uint8_t UBYTE;
typedef uint16_t UWORD;
#ifndef _WINDEF_ /* After <windows.h> these are its own, and Warp3D takes them as they are. */
typedef int8_t BYTE;
typedef int16_t WORD;
typedef uint32_t ULONG;
typedef int32_t LONG;
typedef int16_t BOOL;
#endif
typedef void *APTR;
typedef uintptr_t IPTR;
#endif

#if W3D_HAS_HEADER(<utility/tagitem.h>)
#include <utility/tagitem.h>
#elif !defined(UTILITY_TAGITEM_H)
typedef ULONG Tag;
struct TagItem {
    Tag ti_Tag;
    uintptr_t ti_Data; /* A number or a pointer. */
};
#endif

#if W3D_HAS_HEADER(<exec/nodes.h>)
#include <exec/nodes.h>
#elif !defined(EXEC_NODES_H)
struct Node {
    struct Node *ln_Succ, *ln_Pred;
    UBYTE ln_Type;
    BYTE ln_Pri;
    char *ln_Name;
};

struct MinNode {
    struct MinNode *mln_Succ, *mln_Pred;
};
#endif

#if W3D_HAS_HEADER(<exec/lists.h>)
#include <exec/lists.h>
#elif !defined(EXEC_LISTS_H)
struct MinList {
    struct MinNode *mlh_Head, *mlh_Tail, *mlh_TailPred;
};
#endif

/* These define the macros below, and would object to finding them defined. */
#if W3D_HAS_HEADER(<graphics/displayinfo.h>)
#include <graphics/displayinfo.h>
#endif
#if W3D_HAS_HEADER(<libraries/asl.h>)
#include <libraries/asl.h>
#endif
/* clang-format on */

#undef W3D_HAS_HEADER

#endif

struct BitMap;
struct Library;

#ifndef TAG_DONE
#define TAG_DONE 0U
#define TAG_END 0U
#define TAG_IGNORE 1U
#define TAG_MORE 2U /* The list goes on at this address. */
#define TAG_SKIP 3U /* Skips this many further items. */
#define TAG_USER 0x80000000U
#endif

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#ifndef INVALID_ID
#define INVALID_ID 0xFFFFFFFFU
#endif
#ifndef DISPLAYNAMELEN
#define DISPLAYNAMELEN 32
#endif

/* The screen mode requester's tags that W3D_RequestMode reads. */
#ifndef ASLSM_MinWidth
#define ASLSM_InitialDisplayID 0x80080064U
#define ASLSM_InitialDisplayWidth 0x80080065U
#define ASLSM_InitialDisplayHeight 0x80080066U
#define ASLSM_InitialDisplayDepth 0x80080067U
#define ASLSM_MinWidth 0x80080074U
#define ASLSM_MaxWidth 0x80080075U
#define ASLSM_MinHeight 0x80080076U
#define ASLSM_MaxHeight 0x80080077U
#define ASLSM_MinDepth 0x80080078U
#define ASLSM_MaxDepth 0x80080079U
#endif

#endif
