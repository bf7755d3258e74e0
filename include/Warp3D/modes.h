/* The modes of Warp3D's textures, tests, arrays and combiners. Include <Warp3D/Warp3D.h>. */
#ifndef WARP3D_MODES_H
#define WARP3D_MODES_H

#include <Warp3D/platform.h>

/* The first word filters within a level and the last between levels. From 7 up they are V5's. */
typedef enum {
    W3D_NEAREST = 1,
    W3D_LINEAR = 2,
    W3D_NEAREST_MIP_NEAREST = 3,
    W3D_NEAREST_MIP_LINEAR = 4,
    W3D_LINEAR_MIP_NEAREST = 5,
    W3D_LINEAR_MIP_LINEAR = 6,
    W3D_ANISOTROPIC_NEAREST = 7,
    W3D_ANISOTROPIC_LINEAR = 8,
    W3D_ANISOTROPIC_NEAREST_MIP_NEAREST = 9,
    W3D_ANISOTROPIC_NEAREST_MIP_LINEAR = 10,
} W3D_TexFilterEnum;

typedef enum {
    W3D_ANISOTROPY_1_TO_1 = 1,
    W3D_ANISOTROPY_2_TO_1 = 2,
    W3D_ANISOTROPY_4_TO_1 = 3,
    W3D_ANISOTROPY_8_TO_1 = 4,
    W3D_ANISOTROPY_16_TO_1 = 5,
} W3D_TexAnisotropyEnum;

/* From 5 up they are V5's. */
typedef enum {
    W3D_REPLACE = 1,
    W3D_DECAL = 2,
    W3D_MODULATE = 3,
    W3D_BLEND = 4,
    W3D_ADD = 5,
    W3D_SUB = 6,
    W3D_OFF = 7,
} W3D_TexEnvEnum;

typedef enum {
    W3D_REPEAT = 1,
    W3D_CLAMP = 2, /* To the edge texel. */
    W3D_CLAMP_LAST = 2,
    W3D_CLAMP_COLOR = 3, /* V5: to the border colour. */
} W3D_TexClampEnum;

typedef enum {
    W3D_CHROMATEST_NONE = 1,
    W3D_CHROMATEST_INCLUSIVE = 2, /* Draws the texels inside the bounds. */
    W3D_CHROMATEST_EXCLUSIVE = 3, /* Draws those outside. */
} W3D_ChromaTestEnum;

/* No call sets the constant, which is 0. */
typedef enum {
    W3D_ZERO = 1,
    W3D_ONE = 2,
    W3D_SRC_COLOR = 3,
    W3D_DST_COLOR = 4,
    W3D_ONE_MINUS_SRC_COLOR = 5,
    W3D_ONE_MINUS_DST_COLOR = 6,
    W3D_SRC_ALPHA = 7,
    W3D_ONE_MINUS_SRC_ALPHA = 8,
    W3D_DST_ALPHA = 9,
    W3D_ONE_MINUS_DST_ALPHA = 10,
    W3D_SRC_ALPHA_SATURATE = 11,
    W3D_CONSTANT_COLOR = 12,
    W3D_ONE_MINUS_CONSTANT_COLOR = 13,
    W3D_CONSTANT_ALPHA = 14,
    W3D_ONE_MINUS_CONSTANT_ALPHA = 15,
} W3D_BlendModeEnum;

/* The modes of W3D_SetFogParams. */
typedef enum {
    W3D_FOG_LINEAR = 1,
    W3D_FOG_EXP = 2,
    W3D_FOG_EXP_2 = 3,
    W3D_FOG_INTERPOLATED = 4,
} W3D_FogMethodEnum;

typedef enum {
    W3D_A_NEVER = 1,
    W3D_A_LESS = 2,
    W3D_A_GEQUAL = 3,
    W3D_A_LEQUAL = 4,
    W3D_A_GREATER = 5,
    W3D_A_NOTEQUAL = 6,
    W3D_A_EQUAL = 7,
    W3D_A_ALWAYS = 8,
} W3D_AlphaTestEnum;

typedef enum {
    W3D_Z_NEVER = 1,
    W3D_Z_LESS = 2,
    W3D_Z_GEQUAL = 3,
    W3D_Z_LEQUAL = 4,
    W3D_Z_GREATER = 5,
    W3D_Z_NOTEQUAL = 6,
    W3D_Z_EQUAL = 7,
    W3D_Z_ALWAYS = 8,
} W3D_ZTestEnum;

