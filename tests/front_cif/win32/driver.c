/* What a real OpenGL driver or an overlay may do on the render thread, acted by stand-ins. */
#include "tests/front_cif/win32/support/stage.h"

enum { PATIENCE_MILLISECONDS = 20000, GAMES_OWN = WM_APP + 1 };

static UINT message_to_send;
static volatile LONG sent, unanswered;
static int heard, heard_inside_call;
static bool is_inside_call, draws_when_told;

static void send_to_game(void)
{
    if (!SendMessageTimeoutA(stage.window, message_to_send, 0, 0, SMTO_BLOCK, PATIENCE_MILLISECONDS,
                             NULL))
        unanswered++;
    sent++;
}

static BOOL WINAPI send_and_set_format(HDC dc, int format, const PIXELFORMATDESCRIPTOR *wanted)
{
    send_to_game();
    return SetPixelFormat(dc, format, wanted);
}

static BOOL WINAPI send_and_swap(HDC dc)
{
    send_to_game();
    return SwapBuffers(dc);
}

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
    if (message != message_to_send || wparam || lparam)
        return stage_procedure(window, message, wparam, lparam);
    heard++;
    heard_inside_call += is_inside_call;
    GetClientRect(window, &(RECT){0});
    if (draws_when_told && stage.front) {
        draws_when_told = false;
        /* Enough to fill the queue, which the driver is holding up. */
        for (int i = 0; i < 4; i++)
            IDirectDrawSurface_Flip(stage.front, NULL, 0);
    }
    return 0;
}

static void open_with_driver_that_sends(UINT message)
{
    message_to_send = message;
    sent = unanswered = heard = heard_inside_call = 0;
    STAND_IN("gdi32", SetPixelFormat, send_and_set_format);
    STAND_IN("gdi32", SwapBuffers, send_and_swap);
    stage_open();
    SetWindowLongA(stage.window, GWL_WNDPROC, (LONG)procedure);
    stage_take_screen(WIDTH, HEIGHT, 16, 1);
}

TEST(a_message_from_the_driver_is_answered_inside_a_call)
{
    open_with_driver_that_sends(WM_COMMAND);
    heard = 0;
    is_inside_call = true;
    for (int i = 0; i < 6; i++) {
        fill(stage.back, NULL, i < 5 ? RED : GREEN);
        flip();
    }
    is_inside_call = false;
    EXPECT(sent >= 4);
    EXPECT_EQUAL(heard_inside_call, 0);
    WAIT_UNTIL(heard >= 4);
    EXPECT_SHOWN(80, 60, SHOWN_GREEN);
    stage_close();
    EXPECT_EQUAL(unanswered, 0);
}

/* The refresh timer then holds the lock while it waits for the driver. */
TEST(a_message_from_the_driver_is_answered_between_calls)
{
    open_with_driver_that_sends(WM_COMMAND);
    for (int x = 0; x < 6; x++) {
        set_pixel(stage.front, x, 0, RED);
        EXPECT_SHOWN(x, 0, SHOWN_RED);
    }
    stage_close();
    EXPECT_EQUAL(unanswered, 0);
}

TEST(a_game_may_draw_in_answer_to_the_driver)
{
    open_with_driver_that_sends(GAMES_OWN);
    fill(stage.front, NULL, BLUE);
    fill(stage.back, NULL, BLUE);
    EXPECT_SHOWN(80, 60, SHOWN_BLUE);
    draws_when_told = true;
    fill(stage.front, NULL, GREEN);
    WAIT_UNTIL(!draws_when_told);
    fill(stage.back, NULL, RED);
    flip();
    EXPECT_SHOWN(80, 60, SHOWN_RED);
    stage_close();
    EXPECT_EQUAL(unanswered, 0);
}

static volatile size_t stack_room;

static BOOL WINAPI measure_and_swap(HDC dc)
{
    MEMORY_BASIC_INFORMATION stack = {0};
    VirtualQuery(&stack, &stack, sizeof stack);
    stack_room = (uintptr_t)&stack - (uintptr_t)stack.AllocationBase;
    return SwapBuffers(dc);
}

/* This program's header asks for the least that Wine gives, which is 1 MiB. */
TEST(the_drivers_stack_is_not_the_games_size)
{
    STAND_IN("gdi32", SwapBuffers, measure_and_swap);
    stage_open_full_screen(16, 1);
    flip();
    WAIT_UNTIL(stack_room);
    EXPECT(stack_room > 3 << 19);
}
