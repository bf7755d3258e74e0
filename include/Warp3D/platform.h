/* The AmigaOS types that Warp3D's declarations use. A port that has its own defines
 * W3D_HAVE_AMIGA_TYPES first; they must have the sizes given here. */
#ifndef WARP3D_PLATFORM_H
#define WARP3D_PLATFORM_H

#include <stddef.h>
#include <stdint.h>

#ifndef W3D_HAVE_AMIGA_TYPES

typedef uint8_t UBYTE;
typedef int8_t BYTE;
typedef uint16_t UWORD;
typedef int16_t WORD;
typedef uint32_t ULONG;
typedef int32_t LONG;
typedef int16_t BOOL;
typedef void *APTR;
typedef uintptr_t IPTR;
typedef ULONG Tag;

struct TagItem {
    Tag ti_Tag;
    IPTR ti_Data; /* A number or a pointer. */
};

struct Node {
    struct Node *ln_Succ, *ln_Pred;
    UBYTE ln_Type;
    BYTE ln_Pri;
    char *ln_Name;
};

struct MinNode {
    struct MinNode *mln_Succ, *mln_Pred;
};

struct MinList {
    struct MinNode *mlh_Head, *mlh_Tail, *mlh_TailPred;
};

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
