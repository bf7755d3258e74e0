/* Contexts, tag lists, states and the moments at which the bitmap is right. */
#include <pthread.h>

#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static ULONG creation_error(struct TagItem *tags)
{
    ULONG error = 1;
    W3D_Context *made = W3D_CreateContext(&error, tags);
    expect((made != NULL) == (error == W3D_SUCCESS));
    if (made)
        W3D_DestroyContext(made);
    return error;
}

static ULONG creation_error_on(W3D_Bitmap target)
{
    return creation_error((struct TagItem[]){{W3D_CC_BITMAP, (IPTR)&target}, {TAG_DONE, 0}});
}

TEST(a_new_context_describes_itself)
{
    expect_equal(context->state, 0x1502);
    expect_equal(context->format, W3D_FMT_A8R8G8B8);
    expect(context->width == SIZE && context->height == SIZE && context->bprow == 4 * SIZE);
    expect(context->depth == 32 && context->destalpha && !context->chunky && context->w3dbitmap);
    expect(context->drawmem == memory && context->yoffset == 0 && !context->zbuffer);
    expect(context->scissor.width == SIZE && context->scissor.height == SIZE);
    expect_equal(context->maxtexwidthp, W3D_Query(context, W3D_Q_MAXTEXWIDTH_P, 0));
    expect_equal(context->supportedfmt, W3D_GetDestFmt());
    expect_equal(context->CurrentChip, W3D_CHIP_UNKNOWN);
    expect_equal(context->FrontFaceOrder, W3D_CCW);
    expect(QEMPTY(context->queue));
    ok(W3D_GetDriverState(context));
}

TEST(creation_tags_set_their_states)
{
    static const ULONG pairs[][2] = {{W3D_CC_INDIRECT, W3D_INDIRECT},
                                     {W3D_CC_GLOBALTEXENV, W3D_GLOBALTEXENV},
                                     {W3D_CC_DOUBLEHEIGHT, W3D_DOUBLEHEIGHT},
                                     {W3D_CC_FAST, W3D_FAST}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        W3D_Context *other = W3D_CreateContextTags(NULL, W3D_CC_BITMAP, &bitmap, pairs[i][0], TRUE,
                                                   W3D_CC_MODEID, 0x1234, TAG_DONE);
        expect_equal(other->state, 0x1502 | pairs[i][1]);
        W3D_DestroyContext(other);
    }
}

TEST(creation_says_what_is_wrong)
{
    refused(creation_error(NULL), W3D_ILLEGALINPUT);
    refused(creation_error((struct TagItem[]){{W3D_CC_BITMAP, 0}, {TAG_DONE, 0}}),
            W3D_ILLEGALINPUT);
    refused(creation_error((struct TagItem[]){{W3D_CC_BITMAP, (IPTR)&bitmap},
                                              {W3D_CC_DRIVERTYPE, W3D_DRIVER_UNAVAILABLE},
                                              {TAG_DONE, 0}}),
            W3D_NODRIVER);
    refused(creation_error_on((W3D_Bitmap){64, 16, 16, 0x8000, memory}), W3D_UNSUPPORTEDFMT);
    refused(creation_error_on((W3D_Bitmap){64, 16, 16, 3, memory}), W3D_UNSUPPORTEDFMT);
    const W3D_Bitmap impossible[] = {
        {64, 16, 16, W3D_FMT_A8R8G8B8, NULL},    {63, 16, 16, W3D_FMT_A8R8G8B8, memory},
        {-64, 16, 16, W3D_FMT_A8R8G8B8, memory}, {64, 0, 16, W3D_FMT_A8R8G8B8, memory},
        {64, 16, -1, W3D_FMT_A8R8G8B8, memory},  {64, 16, 8193, W3D_FMT_A8R8G8B8, memory},
    };
    for (size_t i = 0; i < COUNT_OF(impossible); i++)
        refused(creation_error_on(impossible[i]), W3D_ILLEGALBITMAP);
}

TEST(every_kind_of_driver_makes_a_context)
{
    for (IPTR kind = W3D_DRIVER_BEST; kind <= W3D_DRIVER_CPU; kind *= 2) {
        ok(creation_error((struct TagItem[]){
            {W3D_CC_BITMAP, (IPTR)&bitmap}, {W3D_CC_DRIVERTYPE, kind}, {TAG_DONE, 0}}));
    }
}

TEST(a_tag_list_may_skip_and_continue_but_not_loop)
{
    struct TagItem rest[] = {{TAG_IGNORE, 0}, {W3D_CC_BITMAP, (IPTR)&bitmap}, {TAG_DONE, 0}};
    ok(creation_error((struct TagItem[]){
        {TAG_SKIP, 1}, {W3D_CC_BITMAP, 0}, {TAG_USER, 7}, {TAG_MORE, (IPTR)rest}}));
    W3D_Context *other = W3D_CreateContextTags(NULL, W3D_CC_FAST, TRUE, TAG_MORE, rest);
    expect(other && other->drawmem == memory);
    W3D_DestroyContext(other);

    rest[2] = (struct TagItem){TAG_MORE, (IPTR)rest};
    refused(creation_error(rest), W3D_ILLEGALINPUT);
    refused(creation_error((struct TagItem[]){{TAG_SKIP, 0xFFFFFFFF}}), W3D_ILLEGALINPUT);
}

