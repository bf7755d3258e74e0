/* The processor as the compilers of 1996 leave it. */
#include <math.h>

#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

/* Single precision and truncation, as games set, with the traps that Borland's runtime enables. */
enum { GAME_CONTROL_WORD = 0x0C72, DEFAULT_CONTROL_WORD = 0x027F };

static uint16_t exchange_control_word(uint16_t word)
{
    uint16_t before;
    __asm__ volatile("fnstcw %0; fnclex; fldcw %1" : "=m"(before) : "m"(word));
    return before;
}

static void restore_control_word(void)
{
    exchange_control_word(DEFAULT_CONTROL_WORD);
}

/* With the stack this many bytes short of a multiple of 16. */
static C3D_EC draw_strip_misaligned(uint32_t offset, C3D_VTCF *strip, uint32_t count)
{
    uintptr_t result = (uintptr_t)cif.RenderPrimStrip;
    __asm__ volatile("mov %%esp, %%esi; and $-16, %%esp; sub %%edi, %%esp\n"
                     "push %%edx; push %%ecx; call *%%eax; mov %%esi, %%esp"
                     : "+a"(result), "+c"(strip), "+d"(count)
                     : "D"(offset)
                     : "esi", "memory", "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5",
                       "xmm6", "xmm7");
    return (C3D_EC)result;
}

static void draw_every_primitive(uint32_t offset, float wild)
{
    C3D_VTCF strip[] = {
        {wild, 50, wild, wild, 0, wild, 255, 0, 0, 255},
        {60, wild, 0, 1, wild, 0, wild, 0, 0, 255},
        {50, 60, 0, 0, 1, 1, 255, 0, 0, wild},
        {60, 60, 0, 1, 1, 1, 255, 0, 0, 255},
    };
    for (int primitive = 0; primitive < C3D_EPRIM_NUM; primitive++) {
        set_state(C3D_ERS_PRIM_TYPE, primitive);
        EXPECT_OK(draw_strip_misaligned(offset, strip, COUNT_OF(strip)));
    }
    set_state(C3D_ERS_PRIM_TYPE, C3D_EPRIM_TRI);
}

TEST(any_stack_alignment_and_x87_mode_will_do)
{
    static const float wild[] = {50, NAN, INFINITY, -3e38F};
    at_test_end(restore_control_word);
    exchange_control_word(GAME_CONTROL_WORD);
    stage_open_full_screen(16, 1);
    cif_open();
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
    begin();
    for (uint32_t i = 0; i < 4 * COUNT_OF(wild); i++)
        draw_every_primitive(4 * (i % 4), wild[i / 4]);
    draw_rectangle(0, 0, WIDTH, HEIGHT, 0, 0x0000FF);
    draw_rectangle(10, 10, 20, 20, 0, 0x00FF00);
    end();
    flip();
    EXPECT_EQUAL(pixel_at(stage.front, 19, 19) & WHITE, GREEN);
    EXPECT_EQUAL(pixel_at(stage.front, 20, 19) & WHITE, BLUE);
    EXPECT_EQUAL(exchange_control_word(DEFAULT_CONTROL_WORD), GAME_CONTROL_WORD);
}
