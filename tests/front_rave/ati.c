/* ATI's fog tags, function table and gestalts. Its other tags are tested beside RAVE's own. */
#include "tests/front_rave/rig.h"

USE_RIG()

static const RaveExtFuncs *functions(void)
{
    return get_pointer(kATIRaveExtFuncs);
}

TEST(its_fog_has_other_numbers_for_the_same_modes)
{
    const struct {
        unsigned long ati, rave;
        double kept;
    } modes[] = {
        {kQATIFogExp, kQAFogMode_Exponential, exp(-1.5)},
        {kQATIFogExp2, kQAFogMode_ExponentialSquared, exp(-2.25)},
        {kQATIFogAlpha, kQAFogMode_Alpha, 1},
        {kQATIFogLinear, kQAFogMode_Linear, 0.4 / 0.6},
        {kQATIFogDisable, kQAFogMode_None, 1},
    };
    set_float(kATIFogColor_r, 0.2F);
    set_float(kATIFogColor_g, 0.4F);
    set_float(kATIFogColor_b, 0.6F);
    set_float(kATIFogColor_a, 0.8F);
    set_float(kATIFogStart, 0.3F);
    set_float(kATIFogEnd, 0.9F);
    set_float(kATIFogDensity, 3);
    expect_equal(get_float(kQATag_FogColor_a), 0.8F);
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        set_int(kATIFogMode, modes[i].ati);
        expect_equal(get_int(kQATag_FogMode), modes[i].rave);
        expect_color(gouraud_frame(with_inverse_w(whole_quad(0, RED), 2)),
                     mixed(0xFF336699, RED, modes[i].kept));
    }
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        set_int(kQATag_FogMode, modes[i].rave);
        expect_equal(get_int(kATIFogMode), modes[i].ati);
    }
}

TEST(its_clears_ignore_the_masks)
{
    TQARect left = rect_of(0, 0, MIDDLE, SIZE);
    begin();
    fill(0.25F, RED);
    set_color(kQATag_ColorBG_a, BLUE);
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Disable);
    set_int(kQATag_ChannelMask, 0);
    expect_ok(QATIClearZBuffer(functions(), context, NULL));
    expect_ok(QATIClearDrawBuffer(functions(), context, &left));
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Enable);
    set_int(kQATag_ChannelMask, 0xF);
    draw_gouraud(quad_of(0, 0, SIZE, MIDDLE, 0.75F, GREEN));
    finish();
    expect_quarters(GREEN, GREEN, BLUE, RED);
}

TEST(its_z_write_tag_does_not_stop_a_frame_from_clearing)
{
    gouraud_frame(whole_quad(0.25F, RED));
    set_int(kATIEnableZWrite, 0);
    expect_color(gouraud_frame(whole_quad(0.75F, GREEN)), GREEN);
}

TEST(no_default_clear_keeps_colour_and_depth)
{
    gouraud_frame(quad_of(0, 0, MIDDLE, SIZE, 0.25F, RED));
    set_int(kATINoDefaultClear, 1);
    gouraud_frame(whole_quad(0.75F, GREEN));
    expect_quarters(RED, GREEN, RED, GREEN);
}

TEST_EACH(writes_after_slot_4_show_with_no_call_to_end_them, 2)
{
    open_screen(_i ? kQAContext_DoubleBuffer : kQAContext_None);
    TQADevice device;
    const TQAPixelBuffer *buffer = &device.device.memoryDevice;
    begin();
    fill(0.5F, RED);
    expect_ok(functions()->getDrawBuffer(context, &device));
    expect_equal(*pixel_in(buffer, 4, 4), RED);
    *pixel_in(buffer, 4, 4) = *pixel_in(buffer, SIZE - 4, 4) = GREEN;
    draw_gouraud(quad_of(MIDDLE, 0, SIZE, SIZE, 0.25F, 0x00FF0000));
    expect_ok(functions()->getDrawBuffer(context, &device));
    *pixel_in(buffer, 4, SIZE - 4) = BLUE;
    finish();
    expect_quarters(GREEN, YELLOW, BLUE, RED);
}

TEST(an_update_may_change_texels_size_and_type)
{
    TQATexture *texture = solid_texture(RED);
    uint32_t green = GREEN;
    uint16_t pair[] = {0x001F, 0x7FE0};
    begin();
    draw_textured(quad_of(0, 0, MIDDLE, MIDDLE, 0.5F, WHITE));
    expect_ok(
        QATITextureUpdate(functions(), 0, kQAPixel_ARGB32, &(TQAImage){1, 1, 4, &green}, texture));
    draw_textured(quad_of(MIDDLE, 0, SIZE, MIDDLE, 0.5F, WHITE));
    expect_ok(
        QATITextureUpdate(functions(), 0, kQAPixel_RGB16, &(TQAImage){2, 1, 4, pair}, texture));
    expect_refusal(QATITextureUpdate(functions(), 0, kQAPixel_RGB16, NULL, texture), kQAParamErr,
                   "NULL");
    draw_textured(whole_quad(0.75F, WHITE));
    finish();
    expect_quarters(RED, GREEN, BLUE, YELLOW);
}

