/* Warp3D's structures, in V5's layout. Include <Warp3D/Warp3D.h>. */
#ifndef WARP3D_STRUCTURES_H
#define WARP3D_STRUCTURES_H

#include <Warp3D/constants.h>

typedef float W3D_Float;
typedef double W3D_Double;
typedef short W3D_Bool;

/* Channels run from 0 to 1. */
typedef struct {
    W3D_Float r, g, b, a;
} W3D_Color;

typedef struct {
    W3D_Float r, g, b;
} W3D_ColorRGB;

/* A field that the state does not use may hold anything. */
typedef struct {
    W3D_Float x, y; /* Pixels from the top left, with centres at +0.5. */
    W3D_Double z;   /* 0 is nearest and 1 farthest. */
    W3D_Float w;    /* In proportion to 1 / distance, for perspective and fog. */
    W3D_Float u, v; /* Texels of level 0. */
    W3D_Float tex3d;
    W3D_Color color;
    W3D_ColorRGB spec;
    W3D_Float l;
} W3D_Vertex;

/* The library's own; a program may read it. */
typedef struct {
    struct Node link;
    W3D_Bool resident;
    W3D_Bool mipmap;
    W3D_Bool dirty; /* Changed since it was last uploaded. */
    W3D_Bool matchfmt;
    __extension__ union {
        W3D_Bool pinned;
        W3D_Bool reserved1; /* Its name before V5. */
    };
    W3D_Bool reserved2;
    ULONG mipmapmask;
    void *texsource;
    void *mipmaps[W3D_MAXMIPMAPS]; /* From level 1, in the source format. */
    int texfmtsrc;
    ULONG *palette;
    void *texdata;
    void *texdest;
    int texdestsize;
    int texwidth;
    int texwidthexp; /* The base-2 logarithm. */
    int texheight;
    int texheightexp;
    int bytesperpix; /* 0 for a compressed format, whose rows are rows of blocks. */
    int bytesperrow;
    void *driver;
} W3D_Texture;

typedef struct {
    W3D_Vertex v1;
    W3D_Texture *tex;
    W3D_Float pointsize;
} W3D_Point;

/* With st_enable, pixel k is drawn when bit k / st_factor % 16 of st_pattern is set. */
typedef struct {
    W3D_Vertex v1, v2;
    W3D_Texture *tex;
    W3D_Float linewidth;
    W3D_Bool st_enable;
    unsigned short st_pattern;
    int st_factor;
} W3D_Line;

typedef struct {
    int vertexcount;
    W3D_Vertex *v;
    W3D_Texture *tex;
    W3D_Float linewidth;
    W3D_Bool st_enable;
    unsigned short st_pattern;
    int st_factor;
} W3D_Lines;

/* st_pattern is NULL, or 32 rows of 4 bytes, tiled from the top left with the top bit leftmost. */
typedef struct {
    W3D_Vertex v1, v2, v3;
    W3D_Texture *tex;
    unsigned char *st_pattern;
} W3D_Triangle;

typedef struct {
    W3D_Vertex *v1, *v2, *v3;
    W3D_Texture *tex;
    unsigned char *st_pattern;
} W3D_TriangleV;

typedef struct {
    int vertexcount;
    W3D_Vertex *v;
    W3D_Texture *tex;
    unsigned char *st_pattern;
} W3D_Triangles;

typedef struct {
    int vertexcount;
    W3D_Vertex **v;
    W3D_Texture *tex;
    unsigned char *st_pattern;
} W3D_TrianglesV;

typedef struct {
    W3D_Float fog_start, fog_end; /* Values of w, so the start is the larger. */
    W3D_Float fog_density;
    W3D_ColorRGB fog_color;
} W3D_Fog;

typedef struct {
    int left, top, width, height;
} W3D_Scissor;

typedef struct {
    short type, length;
    ULONG state;
} W3D_QHead;

typedef struct {
    UBYTE *data;
    ULONG size;
    UBYTE *current;
} W3D_Queue;

#define QEMPTY(q) ((q)->data == (q)->current)

/* The library's own. A program may read it, and may write the fields of the arrays, CurrentTex
 * and FrontFaceOrder in place of calling their setters. */
typedef struct {
    void *driver;
    void *gfxdriver;
    int drivertype;
    void *regbase;
    void *vmembase;
    void *zbuffer; /* Readable once allocated, but only the pixel and span calls give values. */
    void *stencilbuffer;
    ULONG state;
    struct BitMap *drawregion;
    ULONG supportedfmt;
    ULONG format;
    int yoffset;
    int bprow;
    int width;
    int height;
    int depth;
    W3D_Bool chunky;
    W3D_Bool destalpha;
    W3D_Bool zbufferalloc;
    W3D_Bool stbufferalloc;
    W3D_Bool HWlocked;
    W3D_Bool w3dbitmap;
    W3D_Bool zbufferlost;
    W3D_Bool reserved3;
    struct MinList restex; /* The resident textures. */
    struct MinList tex;    /* The others. */
    int maxtexwidth;
    int maxtexheight;
    int maxtexwidthp;
    int maxtexheightp;
    W3D_Scissor scissor;
    W3D_Fog fog;
    ULONG envsupmask;
    W3D_Queue *queue;
    void *drawmem; /* The bitmap's first row, whatever yoffset is. */
    ULONG globaltexenvmode;
    W3D_Float globaltexenvcolor[4];
    __extension__ union {
        struct Library *DriverBase;
        void *DriverIFace; /* Its name in V5. */
    };
    ULONG EnableMask;
    ULONG DisableMask;
    ULONG CurrentChip;
    ULONG DriverVersion;

    /* V4 */
    void *VertexPointer;
    int VPStride;
    ULONG VPMode;
    ULONG VPFlags;
    void *TexCoordPointer[W3D_MAX_TMU];
    int TPStride[W3D_MAX_TMU];
    W3D_Texture *CurrentTex[W3D_MAX_TMU];
    int TPVOffs[W3D_MAX_TMU];
    int TPWOffs[W3D_MAX_TMU];
    int TPFlags[W3D_MAX_TMU];
    void *ColorPointer;
    int CPStride;
    ULONG CPMode; /* A W3D_COLOR_ type and a W3D_CMODE_ order. */
    ULONG CPFlags;
    ULONG FrontFaceOrder;
    void *specialbuffer;

    /* V5 */
    void *SecondaryColorPointer;
    int SCPStride;
    ULONG SCPMode;
    ULONG SCPFlags;
    void *FogCoordPointer;
    ULONG FCPMode;
    ULONG FCPStride;
    ULONG FCPFlags;
    struct BitMap *orig_drawregion; /* These keep the bitmap while a texture is the target. */
    void *orig_zbuffer;
    void *orig_stencilbuffer;
    ULONG orig_width;
    ULONG orig_height;
    ULONG orig_yoffset;
    W3D_Scissor orig_scissor;
    ULONG orig_bprow;
} W3D_Context;

/* The program's own pixels. */
typedef struct {
    int bprow; /* Bytes from one row to the next. */
    int width, height;
    ULONG format; /* One W3D_FMT_ bit. */
    void *dest;
} W3D_Bitmap;

typedef struct {
    ULONG ChipID;
    ULONG formats;
    char *name;
    W3D_Bool swdriver;
} W3D_Driver;

typedef struct {
    ULONG ModeID;
    ULONG Width, Height, Depth;
    char DisplayName[DISPLAYNAMELEN];
    W3D_Driver *Driver;
    void *Next;
} W3D_ScreenMode;

#endif