#define TIMES_4(...) __VA_ARGS__, __VA_ARGS__, __VA_ARGS__, __VA_ARGS__

TEST(too_many_tags_as_arguments_are_refused)
{
    ok(W3D_SetTextureBlendTags(context, TIMES_4(TIMES_4(TIMES_4(TAG_IGNORE, 0))), TAG_DONE));
    refused(W3D_SetTextureBlendTags(
                context, TIMES_4(TIMES_4(TIMES_4(TAG_IGNORE, 0, TAG_IGNORE, 0))), TAG_DONE),
            W3D_ILLEGALINPUT);
}

/* As Cow3D's ints do, when they pass through the stack of a 64-bit host. */
TEST(rubbish_above_a_number_in_a_tag_is_ignored)
{
    const IPTR above = (IPTR)0xDEADBEEF00000000U;
    W3D_Context *other = W3D_CreateContextTags(
        NULL, W3D_CC_BITMAP, &bitmap, above | W3D_CC_YOFFSET, above | 3, W3D_CC_DOUBLEHEIGHT,
        above | FALSE, W3D_CC_DRIVERTYPE, above | W3D_DRIVER_BEST, above | TAG_DONE);
    expect(other && other->yoffset == 3 && other->state == 0x1502);
    W3D_DestroyContext(other);
}

TEST(rubbish_above_a_plain_0_is_no_pointer)
{
    const IPTR zero = ~(IPTR)UINT32_MAX;
    expect(W3D_AllocTexObjTags(context, NULL, W3D_ATO_IMAGE, memory, W3D_ATO_FORMAT, W3D_L8,
                               W3D_ATO_WIDTH, 4, W3D_ATO_HEIGHT, 4, W3D_ATO_MIPMAP, 0,
                               W3D_ATO_MIPMAPPTRS, zero, TAG_DONE));
    expect(W3D_BestModeIDTags(W3D_BMI_DRIVER, zero, TAG_DONE) != INVALID_ID);
    expect(W3D_RequestModeTags(W3D_SMR_DRIVER, zero, TAG_DONE) != INVALID_ID);
}

TEST(each_state_toggles_alone)
{
    for (ULONG state = W3D_AUTOTEXMANAGEMENT; state; state <<= 1) {
        if (state == W3D_TEXMAPPING3D)
            continue;
        ULONG before = context->state;
        bool was_on = before & state;
        expect_equal(W3D_GetState(context, state), was_on ? W3D_ENABLED : W3D_DISABLED);
        ok(W3D_SetState(context, state, was_on ? W3D_DISABLE : W3D_ENABLE));
        expect_equal(context->state, before ^ state);
        expect_equal(W3D_GetState(context, state), was_on ? W3D_DISABLED : W3D_ENABLED);
        ok(W3D_SetState(context, state, was_on ? W3D_ENABLE : W3D_DISABLE));
        expect_equal(context->state, before);
    }
}

TEST(an_impossible_state_or_action_is_refused)
{
    refused(W3D_SetState(context, W3D_TEXMAPPING3D, W3D_ENABLE), W3D_UNSUPPORTEDSTATE);
    disable(W3D_TEXMAPPING3D);
    refused(W3D_SetState(context, 0, W3D_ENABLE), W3D_UNSUPPORTEDSTATE);
    refused(W3D_SetState(context, 1, W3D_DISABLE), W3D_UNSUPPORTEDSTATE);
    refused(W3D_SetState(context, W3D_FOGGING, 3), W3D_ILLEGALINPUT);
    expect_equal(context->state, 0x1502);
}

TEST(hints_and_the_states_about_speed_change_no_pixel)
{
    for (ULONG subject = W3D_H_TEXMAPPING; subject <= W3D_H_POINTDRAW; subject++) {
        for (ULONG level = W3D_H_NICE; level >= W3D_H_FAST; level--)
            ok(W3D_Hint(context, subject, level));
    }
    refused(W3D_Hint(context, W3D_H_POINTDRAW + 1, W3D_H_FAST), W3D_ILLEGALINPUT);
    refused(W3D_Hint(context, W3D_H_FOGGING, 0), W3D_ILLEGALINPUT);
    enable(W3D_SYNCHRON | W3D_FAST | W3D_AUTOCLIP);
    draw_quad(quad_of(-100, -100, 2.25F, 100, RED), NULL);
    expect_row(5, "RR..");
}