typedef enum {
    W3D_LO_CLEAR = 1,
    W3D_LO_AND = 2,
    W3D_LO_AND_REVERSE = 3,
    W3D_LO_COPY = 4,
    W3D_LO_AND_INVERTED = 5,
    W3D_LO_NOOP = 6,
    W3D_LO_XOR = 7,
    W3D_LO_OR = 8,
    W3D_LO_NOR = 9,
    W3D_LO_EQUIV = 10,
    W3D_LO_INVERT = 11,
    W3D_LO_OR_REVERSE = 12,
    W3D_LO_COPY_INVERTED = 13,
    W3D_LO_OR_INVERTED = 14,
    W3D_LO_NAND = 15,
    W3D_LO_SET = 16,
} W3D_LogicOpEnum;

typedef enum {
    W3D_ST_NEVER = 1,
    W3D_ST_ALWAYS = 2,
    W3D_ST_LESS = 3,
    W3D_ST_LEQUAL = 4,
    W3D_ST_EQUAL = 5,
    W3D_ST_GEQUAL = 6,
    W3D_ST_GREATER = 7,
    W3D_ST_NOTEQUAL = 8,
    W3D_ST_NEVER_BIT = 1 << W3D_ST_NEVER,
    W3D_ST_ALWAYS_BIT = 1 << W3D_ST_ALWAYS,
    W3D_ST_LESS_BIT = 1 << W3D_ST_LESS,
    W3D_ST_LEQUAL_BIT = 1 << W3D_ST_LEQUAL,
    W3D_ST_EQUAL_BIT = 1 << W3D_ST_EQUAL,
    W3D_ST_GEQUAL_BIT = 1 << W3D_ST_GEQUAL,
    W3D_ST_GREATER_BIT = 1 << W3D_ST_GREATER,
    W3D_ST_NOTEQUAL_BIT = 1 << W3D_ST_NOTEQUAL,
} W3D_StencilTestEnum;

typedef enum {
    W3D_ST_KEEP = 1,
    W3D_ST_ZERO = 2,
    W3D_ST_REPLACE = 3,
    W3D_ST_INCR = 4,
    W3D_ST_DECR = 5,
    W3D_ST_INVERT = 6,
    W3D_ST_INCR_WRAP = 7,
    W3D_ST_DECR_WRAP = 8,
    W3D_ST_KEEP_BIT = 1 << W3D_ST_KEEP,
    W3D_ST_ZERO_BIT = 1 << W3D_ST_ZERO,
    W3D_ST_REPLACE_BIT = 1 << W3D_ST_REPLACE,
    W3D_ST_INCR_BIT = 1 << W3D_ST_INCR,
    W3D_ST_DECR_BIT = 1 << W3D_ST_DECR,
    W3D_ST_INVERT_BIT = 1 << W3D_ST_INVERT,
    W3D_ST_INCR_WRAP_BIT = 1 << W3D_ST_INCR_WRAP,
    W3D_ST_DECR_WRAP_BIT = 1 << W3D_ST_DECR_WRAP,
} W3D_StencilOpEnum;

/* Winding as seen on the screen. */
typedef enum {
    W3D_CW = 0,
    W3D_CCW = 1,
} W3D_FrontFaceOrderEnum;

typedef enum {
    W3D_PRIMITIVE_TRIANGLES = 0,
    W3D_PRIMITIVE_TRIFAN = 1,
    W3D_PRIMITIVE_TRISTRIP = 2,
    W3D_PRIMITIVE_POINTS = 3,
    W3D_PRIMITIVE_LINES = 4,
    W3D_PRIMITIVE_LINELOOP = 5,
    W3D_PRIMITIVE_LINESTRIP = 6,
} W3D_PrimitiveTypeEnum;

typedef enum {
    W3D_INDEX_UBYTE = 0,
    W3D_INDEX_UWORD = 1,
    W3D_INDEX_ULONG = 2,
} W3D_IndexTypeEnum;

/* The types of x, y and z in a position array: float or double. */
enum {
    W3D_VERTEX_F_F_F = 0,
    W3D_VERTEX_F_F_D = 1,
    W3D_VERTEX_D_D_D = 2,
};

/* The type and the order of a colour array. */
#define W3D_COLOR_FLOAT 0x40000000U
#define W3D_COLOR_UBYTE 0x80000000U
#define W3D_CMODE_RGB 0x1U
#define W3D_CMODE_BGR 0x2U
#define W3D_CMODE_RGBA 0x4U
#define W3D_CMODE_ARGB 0x8U
#define W3D_CMODE_BGRA 0x10U

/* Texture coordinates run from 0 to 1, in place of texels. */
#define W3D_TEXCOORD_NORMALIZED 1

