/* ATI3DCIF, the 3D interface of ATI's Rage chips, as Triptych implements it.
 *
 * A program calls Init, makes a context, points it at memory of its own and draws between
 * RenderBegin and RenderEnd. Its own writes to colour, depth and texel memory are seen at
 * RenderBegin, and colour and depth memory are right after RenderEnd.
 *
 * Any thread may call any function. There is one rendering block for the whole process, so one
 * thread at a time draws or sets a context's states.
 *
 * Every function but Init returns C3D_EC_BADSTATE before Init. A refused call logs its reason and
 * changes nothing. */
#ifndef ATI3DCIF_H
#define ATI3DCIF_H

#ifdef __cplusplus
extern "C" {
#endif

#ifdef _WIN32
#define C3D_CALL __stdcall
#else
#define C3D_CALL
#endif

#ifdef __GNUC__
#define C3D_NAMELESS __extension__
#else
#define C3D_NAMELESS
#endif

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif

/* --- Basic types --- */

typedef unsigned int C3D_BOOL, *C3D_PBOOL;
typedef int C3D_INT32, *C3D_PINT32;
typedef unsigned int C3D_UINT32, *C3D_PUINT32;
typedef unsigned short C3D_UINT16, *C3D_PUINT16;
typedef unsigned char C3D_UINT8, *C3D_PUINT8;
typedef float C3D_FLOAT32, *C3D_PFLOAT32;
typedef void *C3D_PVOID;

#define C3D_TRUE 1
#define C3D_FALSE 0
#define C3D_FORCE_SIZE 0x7FFFFFFF

typedef void *C3D_HRC;                   /* A context. */
typedef void *C3D_HTX, **C3D_PHTX;       /* A texture. */
typedef void *C3D_HTXPAL, **C3D_PHTXPAL; /* A palette or a code book. */
typedef void *C3D_PRSDATA;               /* The address of a state's value. */
typedef void *C3D_VSTRIP;                /* Vertices, one after another. */
typedef void **C3D_VLIST, **C3D_PVARRAY; /* Pointers to vertices. */

typedef enum {
    C3D_EC_OK = 0,
    C3D_EC_GENFAIL = 1,
    C3D_EC_MEMALLOCFAIL = 2,
    C3D_EC_BADPARAM = 3,
    C3D_EC_UNUSED0 = 4,
    C3D_EC_BADSTATE = 5, /* A call out of order. */
    C3D_EC_NOTIMPYET = 6,
    C3D_EC_UNUSED1 = 7,
    C3D_EC_CHIPCAPABILITY = 8, /* The chip of the `cif_chip` setting lacks the feature. */
    C3D_EC_NUM = 9,
    C3D_EC_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EC;
typedef C3D_EC *C3D_PEC;

/* Pixels of the target. All four edges are inside it. */
typedef struct {
    C3D_INT32 top, left, bottom, right;
} C3D_RECT, *C3D_PRECT;

typedef union {
    C3D_NAMELESS struct {
        unsigned r : 8;
        unsigned g : 8;
        unsigned b : 8;
        unsigned a : 8;
    };
    C3D_UINT32 u32All; /* 0xAABBGGRR */
} C3D_COLOR, *C3D_PCOLOR;

#define SET_CIF_COLOR(color, red, green, blue, alpha) \
    ((color).r = (red), (color).g = (green), (color).b = (blue), (color).a = (alpha))

/* --- Vertices and primitives --- */

/* x and y are pixels from the viewport's top left, with centres at +0.5. z runs from 0 to 65535,
 * and r, g, b and a from 0 to 255. w is 1 / distance; s and t are texture coordinates times w.
 * A field that the states do not use may hold anything. */
typedef struct {
    C3D_FLOAT32 x, y, z;
} C3D_VF, *C3D_PVF;

typedef struct {
    C3D_FLOAT32 x, y, z;
    C3D_FLOAT32 r, g, b, a;
} C3D_VCF, *C3D_PVCF;

typedef struct {
    C3D_FLOAT32 x, y, z;
    C3D_FLOAT32 s, t, w;
} C3D_VTF, *C3D_PVTF;

typedef struct {
    C3D_FLOAT32 x, y, z;
    C3D_FLOAT32 s, t, w;
    C3D_FLOAT32 r, g, b, a;
} C3D_VTCF, *C3D_PVTCF;

/* Unlike s and t above, tu and tv are not multiplied by rhw. sz may run from 0 to 1 or from 0 to
 * 65535: a value below 2 is read in the first way. */
typedef struct {
    C3D_NAMELESS union {
        C3D_FLOAT32 sx, x;
    };
    C3D_NAMELESS union {
        C3D_FLOAT32 sy, y;
    };
    C3D_NAMELESS union {
        C3D_FLOAT32 sz, z;
    };
    C3D_NAMELESS union {
        C3D_FLOAT32 rhw, w;
    };
    C3D_NAMELESS union {
        C3D_UINT32 color; /* 0xAARRGGBB */
        struct {
            C3D_UINT8 b, g, r, a;
        };
    };
    C3D_NAMELESS union {
        C3D_UINT32 specular;
        struct {
            C3D_UINT8 spec_b, spec_g, spec_r, spec_a;
        };
    };
    C3D_NAMELESS union {
        C3D_FLOAT32 tu, s;
    };
    C3D_NAMELESS union {
        C3D_FLOAT32 tv, t;
    };
    /* For the composite texture. Three zeros mean the first texture's coordinates. */
    C3D_NAMELESS struct {
        C3D_NAMELESS union {
            C3D_FLOAT32 rhw, reserved1;
        };
        C3D_NAMELESS union {
            C3D_FLOAT32 tu, reserved2;
        };
        C3D_NAMELESS union {
            C3D_FLOAT32 tv, reserved3;
        };
    } composite;
} C3D_TLVERTEX, *C3D_PTLVERTEX;

/* A type without colours takes C3D_ERS_SOLID_CLR, and one without s and t is not textured. */
typedef enum {
    C3D_EV_VF = 0,
    C3D_EV_VCF = 1,
    C3D_EV_VTF = 2,
    C3D_EV_VTCF = 3,
    C3D_EV_TLVERTEX = 4,
    C3D_EV_NUM = 5,
    C3D_EV_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EVERTEX;
typedef C3D_EVERTEX *C3D_PEVERTEX;

typedef enum {
    C3D_EPRIM_LINE = 0,
    C3D_EPRIM_TRI = 1,
    C3D_EPRIM_QUAD = 2, /* A list goes round the edge; a strip zig-zags. */
    C3D_EPRIM_RECT = 3, /* Four vertices: the first is the top left, the last the bottom right. */
    C3D_EPRIM_POINT = 4,
    C3D_EPRIM_NUM = 5,
    C3D_EPRIM_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EPRIM;
typedef C3D_EPRIM *C3D_PEPRIM, *C3D_PPRIM;

typedef enum {
    C3D_ESH_NONE = 0,  /* Undefined on the chip; smooth here. */
    C3D_ESH_SOLID = 1, /* C3D_ERS_SOLID_CLR */
    C3D_ESH_FLAT = 2,  /* The colour of the primitive's last vertex. */
    C3D_ESH_SMOOTH = 3,
    C3D_ESH_NUM = 4,
    C3D_ESH_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ESHADE;
typedef C3D_ESHADE *C3D_PESHADE;

/* --- Targets, blending and depth --- */

/* Pixels are host-order words, with channels from the top bit down: alpha, red, green, blue. */
typedef enum {
    C3D_EPF_RGB1555 = 3,
    C3D_EPF_RGB565 = 4,
    C3D_EPF_RGB8888 = 6,
    C3D_EPF_RGB332 = 7,
    C3D_EPF_Y8 = 8,
    C3D_EPF_YUV422 = 11, /* The bytes Y0, U, Y1, V. */
    C3D_EPF_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EPIXFMT;
typedef C3D_EPIXFMT *C3D_PEPIXFMT, *C3D_PPIXFMT;

/* The new pixel is source x C3D_EASRC + destination x C3D_EADST. */
typedef enum {
    C3D_EASRC_ZERO = 0,
    C3D_EASRC_ONE = 1,
    C3D_EASRC_DSTCLR = 2,
    C3D_EASRC_INVDSTCLR = 3,
    C3D_EASRC_SRCALPHA = 4,
    C3D_EASRC_INVSRCALPHA = 5,
    C3D_EASRC_DSTALPHA = 6,
    C3D_EASRC_INVDSTALPHA = 7,
    C3D_EASRC_NUM = 8,
    C3D_EASRC_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EASRC;
typedef C3D_EASRC *C3D_PEASRC;

typedef enum {
    C3D_EADST_ZERO = 0,
    C3D_EADST_ONE = 1,
    C3D_EADST_SRCCLR = 2,
    C3D_EADST_INVSRCCLR = 3,
    C3D_EADST_SRCALPHA = 4,
    C3D_EADST_INVSRCALPHA = 5,
    C3D_EADST_DSTALPHA = 6,
    C3D_EADST_INVDSTALPHA = 7,
    C3D_EADST_NUM = 8,
    C3D_EADST_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EADST;
typedef C3D_EADST *C3D_PEADST;

/* The alpha that the destination alpha test compares and, on a pass, stores. While the test is
 * off, the target's alpha is left as it is. */
typedef enum {
    C3D_EASEL_ZERO = 0,
    C3D_EASEL_ONE = 1,
    C3D_EASEL_SRCALPHA = 4,
    C3D_EASEL_INVSRCALPHA = 5,
    C3D_EASEL_DSTALPHA = 6,
    C3D_EASEL_INVDSTALPHA = 7,
    C3D_EASEL_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EASEL;
typedef C3D_EASEL *C3D_PEASEL;

/* The selected alpha stands on the left, and the reference on the right. */
typedef enum {
    C3D_EACMP_NEVER = 0,
    C3D_EACMP_LESS = 1,
    C3D_EACMP_LEQUAL = 2,
    C3D_EACMP_EQUAL = 3,
    C3D_EACMP_GEQUAL = 4,
    C3D_EACMP_GREATER = 5,
    C3D_EACMP_NOTEQUAL = 6,
    C3D_EACMP_ALWAYS = 7,
    C3D_EACMP_MAX = 8,
    C3D_EACMP_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EACMP;
typedef C3D_EACMP *C3D_PEACMP;

typedef enum {
    C3D_EZMODE_OFF = 0,
    C3D_EZMODE_TESTON = 1,
    C3D_EZMODE_TESTON_WRITEZ = 2,
    C3D_EZMODE_MAX = 3,
    C3D_EZMODE_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EZMODE;
typedef C3D_EZMODE *C3D_PEZMODE;

/* The new z stands on the left, and the buffer's on the right. */
typedef enum {
    C3D_EZCMP_NEVER = 0,
    C3D_EZCMP_LESS = 1,
    C3D_EZCMP_LEQUAL = 2,
    C3D_EZCMP_EQUAL = 3,
    C3D_EZCMP_GEQUAL = 4,
    C3D_EZCMP_GREATER = 5,
    C3D_EZCMP_NOTEQUAL = 6,
    C3D_EZCMP_ALWAYS = 7,
    C3D_EZCMP_MAX = 8,
    C3D_EZCMP_FORCE_U32 = C3D_FORCE_SIZE
} C3D_EZCMP;
typedef C3D_EZCMP *C3D_PEZCMP;

/* --- Textures --- */

/* Texels are laid out as pixels are, and rows are packed. */
typedef enum {
    C3D_ETF_CI4 = 1, /* A byte for each texel; the palette's kind says which half of it. */
    C3D_ETF_CI8 = 2,
    C3D_ETF_RGB1555 = 3,
    C3D_ETF_RGB565 = 4,
    C3D_ETF_RGB8888 = 6,
    C3D_ETF_RGB332 = 7,
    C3D_ETF_Y8 = 8,
    C3D_ETF_YUV422 = 11,
    C3D_ETF_RGB4444 = 15,
    C3D_ETF_VQ = 20, /* A byte for each 2x2 block, which names an entry of the code book. */
    C3D_ETF_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETEXFMT;
typedef C3D_ETEXFMT *C3D_PETEXFMT;

typedef enum {
    C3D_ETEXTILE_DEFAULT = 0, /* Off. */
    C3D_ETEXTILE_OFF = 1,
    C3D_ETEXTILE_ON = 2, /* The program has put the texels in the Rage Pro's tiled order. */
    C3D_ETEXTILE_MAX = 3,
    C3D_ETEXTILE_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETEXTILE;
typedef C3D_ETEXTILE *C3D_PETEXTILE;

#define cu32MAX_TMAP_LEV 11

typedef struct {
    /* sizeof, or for an older program the offset of htxpalTexPalette, bClampS or eTexTiling. */
    C3D_UINT32 u32Size;
    C3D_BOOL bMipMap;
    /* The largest first. The memory stays the program's and must last while the texture is drawn
     * with. A smaller level that is NULL or repeats the one before is made from that one. */
    C3D_PVOID apvLevels[cu32MAX_TMAP_LEV];
    C3D_UINT32 u32MaxMapXSizeLg2; /* 0 to 10 */
    C3D_UINT32 u32MaxMapYSizeLg2;
    C3D_ETEXFMT eTexFormat;
    C3D_COLOR clrTexChromaKey; /* Compared in the bits that the format has, without alpha. */
    C3D_HTXPAL htxpalTexPalette;
    C3D_BOOL bClampS; /* Otherwise the texture repeats. */
    C3D_BOOL bClampT;
    C3D_BOOL bAlphaBlend; /* As the composite texture, its alpha is the blend factor. */
    C3D_ETEXTILE eTexTiling;
} C3D_TMAP, *C3D_PTMAP;

typedef enum {
    C3D_ECI_TMAP_TRUE_COLOR = 0,
    C3D_ECI_TMAP_4BIT_HI = 1,  /* 16 C3D_PALETTENTRY */
    C3D_ECI_TMAP_4BIT_LOW = 2, /* 16 C3D_PALETTENTRY */
    C3D_ECI_TMAP_8BIT = 3,     /* 256 C3D_PALETTENTRY */
    C3D_ECI_TMAP_VQ = 4,       /* 256 C3D_CODEBOOKENTRY */
    C3D_ECI_TMAP_NUM = 5,
    C3D_ECI_TMAP_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ECI_TMAP_TYPE;

/* The chip has one palette, which selecting a texture loads. An entry that is not loaded keeps the
 * colour that an earlier palette left there. */
#define C3D_LOAD_PALETTE_ENTRY 0x40
#define C3D_NO_LOAD_PALETTE_ENTRY 0

typedef union {
    C3D_NAMELESS struct {
        unsigned r : 8;
        unsigned g : 8;
        unsigned b : 8;
        unsigned flags : 8;
    };
    C3D_UINT32 u32All;
} C3D_PALETTENTRY, *C3D_PPALETTENTRY;
typedef C3D_PALETTENTRY C3D_PALETTEENTRY, *C3D_PPALETTEENTRY;

/* A 2x2 block of RGB565 texels. */
typedef struct {
    C3D_UINT16 ul, ur, ll, lr;
} C3D_CODEBOOKENTRY, *C3D_PCODEBOOKENTRY, C3D_CODEBOOK;

typedef enum {
    C3D_ETL_NONE = 0,        /* texel */
    C3D_ETL_MODULATE = 1,    /* texel x shade */
    C3D_ETL_ALPHA_DECAL = 2, /* texel x texel alpha + shade x (1 - texel alpha) */
    C3D_ETL_NUM = 3,
    C3D_ETL_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETLIGHT;
typedef C3D_ETLIGHT *C3D_PETLIGHT;

/* NONE is affine, and every other level is exact. */
typedef enum {
    C3D_ETPC_NONE = 0,
    C3D_ETPC_ONE = 1,
    C3D_ETPC_TWO = 2,
    C3D_ETPC_THREE = 3,
    C3D_ETPC_FOUR = 4,
    C3D_ETPC_FIVE = 5,
    C3D_ETPC_SIX = 6,
    C3D_ETPC_SEVEN = 7,
    C3D_ETPC_EIGHT = 8,
    C3D_ETPC_NINE = 9,
    C3D_ETPC_NUM = 10,
    C3D_ETPC_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETPERSPCOR;
typedef C3D_ETPERSPCOR *C3D_PETPERSPCOR;

/* PNT is one texel and 2BY2 is bilinear. MIN reads one level of a mipmap; MIPLIN blends a texel
 * from each of two, and MIPTRI is trilinear. */
typedef enum {
    C3D_ETFILT_MINPNT_MAGPNT = 0,
    C3D_ETFILT_MINPNT_MAG2BY2 = 1,
    C3D_ETFILT_MIN2BY2_MAG2BY2 = 2,
    C3D_ETFILT_MIPLIN_MAGPNT = 3,
    C3D_ETFILT_MIPLIN_MAG2BY2 = 4,
    C3D_ETFILT_MIPTRI_MAG2BY2 = 5,
    C3D_ETFILT_MIN2BY2_MAGPNT = 6,
    C3D_ETFILT_NUM = 7,
    C3D_ETFILT_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETEXFILTER;
typedef C3D_ETEXFILTER *C3D_PETEXFILTER;

/* The source alpha is the shade's, except under C3D_ETEXOP_ALPHA. */
typedef enum {
    C3D_ETEXOP_NONE = 0,
    C3D_ETEXOP_CHROMAKEY = 1,  /* Texels of the key's colour are not drawn. */
    C3D_ETEXOP_ALPHA = 2,      /* The source alpha is the texel's. */
    C3D_ETEXOP_ALPHA_MASK = 3, /* Texels whose lowest alpha bit is 0 are not drawn. */
    C3D_ETEXOP_NUM = 4,
    C3D_ETEXOP_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETEXOP;
typedef C3D_ETEXOP *C3D_PETEXOP;

typedef enum {
    C3D_ETEXCOMPFCN_BLEND = 0,    /* first x (1 - factor) + second x factor, then lit */
    C3D_ETEXCOMPFCN_MOD = 1,      /* first x second, then lit */
    C3D_ETEXCOMPFCN_ADD_SPEC = 2, /* first x shade + second */
    C3D_ETEXCOMPFCN_MAX = 3,
    C3D_ETEXCOMPFCN_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ETEXCOMPFCN;
typedef C3D_ETEXCOMPFCN *C3D_PETEXCOMPFCN;

/* --- States --- */

/* Beside each: the type of its value, and its default. Without DirectDraw, "the screen" is a
 * 640x480 RGB1555 target of the library's own. */
typedef enum {
    C3D_ERS_FG_CLR = 0,           /* C3D_COLOR, 0: the fog's colour */
    C3D_ERS_VERTEX_TYPE = 1,      /* C3D_EVERTEX, VTCF */
    C3D_ERS_PRIM_TYPE = 2,        /* C3D_EPRIM, TRI */
    C3D_ERS_SOLID_CLR = 3,        /* C3D_COLOR, 0 */
    C3D_ERS_SHADE_MODE = 4,       /* C3D_ESHADE, SMOOTH */
    C3D_ERS_TMAP_EN = 5,          /* C3D_BOOL, off */
    C3D_ERS_TMAP_SELECT = 6,      /* C3D_HTX, none; NULL keeps the selection */
    C3D_ERS_TMAP_LIGHT = 7,       /* C3D_ETLIGHT, NONE */
    C3D_ERS_TMAP_PERSP_COR = 8,   /* C3D_ETPERSPCOR, THREE */
    C3D_ERS_TMAP_FILTER = 9,      /* C3D_ETEXFILTER, MINPNT_MAG2BY2 */
    C3D_ERS_TMAP_TEXOP = 10,      /* C3D_ETEXOP, NONE */
    C3D_ERS_ALPHA_SRC = 11,       /* C3D_EASRC, ONE */
    C3D_ERS_ALPHA_DST = 12,       /* C3D_EADST, ZERO */
    C3D_ERS_SURF_DRAW_PTR = 13,   /* C3D_PVOID, the screen; aligned to 8 bytes */
    C3D_ERS_SURF_DRAW_PITCH = 14, /* C3D_UINT32, the screen's; in pixels, a multiple of 8 */
    C3D_ERS_SURF_DRAW_PF = 15,    /* C3D_EPIXFMT, the screen's */
    C3D_ERS_SURF_VPORT = 16,      /* C3D_RECT, the screen: sets the clip and the origin */
    C3D_ERS_FOG_EN = 17,          /* C3D_BOOL, off: alpha 0 is full fog; suspends blending */
    C3D_ERS_DITHER_EN = 18,       /* C3D_BOOL, on; it shows when the `dither` setting is on */
    C3D_ERS_Z_CMP_FNC = 19,       /* C3D_EZCMP, ALWAYS */
    C3D_ERS_Z_MODE = 20,          /* C3D_EZMODE, OFF */
    C3D_ERS_SURF_Z_PTR = 21,      /* C3D_PVOID, NULL: 16-bit words, aligned to 8 bytes */
    C3D_ERS_SURF_Z_PITCH = 22,    /* C3D_UINT32, 0: the screen's; pixels, a multiple of 8 */
    C3D_ERS_SURF_SCISSOR = 23,    /* C3D_RECT, the screen: replaces the viewport's clip */

    C3D_ERS_COMPOSITE_EN = 24,            /* C3D_BOOL, off */
    C3D_ERS_COMPOSITE_SELECT = 25,        /* C3D_HTX, none; its largest level is used */
    C3D_ERS_COMPOSITE_FNC = 26,           /* C3D_ETEXCOMPFCN, BLEND */
    C3D_ERS_COMPOSITE_FACTOR = 27,        /* C3D_UINT32, 8: sixteenths, up to 15 */
    C3D_ERS_COMPOSITE_FILTER = 28,        /* C3D_ETEXFILTER, MIN2BY2_MAG2BY2 */
    C3D_ERS_COMPOSITE_FACTOR_ALPHA = 29,  /* C3D_BOOL, off: the factor is the second's alpha */
    C3D_ERS_LOD_BIAS_LEVEL = 30,          /* C3D_UINT32, 0: up to 15; higher is sharper */
    C3D_ERS_ALPHA_DST_TEST_ENABLE = 31,   /* C3D_BOOL, off */
    C3D_ERS_ALPHA_DST_TEST_FNC = 32,      /* C3D_EACMP, ALWAYS */
    C3D_ERS_ALPHA_DST_WRITE_SELECT = 33,  /* C3D_EASEL, ZERO */
    C3D_ERS_ALPHA_DST_REFERENCE = 34,     /* C3D_UINT32, 0: up to 255, or 1 on RGB1555 */
    C3D_ERS_SPECULAR_EN = 35,             /* C3D_BOOL, off: adds a C3D_TLVERTEX's specular */
    C3D_ERS_ENHANCED_COLOR_RANGE_EN = 36, /* C3D_BOOL, off: no effect */
    C3D_ERS_NUM = 37,

    /* Names in the first header and in the programmer's guide. */
    C3D_ERS_BG_CLR = C3D_ERS_FG_CLR,
    C3D_ERS_Z_CMP_FCN = C3D_ERS_Z_CMP_FNC,
    C3D_ERS_ALPHA_DST_WRITE_EN = C3D_ERS_ALPHA_DST_TEST_ENABLE,
    C3D_ERS_ALPHA_DST_WRITE_FNC = C3D_ERS_ALPHA_DST_TEST_FNC,
    C3D_ERS_SPECULAR = C3D_ERS_SPECULAR_EN,

    C3D_ERS_FORCE_U32 = C3D_FORCE_SIZE
} C3D_ERSID;
typedef C3D_ERSID *C3D_PERSID;

/* --- The chip --- */

#define C3D_CAPS1_BASE 0x0
#define C3D_CAPS1_FOG 0x1
#define C3D_CAPS1_POINT 0x2
#define C3D_CAPS1_RECT 0x4
#define C3D_CAPS1_Z_BUFFER 0x8
#define C3D_CAPS1_CI4_TMAP 0x10
#define C3D_CAPS1_CI8_TMAP 0x20
#define C3D_CAPS1_LOAD_OBJECT 0x40
#define C3D_CAPS1_DITHER_EN 0x80
#define C3D_CAPS1_ENH_PERSP 0x100
#define C3D_CAPS1_SCISSOR 0x200
#define C3D_CAPS1_PROFILE_IF 0x01000000

/* Their names before there were five words of them. */
#define C3D_CAPS_BASE C3D_CAPS1_BASE
#define C3D_CAPS_FOG C3D_CAPS1_FOG
#define C3D_CAPS_Z_BUFFER C3D_CAPS1_Z_BUFFER

#define C3D_CAPS2_TEXTURE_COMPOSITE 0x1
#define C3D_CAPS2_TEXTURE_CLAMP 0x2
#define C3D_CAPS2_DESTINATION_ALPHA_BLEND 0x4
#define C3D_CAPS2_TEXTURE_TILING 0x8

typedef struct {
    C3D_UINT32 u32Size;          /* Set by the program: sizeof, or 28 or 32 for an older one. */
    C3D_UINT32 u32FrameBuffBase; /* The two addresses are 0 without DirectDraw. */
    C3D_UINT32 u32OffScreenHeap;
    C3D_UINT32 u32OffScreenSize;
    C3D_UINT32 u32TotalRAM;
    C3D_UINT32 u32ASICID;
    C3D_UINT32 u32ASICRevision;
    C3D_NAMELESS union {
        C3D_UINT32 u32CIFCaps1, u32CIFCaps;
    };
    C3D_UINT32 u32CIFCaps2;
    C3D_UINT32 u32CIFCaps3;
    C3D_UINT32 u32CIFCaps4;
    C3D_UINT32 u32CIFCaps5;
} C3D_3DCIFINFO, *PC3D_3DCIFINFO, *C3D_P3DCIFINFO;

/* --- Functions --- */

/* C3D_EC_GENFAIL with no usable OpenGL; C3D_EC_BADSTATE the second time. */
C3D_EC C3D_CALL ATI3DCIF_Init(void);

/* Destroys whatever is left. Init may follow again. */
C3D_EC C3D_CALL ATI3DCIF_Term(void);

C3D_EC C3D_CALL ATI3DCIF_GetInfo(PC3D_3DCIFINFO info);

/* NULL on failure. There may be 256 at a time. */
C3D_HRC C3D_CALL ATI3DCIF_ContextCreate(void);

/* Destroying the open block's context ends the block, and its drawing may be lost. */
C3D_EC C3D_CALL ATI3DCIF_ContextDestroy(C3D_HRC context);

/* `value` points at the value, also when that is a pointer or a handle. It works inside and
 * outside a block. */
C3D_EC C3D_CALL ATI3DCIF_ContextSetState(C3D_HRC context, C3D_ERSID state, C3D_PRSDATA value);

/* Keeps the levels' addresses, not their texels. On failure `*texture` is NULL. */
C3D_EC C3D_CALL ATI3DCIF_TextureReg(C3D_PTMAP map, C3D_PHTX texture);

/* What was drawn with the texture stays. C3D_EC_GENFAIL for an unknown handle. */
C3D_EC C3D_CALL ATI3DCIF_TextureUnreg(C3D_HTX texture);

/* Copies the entries. On failure `*palette` is NULL. */
C3D_EC C3D_CALL ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_TYPE kind, void *entries,
                                              C3D_PHTXPAL palette);

/* C3D_EC_GENFAIL for an unknown handle. */
C3D_EC C3D_CALL ATI3DCIF_TexturePaletteDestroy(C3D_HTXPAL palette);

/* Replaces `count` entries from index `first` by those of `entries` that are flagged to load.
 * Earlier drawing keeps the old colours. */
C3D_EC C3D_CALL ATI3DCIF_TexturePaletteAnimate(C3D_HTXPAL palette, C3D_UINT32 first,
                                               C3D_UINT32 count, C3D_PPALETTENTRY entries);

/* Copies bytes into texture or target memory. Inside a block, later drawing sees them. */
C3D_EC C3D_CALL ATI3DCIF_LoadObject(C3D_PVOID source, C3D_PVOID destination, C3D_UINT32 size);

/* Opens the block. The other Render functions return C3D_EC_BADSTATE outside it. */
C3D_EC C3D_CALL ATI3DCIF_RenderBegin(C3D_HRC context);

/* C3D_EC_MEMALLOCFAIL if some of the drawing was lost for want of memory; the block still ends. */
C3D_EC C3D_CALL ATI3DCIF_RenderEnd(void);

/* RenderEnd, then RenderBegin with another context. */
C3D_EC C3D_CALL ATI3DCIF_RenderSwitch(C3D_HRC context);

/* Each draws up to 1,000,000 vertices of the context's vertex and primitive types. Vertices that
 * make no whole primitive are ignored. */
C3D_EC C3D_CALL ATI3DCIF_RenderPrimStrip(C3D_VSTRIP vertices, C3D_UINT32 count);
C3D_EC C3D_CALL ATI3DCIF_RenderPrimList(C3D_VLIST vertices, C3D_UINT32 count);

/* Draws the list vertices[indices[0]], vertices[indices[1]] and so on. */
C3D_EC C3D_CALL ATI3DCIF_RenderPrimMesh(C3D_PVARRAY vertices, C3D_PUINT32 indices,
                                        C3D_UINT32 count);

/* ATI's last DLLs export it, but its three arguments are unknown: always C3D_EC_NOTIMPYET. */
C3D_EC C3D_CALL ATI3DCIF_RenderIndexedPrim(C3D_PVOID first, C3D_PVOID second, C3D_UINT32 third);

#ifdef __cplusplus
}
#endif

#endif