TEST(each_call_that_hands_over_leaves_the_picture_in_the_bitmap)
{
    for (UBYTE call = 0; call < 7; call++) {
        ok(W3D_LockHardware(context));
        expect(context->HWlocked);
        enable(W3D_INDIRECT);
        fill(BLACK | (10U + call));
        switch (call) {
        case 0:
            W3D_UnLockHardware(context);
            expect(!context->HWlocked);
            break;
        case 1:
            ok(W3D_Flush(context));
            break;
        case 2:
            W3D_FlushFrame(context);
            break;
        case 3:
            W3D_WaitIdle(context);
            break;
        case 4:
            ok(W3D_CheckIdle(context));
            break;
        case 5:
            ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
            break;
        default:
            disable(W3D_INDIRECT);
        }
        expect_equal(memory[SIZE - 1][SIZE - 1][3], 10 + call);
    }
}

static void draw_write_and_draw_again(void)
{
    draw_quad(quad_of(0, 0, 4, SIZE, RED), NULL);
    W3D_UnLockHardware(context);
    memcpy(memory[1][2], image_of(1, &(uint32_t){GREEN}), 4);
    memcpy(memory[1][5], image_of(1, &(uint32_t){GREEN}), 4);
    ok(W3D_LockHardware(context));
    memcpy((UBYTE *)context->drawmem + context->bprow + 4 * 6, image_of(1, &(uint32_t){WHITE}), 4);
    draw_quad(quad_of(0, 0, 1, SIZE, BLUE), NULL);
    draw_quad(quad_of(8, 0, 10, SIZE, BLUE), NULL);
    expect_row(1, "BRGR.GW.BB.");
}

TEST(the_programs_own_pixels_survive_between_draws)
{
    draw_write_and_draw_again();
    restage_with("scale", "4");
    draw_write_and_draw_again();
}

TEST(indirect_mode_blends_with_what_was_written_after_a_flush)
{
    enable(W3D_INDIRECT | W3D_BLENDING);
    ok(W3D_SetBlendMode(context, W3D_ONE, W3D_ONE));
    fill(BLACK);
    ok(W3D_Flush(context));
    memory[0][1][1] = 255;
    fill(GREEN);
    expect_row(0, "GYG");
}

TEST(a_lock_round_each_small_batch_copies_only_that_batch)
{
    enum { SIDE = 256, BATCHES = 20 };
    static UBYTE large[SIDE][SIDE][4];
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){4 * SIDE, SIDE, SIDE, W3D_FMT_A8R8G8B8, large},
                            NULL));
    uint64_t read = tp_counter_total(TP_COUNTER_READBACK_BYTES);
    uint64_t sent = tp_counter_total(TP_COUNTER_SURFACE_BYTES);
    for (int i = 0; i < BATCHES; i++) {
        ok(W3D_LockHardware(context));
        draw_quad(quad_of(12.0F * i, 12.0F * i, 12.0F * i + 4, 12.0F * i + 4, RED), NULL);
        W3D_UnLockHardware(context);
        expect_equal(large[12 * i + 3][12 * i + 3][1], 255);
    }
    expect_equal(tp_counter_total(TP_COUNTER_READBACK_BYTES) - read, BATCHES * 4 * 4 * 4);
    expect_equal(tp_counter_total(TP_COUNTER_SURFACE_BYTES) - sent, 0);
}

TEST(a_context_may_be_destroyed_after_its_bitmap)
{
    W3D_Bitmap target = bitmap;
    target.dest = calloc(SIZE, sizeof memory[0]);
    ok(W3D_SetDrawRegionWBM(context, &target, NULL));
    show(solid_texture(RED), WHITE);
    free(target.dest);
    W3D_DestroyContext(context);
    context = context_on(&bitmap);
    fill(GREEN);
    expect_equal(count_of(GREEN), SIZE * SIZE);
}

/* Gives `result` back if every frame was right. */
static void *draw_frames(void *result)
{
    UBYTE own[4] = {0};
    W3D_Context *mine = W3D_CreateContextTags(
        NULL, W3D_CC_BITMAP, &(W3D_Bitmap){4, 1, 1, W3D_FMT_A8R8G8B8, own}, TAG_DONE);
    for (uint32_t frame = 0; frame < 40; frame++) {
        W3D_SetState(mine, W3D_GOURAUD, frame % 2 ? W3D_ENABLE : W3D_DISABLE);
        W3D_DrawTriStrip(mine, &(W3D_Triangles){4, whole_quad(BLACK | frame).v, NULL, NULL});
        W3D_FlushFrame(mine);
        result = own[3] == (frame % 2 ? frame : 255) ? result : NULL;
    }
    W3D_DestroyContext(mine);
    return result;
}

TEST(threads_draw_with_a_context_each)
{
    pthread_t threads[3];
    for (size_t i = 0; i < COUNT_OF(threads); i++)
        expect_equal(pthread_create(&threads[i], NULL, draw_frames, threads), 0);
    for (size_t i = 0; i < COUNT_OF(threads); i++) {
        void *result = NULL;
        pthread_join(threads[i], &result);
        expect(result);
    }
}