/* V5: the type of a fog array. */
enum {
    W3D_FOGCOORD_FLOAT = 0,
    W3D_FOGCOORD_DOUBLE = 1,
};

/* V5: the parts of an interleaved record, which follow three floats of position in this order. */
typedef ULONG W3D_InterleavedVertexDefFlagEnum;
#define W3D_VFORMAT_FOG 0x1U        /* A float. */
#define W3D_VFORMAT_COLOR 0x2U      /* Floats r, g, b, a. */
#define W3D_VFORMAT_PACK_COLOR 0x4U /* The ULONG 0xRRGGBBAA. */
#define W3D_VFORMAT_SCOLOR 0x8U
#define W3D_VFORMAT_PACK_SCOLOR 0x10U
#define W3D_VFORMAT_TCOORD_0 0x20U /* Floats u, v, w. */
#define W3D_VFORMAT_TCOORD_1 0x40U
#define W3D_VFORMAT_TCOORD_2 0x80U
#define W3D_VFORMAT_TCOORD_3 0x100U
#define W3D_VFORMAT_TCOORD_4 0x200U
#define W3D_VFORMAT_TCOORD_5 0x400U
#define W3D_VFORMAT_TCOORD_6 0x800U
#define W3D_VFORMAT_TCOORD_7 0x1000U
#define W3D_VFORMAT_TCOORD_8 0x2000U
#define W3D_VFORMAT_TCOORD_9 0x4000U
#define W3D_VFORMAT_TCOORD_10 0x8000U
#define W3D_VFORMAT_TCOORD_11 0x10000U
#define W3D_VFORMAT_TCOORD_12 0x20000U
#define W3D_VFORMAT_TCOORD_13 0x40000U
#define W3D_VFORMAT_TCOORD_14 0x80000U
#define W3D_VFORMAT_TCOORD_15 0x100000U
#define W3D_VFORMAT_FOG_FACTOR 0x200000U /* The fog part is the factor itself. */

/* V5: tags of W3D_SetTextureBlend. */
#define W3D_STB_TAGS 0x80204000U
#define W3D_BLEND_STAGE 0x80204001U /* The stage that the following tags set. */
#define W3D_COLOR_ARG_A 0x80204002U
#define W3D_COLOR_ARG_B 0x80204003U
#define W3D_COLOR_ARG_C 0x80204004U
#define W3D_ALPHA_ARG_A 0x80204005U
#define W3D_ALPHA_ARG_B 0x80204006U
#define W3D_ALPHA_ARG_C 0x80204007U
#define W3D_COLOR_COMBINE 0x80204008U
#define W3D_ALPHA_COMBINE 0x80204009U
#define W3D_BLEND_FACTOR 0x8020400AU /* A W3D_Color *. */
#define W3D_COLOR_SCALE 0x8020400BU  /* 1, 2 or 4. */
#define W3D_ALPHA_SCALE 0x8020400CU
#define W3D_ENV_MODE 0x8020400DU

