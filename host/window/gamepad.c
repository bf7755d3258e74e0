#include "host/window/gamepad.h"

#include "host/window/glfw.h"

_Static_assert(TP_GAMEPAD_GUIDE == 1 << GLFW_GAMEPAD_BUTTON_GUIDE &&
                   TP_GAMEPAD_LEFT == 1 << GLFW_GAMEPAD_BUTTON_LAST,
               "buttons keep GLFW's order");

static struct tp_gamepad convert(const GLFWgamepadstate *state)
{
    struct tp_gamepad gamepad = {
        .left_x = state->axes[GLFW_GAMEPAD_AXIS_LEFT_X],
        .left_y = state->axes[GLFW_GAMEPAD_AXIS_LEFT_Y],
        .right_x = state->axes[GLFW_GAMEPAD_AXIS_RIGHT_X],
        .right_y = state->axes[GLFW_GAMEPAD_AXIS_RIGHT_Y],
        .left_trigger = (state->axes[GLFW_GAMEPAD_AXIS_LEFT_TRIGGER] + 1) / 2,
        .right_trigger = (state->axes[GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER] + 1) / 2,
    };
    for (int button = 0; button <= GLFW_GAMEPAD_BUTTON_LAST; button++)
        gamepad.buttons |= (unsigned)(state->buttons[button] == GLFW_PRESS) << button;
    return gamepad;
}

/* GLFW's slots have gaps, and hold other things with axes too, such as a laptop's accelerometer. */
bool gamepad_read(int index, struct tp_gamepad *gamepad)
{
    for (int slot = 0; slot <= GLFW_JOYSTICK_LAST && index >= 0; slot++) {
        GLFWgamepadstate state;
        if (glfwGetGamepadState(slot, &state) && index-- == 0) {
            *gamepad = convert(&state);
            return true;
        }
    }
    return false;
}