TEST(an_update_keeps_the_colour_table)
{
    uint32_t entries[256] = {RED, GREEN};
    uint8_t indices[] = {1, 1};
    TQAColorTable *table = NULL;
    expect_ok(QAColorTableNew(engine, kQAColorTable_CL8_RGB32, entries, 0, &table));
    TQATexture *texture = make_texture(kQAPixel_CL8, 1, 1, &(uint8_t){0}, kQATexture_None);
    expect_ok(QATextureBindColorTable(engine, texture, table));
    QAColorTableDelete(engine, table);
    expect_ok(
        QATITextureUpdate(functions(), 0, kQAPixel_CL8, &(TQAImage){2, 1, 2, indices}, texture));
    expect_color(texture_frame(), GREEN);
}

TEST(a_code_book_makes_each_byte_four_texels)
{
    TQAVQCodeBook book = {
        {[3] = {0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF}, [255] = {0xF800, 0x07E0, 0x001F, 0xFFE0}}};
    TQATexture *texture = make_texture(kQAPixel_CL8, 1, 1, &(uint8_t){255}, kQATexture_None);
    expect_ok(QATITextureBindCodeBook(functions(), texture, &book));
    texture_frame();
    expect_quarters(RED, GREEN, BLUE, YELLOW);

    book.blocks[255][0] = 0;
    expect_ok(QATITextureBindCodeBook(functions(), texture, &book));
    texture_frame();
    expect_quarters(BLACK, GREEN, BLUE, YELLOW);

    TQAPixelBuffer buffer;
    expect_ok(QAAccessTexture(engine, texture, 0, 0, &buffer));
    *(uint8_t *)buffer.baseAddr = 3;
    expect_ok(QAAccessTextureEnd(engine, texture, NULL));
    expect_color(texture_frame(), WHITE);
    expect_refusal(QATITextureBindCodeBook(functions(), solid_texture(RED), &book), kQAParamErr,
                   "CL8");
}

TEST(its_functions_refuse_what_is_not_their_own)
{
    const TQADrawContext *wild = (const TQADrawContext *)screen;
    TQADevice device;
    expect_refusal(QATIClearDrawBuffer(functions(), wild, NULL), kQAParamErr, "not a draw context");
    expect_refusal(QATIClearZBuffer(functions(), NULL, NULL), kQAParamErr, "not a draw context");
    expect_refusal(functions()->getDrawBuffer(wild, &device), kQAParamErr, "not a draw context");
    expect_refusal(functions()->getDrawBuffer(context, NULL), kQAParamErr, "NULL");
    expect_refusal(QATITextureBindCodeBook(functions(), NULL, screen), kQAParamErr,
                   "not a texture");
    expect_refusal(QATITextureBindCodeBook(functions(), solid_texture(RED), NULL), kQAParamErr,
                   "NULL");
}

static const TQADrawContext *current_context(void)
{
    const TQADrawContext *current = NULL;
    expect_ok(QAEngineGestalt(engine, (TQAGestaltSelector)kQATIGestalt_CurrentContext, &current));
    return current;
}

TEST(the_current_context_is_the_last_to_begin_a_frame)
{
    begin();
    expect(current_context() == context);
    close_context(context);
    expect(!current_context());
}

TEST(the_second_texture_takes_its_coordinates_from_ks_if_it_has_no_others)
{
    set_pointer(kATISecond_Texture,
                make_texture(kQAPixel_RGB32, 2, 2, four_colors, kQATexture_None));
    solid_texture(WHITE);
    set_int(kATICompositing, 1);
    set_int(kATICompositingFunc, kQATIComposeFunctionModulate);
    struct quad quad = whole_quad(0.5F, WHITE);
    for (int i = 0; i < 4; i++) {
        TQAVTexture *corner = &quad.corners[i];
        corner->ks_r = 4 * (1 - corner->uOverW);
        corner->ks_g = 4 * corner->vOverW;
        corner->ks_b = 4;
    }
    textured_frame(quad);
    expect_quarters(GREEN, RED, YELLOW, BLUE);

    for (int i = 0; i < 4; i++)
        quad.corners[i].ks_b = 0;
    textured_frame(quad);
    expect_quarters(RED, GREEN, BLUE, YELLOW);

    for (int i = 0; i < 4; i++) {
        quad.corners[i].ks_r = quad.corners[i].ks_g = 0;
        quad.corners[i].ks_b = 1;
    }
    set_int(kQATag_TextureOp, kQATextureOp_Highlight);
    textured_frame(quad);
    expect_quarters(RED | BLUE, GREEN | BLUE, BLUE, WHITE);
}