/* V5: combiner inputs. The bare name takes the channel that is being computed. */
typedef enum {
    W3D_ARG_PREVIOUS_COLOR = 0,
    W3D_ARG_PREVIOUS_ALPHA = 1,
    W3D_ARG_PREVIOUS = 2,
    W3D_ARG_DIFFUSE_COLOR = 3,
    W3D_ARG_DIFFUSE_ALPHA = 4,
    W3D_ARG_DIFFUSE = 5,
    W3D_ARG_TEXTURE_COLOR = 6,
    W3D_ARG_TEXTURE_ALPHA = 7,
    W3D_ARG_TEXTURE = 8,
    W3D_ARG_TEXTURE0_COLOR = 9,
    W3D_ARG_TEXTURE0_ALPHA = 10,
    W3D_ARG_TEXTURE0 = 11,
    W3D_ARG_TEXTURE1_COLOR = 12,
    W3D_ARG_TEXTURE1_ALPHA = 13,
    W3D_ARG_TEXTURE1 = 14,
    W3D_ARG_TEXTURE2_COLOR = 15,
    W3D_ARG_TEXTURE2_ALPHA = 16,
    W3D_ARG_TEXTURE2 = 17,
    W3D_ARG_TEXTURE3_COLOR = 18,
    W3D_ARG_TEXTURE3_ALPHA = 19,
    W3D_ARG_TEXTURE3 = 20,
    W3D_ARG_TEXTURE4_COLOR = 21,
    W3D_ARG_TEXTURE4_ALPHA = 22,
    W3D_ARG_TEXTURE4 = 23,
    W3D_ARG_TEXTURE5_COLOR = 24,
    W3D_ARG_TEXTURE5_ALPHA = 25,
    W3D_ARG_TEXTURE5 = 26,
    W3D_ARG_TEXTURE6_COLOR = 27,
    W3D_ARG_TEXTURE6_ALPHA = 28,
    W3D_ARG_TEXTURE6 = 29,
    W3D_ARG_TEXTURE7_COLOR = 30,
    W3D_ARG_TEXTURE7_ALPHA = 31,
    W3D_ARG_TEXTURE7 = 32,
    W3D_ARG_TEXTURE8_COLOR = 33,
    W3D_ARG_TEXTURE8_ALPHA = 34,
    W3D_ARG_TEXTURE8 = 35,
    W3D_ARG_TEXTURE9_COLOR = 36,
    W3D_ARG_TEXTURE9_ALPHA = 37,
    W3D_ARG_TEXTURE9 = 38,
    W3D_ARG_TEXTURE10_COLOR = 39,
    W3D_ARG_TEXTURE10_ALPHA = 40,
    W3D_ARG_TEXTURE10 = 41,
    W3D_ARG_TEXTURE11_COLOR = 42,
    W3D_ARG_TEXTURE11_ALPHA = 43,
    W3D_ARG_TEXTURE11 = 44,
    W3D_ARG_TEXTURE12_COLOR = 45,
    W3D_ARG_TEXTURE12_ALPHA = 46,
    W3D_ARG_TEXTURE12 = 47,
    W3D_ARG_TEXTURE13_COLOR = 48,
    W3D_ARG_TEXTURE13_ALPHA = 49,
    W3D_ARG_TEXTURE13 = 50,
    W3D_ARG_TEXTURE14_COLOR = 51,
    W3D_ARG_TEXTURE14_ALPHA = 52,
    W3D_ARG_TEXTURE14 = 53,
    W3D_ARG_TEXTURE15_COLOR = 54,
    W3D_ARG_TEXTURE15_ALPHA = 55,
    W3D_ARG_TEXTURE15 = 56,
    W3D_ARG_SPECULAR_COLOR = 57,
    W3D_ARG_SPECULAR_ALPHA = 58,
    W3D_ARG_SPECULAR = 59,
    W3D_ARG_FACTOR_COLOR = 60,
    W3D_ARG_FACTOR_ALPHA = 61,
    W3D_ARG_FACTOR = 62,
} W3D_TextureBlendArgEnum;

#define W3D_ARG_COMPLEMENT 0x80000000U /* Added to an input: 1 - x. */

typedef enum {
    W3D_COMBINE_DISABLED = 0, /* Ends the chain of stages. */
    W3D_COMBINE_SELECT_A = 1,
    W3D_COMBINE_SELECT_B = 2,
    W3D_COMBINE_SELECT_C = 3,
    W3D_COMBINE_MODULATE = 4,
    W3D_COMBINE_ADD = 5,
    W3D_COMBINE_SUBTRACT = 6,
    W3D_COMBINE_ADDSIGNED = 7,
    W3D_COMBINE_INTERPOLATE = 8, /* A C + B (1 - C) */
    W3D_COMBINE_ACCUM = 9,       /* A B + C */
    W3D_COMBINE_DOT3RGB = 10,
    W3D_COMBINE_DOT3RGBA = 11,
} W3D_TextureBlendCombineEnum;

/* V5: what W3D_SetParameter sets, and what its argument points at. */
typedef enum {
    W3D_STIPPLE_LINE = 0,        /* A UWORD. */
    W3D_STIPPLE_LINE_FACTOR = 1, /* A ULONG. */
    W3D_STIPPLE_POLYGON = 2,     /* 128 bytes. */
    W3D_POINT_SIZE = 3,          /* A W3D_Float, as are the widths, distances and densities. */
    W3D_LINE_WIDTH = 4,
    W3D_ZFOG_START = 5,
    W3D_ZFOG_END = 6,
    W3D_ZFOG_DENSITY = 7,
    W3D_FOG_MODE = 8,  /* A ULONG that holds a W3D_FogModeEnum. */
    W3D_FOG_COLOR = 9, /* A W3D_Color. */
    W3D_WFOG_START = 10,
    W3D_WFOG_END = 11,
    W3D_WFOG_DENSITY = 12,
} W3D_ParameterTargetEnum;

typedef enum {
    W3D_FOG_Z_LINEAR = 0,
    W3D_FOG_Z_EXP = 1,
    W3D_FOG_Z_EXP_2 = 2,
    W3D_FOG_W_LINEAR = 3,
    W3D_FOG_W_EXP = 4,
    W3D_FOG_W_EXP_2 = 5,
} W3D_FogModeEnum;

#endif
