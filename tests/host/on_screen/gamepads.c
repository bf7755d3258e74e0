/* A test cannot plug in a gamepad, so this program's own function stands in for GLFW's. */
#include "host/window/glfw.h"
#include "tests/host/on_screen/desktop.h"

FIXTURE(desktop_connect, desktop_clear)

int glfwGetGamepadState(int jid, GLFWgamepadstate *state)
{
    *state = (GLFWgamepadstate){.axes = {0.25F, -1, 0.5F, 1, -1, 0.5F}};
    state->buttons[GLFW_GAMEPAD_BUTTON_START] = GLFW_PRESS;
    state->buttons[jid == GLFW_JOYSTICK_3 ? GLFW_GAMEPAD_BUTTON_B : GLFW_GAMEPAD_BUTTON_DPAD_DOWN] =
        GLFW_PRESS;
    return jid == GLFW_JOYSTICK_3 || jid == GLFW_JOYSTICK_16;
}

TEST(gamepads_are_counted_without_gaps)
{
    open_window(SCENE_CIF, 64, 64);
    struct tp_gamepad pad;
    ck_assert(tp_window_gamepad(window, 0, &pad));
    ck_assert_uint_eq(pad.buttons, TP_GAMEPAD_START | TP_GAMEPAD_B);
    ck_assert(pad.left_x == 0.25F && pad.left_y == -1 && pad.right_x == 0.5F && pad.right_y == 1);
    ck_assert(pad.left_trigger == 0 && pad.right_trigger == 0.75F);
    ck_assert(tp_window_gamepad(window, 1, &pad));
    ck_assert_uint_eq(pad.buttons, TP_GAMEPAD_START | TP_GAMEPAD_DOWN);

    ck_assert(!tp_window_gamepad(window, 2, &pad) && pad.buttons == 0 && pad.left_y == 0);
    ck_assert(!tp_window_gamepad(window, -1, &pad));
}
