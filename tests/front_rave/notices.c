/* The five notices. */
#include "tests/front_rave/rig.h"

static char calls[16];
static uint32_t seen_in_buffer, seen_on_screen;
static TQARect seen_dirty;

static void set_up(void)
{
    rig_set_up();
    memset(calls, 0, sizeof calls);
}

FIXTURE(set_up, rig_tear_down)

static void note(const TQADrawContext *from, void *letter)
{
    expect(from == context);
    calls[strlen(calls) % (sizeof calls - 1)] = *(char *)letter;
    seen_on_screen = screen[0][0];
}

static void look(const TQADrawContext *from, const TQADevice *buffer, const TQARect *dirty,
                 void *letter)
{
    note(from, letter);
    expect_equal(buffer->deviceType, kQADeviceMemory);
    seen_in_buffer = *pixel_in(&buffer->device.memoryDevice, 0, 0);
    seen_dirty = *dirty;
}

static void paint_diagonal(const TQADrawContext *from, const TQADevice *buffer,
                           const TQARect *dirty, void *letter)
{
    look(from, buffer, dirty, letter);
    for (int i = 0; i < buffer->device.memoryDevice.width; i++)
        *pixel_in(&buffer->device.memoryDevice, i, i) = GREEN;
}

static void set_standard(TQAMethodSelector selector, TQAStandardNoticeMethod method, char *letter)
{
    expect_ok(QASetNoticeMethod(context, selector, (TQANoticeMethod){method}, letter));
}

static void set_buffer(TQAMethodSelector selector, TQABufferNoticeMethod method, char *letter)
{
    TQANoticeMethod notice = {.bufferNoticeMethod = method};
    expect_ok(QASetNoticeMethod(context, selector, notice, letter));
}

TEST(notices_come_in_order_and_completion_follows_the_swap)
{
    open_screen(kQAContext_DoubleBuffer);
    set_standard(kQAMethod_RenderCompletion, note, "e");
    set_standard(kQAMethod_DisplayModeChanged, note, "d");
    set_standard(kQAMethod_ReloadTextures, note, "r");
    set_buffer(kQAMethod_ImageBufferInitialize, look, "i");
    set_buffer(kQAMethod_ImageBuffer2DComposite, look, "c");
    gouraud_frame(whole_quad(0.5F, RED));
    expect_color(seen_on_screen, RED);
    begin();
    expect_ok(QARenderAbort(context));
    expect(strcmp(calls, "icei") == 0);
}

TEST(a_notice_reads_back_with_either_output_null)
{
    for (TQAMethodSelector selector = 0; selector < kQAMethod_NumSelectors; selector++) {
        TQANoticeMethod method = {note};
        void *refcon = NULL;
        expect_ok(QAGetNoticeMethod(context, selector, &method, NULL));
        expect(!method.standardNoticeMethod);
        set_standard(selector, note, &calls[selector]);
        expect_ok(QAGetNoticeMethod(context, selector, &method, NULL));
        expect_ok(QAGetNoticeMethod(context, selector, NULL, &refcon));
        expect(method.standardNoticeMethod == note && refcon == &calls[selector]);
    }
    expect_refusal(QAGetNoticeMethod(context, kQAMethod_NumSelectors, NULL, NULL), kQAParamErr,
                   "selector");
    expect_refusal(QASetNoticeMethod(context, 99, (TQANoticeMethod){note}, NULL), kQAParamErr,
                   "selector");
}

TEST_EACH(an_empty_initialiser_keeps_the_colours_but_not_the_depth, 2)
{
    open_screen(_i ? kQAContext_DoubleBuffer : kQAContext_None);
    gouraud_frame(whole_quad(0.25F, RED));
    set_buffer(kQAMethod_BufferInitialize, look, "i");
    gouraud_frame(quad_of(0, 0, MIDDLE, SIZE, 0.75F, BLUE));
    expect_color(seen_in_buffer, RED);
    expect_quarters(BLUE, RED, BLUE, RED);

    set_buffer(kQAMethod_BufferInitialize, NULL, NULL);
    gouraud_frame(quad_of(0, 0, MIDDLE, SIZE, 0.75F, BLUE));
    expect_quarters(BLUE, CLEAR, BLUE, CLEAR);
}

