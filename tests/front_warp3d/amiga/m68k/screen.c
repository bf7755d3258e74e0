#include "tests/front_warp3d/amiga/m68k/screen.h"

#include "tests/front_warp3d/amiga/exercise.h"

struct Screen *open_board_screen(ULONG depth)
{
    struct TagItem wishes[] = {{W3D_BMI_WIDTH, EXERCISE_WIDTH},
                               {W3D_BMI_HEIGHT, EXERCISE_HEIGHT},
                               {W3D_BMI_DEPTH, depth},
                               {TAG_DONE, 0}};
    const struct TagItem tags[] = {{SA_DisplayID, W3D_BestModeID(wishes)},
                                   {SA_Depth, depth},
                                   {SA_Quiet, TRUE},
                                   {SA_ShowTitle, FALSE},
                                   {TAG_DONE, 0}};
    return OpenScreenTagList(NULL, tags);
}

W3D_Context *create_context(struct BitMap *bitmap, ULONG *error)
{
    struct TagItem tags[] = {{W3D_CC_BITMAP, (IPTR)bitmap}, {TAG_DONE, 0}};
    return W3D_CreateContext(error, tags);
}

W3D_Texture *create_texture(W3D_Context *context)
{
    static UWORD texels[32][32];
    struct TagItem tags[] = {{W3D_ATO_IMAGE, (IPTR)texels}, {W3D_ATO_FORMAT, W3D_R5G6B5},
                             {W3D_ATO_WIDTH, 32},           {W3D_ATO_HEIGHT, 32},
                             {W3D_ATO_MIPMAP, 0xFFFF},      {TAG_DONE, 0}};
    return W3D_AllocTexObj(context, NULL, tags);
}
