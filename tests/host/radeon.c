/* The query. RAVE's suite has the pixels. */
#include <triptych/radeon.h>

#include "tests/support/harness.h"

enum {
    TEXTURE = 1 << TP_RADEON_TEXTURE,
    DEPTH = 1 << TP_RADEON_DEPTH_STENCIL,
    TARGET = 1 << TP_RADEON_RENDER_TARGET
};

static const uint32_t answers[][2] = {
    {TP_FOURCC_INTZ, TEXTURE | DEPTH},
    {TP_FOURCC_DF16, TEXTURE | DEPTH},
    {TP_FOURCC_DF24, TEXTURE | DEPTH},
    {TP_FORMAT_D16, TEXTURE | DEPTH},
    {TP_FORMAT_D24X8, TEXTURE | DEPTH},
    {TP_FORMAT_D24S8, TEXTURE | DEPTH},
    {TP_FOURCC_ATI1N, TEXTURE},
    {TP_FOURCC_ATI2N, TEXTURE},
    {TP_FOURCC_NULL, TARGET},
    {TP_FOURCC_RESZ, TARGET},
    {TP_FOURCC_R2VB, 0},
    {0, 0},
};

TEST_EACH(each_format_has_the_papers_uses, COUNT_OF(answers))
{
    uint32_t uses = 0;
    for (int use = 0; use < 4; use++)
        uses |= (uint32_t)tp_radeon_supports(answers[_i][0], use) << use;
    ck_assert_uint_eq(uses, answers[_i][1]);
}