/* WaterRace has an empty one, to keep the engine from clearing. */
TEST_EACH(an_initialiser_costs_no_read_back_of_its_own, 2)
{
    open_context(screen_device(), rect_of(4L * _i, 2L * _i, SIZE, SIZE), kQAContext_DoubleBuffer);
    set_buffer(kQAMethod_ImageBufferInitialize, paint_diagonal, "i");
    gouraud_frame(whole_quad(0.5F, RED));
    uint64_t before = tp_counter_total(TP_COUNTER_READBACKS);
    gouraud_frame(quad_of(0, 0, 8, 8, 0.5F, BLUE));
    expect_color(seen_in_buffer, RED);
    gouraud_frame(quad_of(8, 0, 12, 8, 0.5F, YELLOW));
    expect_color(seen_in_buffer, BLUE);
    expect_equal(tp_counter_total(TP_COUNTER_READBACKS) - before, 2);
    expect_pixel(4 * _i + 1, 2 * _i + 1, GREEN);
    expect_pixel(4 * _i + 2, 2 * _i + 1, BLUE);
    expect_pixel(4 * _i + 9, 2 * _i + 1, YELLOW);
    expect_pixel(4 * _i + 13, 2 * _i + 1, RED);
}

TEST(an_initialiser_sees_what_the_last_frame_drew_but_did_not_show)
{
    TQARect part = rect_of(8, 8, SIZE, SIZE);
    open_screen(kQAContext_DoubleBuffer);
    set_buffer(kQAMethod_ImageBufferInitialize, look, "i");
    begin();
    fill(0.5F, RED);
    expect_ok(QARenderEnd(context, &part));
    expect_pixel(0, 0, CLEAR);
    begin();
    expect_color(seen_in_buffer, RED);
    finish();
}

TEST(the_initialiser_paints_under_the_frame)
{
    TQARect dirty = rect_of(1, 2, 30, 99);
    open_screen(kQAContext_DoubleBuffer);
    set_buffer(kQAMethod_ImageBufferInitialize, paint_diagonal, "i");
    QARenderStart(context, &dirty, NULL);
    draw_gouraud(quad_of(0, 0, MIDDLE, SIZE, 0.5F, 0x00FF0000));
    finish();
    expect_quarters(YELLOW, CLEAR, 0x00FF0000, GREEN);
    expect(seen_dirty.left == 1 && seen_dirty.top == 2 && seen_dirty.bottom == SIZE);
}

TEST(ati_can_clear_before_the_initialiser)
{
    set_color(kQATag_ColorBG_a, BLUE);
    set_int(kATIClearPreCallback, 1);
    set_buffer(kQAMethod_ImageBufferInitialize, look, "i");
    begin();
    expect_color(seen_in_buffer, BLUE);
}

TEST(the_compositor_paints_over_the_frame_before_the_swap)
{
    open_screen(kQAContext_DoubleBuffer);
    set_buffer(kQAMethod_BufferComposite, paint_diagonal, "c");
    gouraud_frame(whole_quad(0.5F, RED));
    expect_color(seen_in_buffer, RED);
    expect_color(seen_on_screen, CLEAR);
    expect_quarters(GREEN, RED, RED, GREEN);
}

static void paint_then_draw(const TQADrawContext *from, const TQADevice *buffer,
                            const TQARect *dirty, void *letter)
{
    paint_diagonal(from, buffer, dirty, letter);
    draw_gouraud(quad_of(0, 0, MIDDLE, SIZE, 0.25F, 0x00FF0000));
}

TEST_EACH(what_the_compositor_draws_lies_over_what_it_wrote, 2)
{
    open_screen(kQAContext_DoubleBuffer);
    set_int(kQATag_ZSortedHint, (unsigned long)_i);
    set_buffer(kQAMethod_BufferComposite, paint_then_draw, "c");
    gouraud_frame(whole_quad(0.5F, BLACK));
    expect_quarters(YELLOW, BLACK, RED, GREEN);
}

static void sync_then_paint(const TQADrawContext *from, const TQADevice *buffer,
                            const TQARect *dirty, void *letter)
{
    expect_ok(QASync(from));
    paint_diagonal(from, buffer, dirty, letter);
}

TEST(what_the_compositor_writes_after_a_sync_reaches_a_window)
{
    open_context(screen_device(), rect_of(4, 4, SIZE, SIZE), kQAContext_None);
    set_buffer(kQAMethod_BufferComposite, sync_then_paint, "c");
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), GREEN);
}

static void draw_another_frame(const TQADrawContext *from, void *letter)
{
    note(from, letter);
    gouraud_frame(whole_quad(0.5F, BLUE));
}

TEST(a_notice_may_draw_a_frame_and_is_not_called_for_it)
{
    set_standard(kQAMethod_RenderCompletion, draw_another_frame, "e");
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), BLUE);
    expect(strcmp(calls, "e") == 0);
}

static void delete_context(const TQADrawContext *from, const TQADevice *buffer,
                           const TQARect *dirty, void *letter)
{
    look(from, buffer, dirty, letter);
    close_context(context);
}

TEST(a_notice_may_delete_its_context)
{
    set_buffer(kQAMethod_ImageBuffer2DComposite, delete_context, "c");
    set_standard(kQAMethod_RenderCompletion, note, "e");
    begin();
    expect_ok(QARenderEnd(context, NULL));
    expect(strcmp(calls, "c") == 0);
}
