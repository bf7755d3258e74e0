/* The keyboard, the mouse and gamepads, as a tp_window sees them.
 *
 * tp_window_poll gathers input; the functions here tell what it gathered. Call them on the window's
 * thread. One that is given a window that is not open logs that, and gives false or zeros. */
#ifndef TRIPTYCH_INPUT_H
#define TRIPTYCH_INPUT_H

#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

struct tp_window;

/* A key is named by its place on a US keyboard, whatever the layout: for typing, use TP_EVENT_TEXT.
 * A printable key is its unshifted ASCII code, with letters in upper case: 'A', '1', ' ', '['. */
enum tp_key {
    TP_KEY_NONE = 0,
    TP_KEY_ESCAPE = 256,
    TP_KEY_ENTER = 257,
    TP_KEY_TAB = 258,
    TP_KEY_BACKSPACE = 259,
    TP_KEY_INSERT = 260,
    TP_KEY_DELETE = 261,
    TP_KEY_RIGHT = 262,
    TP_KEY_LEFT = 263,
    TP_KEY_DOWN = 264,
    TP_KEY_UP = 265,
    TP_KEY_PAGE_UP = 266,
    TP_KEY_PAGE_DOWN = 267,
    TP_KEY_HOME = 268,
    TP_KEY_END = 269,
    TP_KEY_CAPS_LOCK = 280,
    TP_KEY_SCROLL_LOCK = 281,
    TP_KEY_NUM_LOCK = 282,
    TP_KEY_PRINT_SCREEN = 283,
    TP_KEY_PAUSE = 284,
    TP_KEY_F1 = 290,    /* F2 to F24 follow. */
    TP_KEY_PAD_0 = 320, /* The number pad. 1 to 9 follow. */
    TP_KEY_PAD_DECIMAL = 330,
    TP_KEY_PAD_DIVIDE = 331,
    TP_KEY_PAD_MULTIPLY = 332,
    TP_KEY_PAD_SUBTRACT = 333,
    TP_KEY_PAD_ADD = 334,
    TP_KEY_PAD_ENTER = 335,
    TP_KEY_LEFT_SHIFT = 340,
    TP_KEY_LEFT_CONTROL = 341,
    TP_KEY_LEFT_ALT = 342,
    TP_KEY_LEFT_SUPER = 343,
    TP_KEY_RIGHT_SHIFT = 344,
    TP_KEY_RIGHT_CONTROL = 345,
    TP_KEY_RIGHT_ALT = 346,
    TP_KEY_RIGHT_SUPER = 347,
    TP_KEY_MENU = 348
};

enum tp_modifier { TP_MOD_SHIFT = 1, TP_MOD_CONTROL = 2, TP_MOD_ALT = 4, TP_MOD_SUPER = 8 };

/* Further buttons take the next bits. */
enum tp_button { TP_BUTTON_LEFT = 1, TP_BUTTON_RIGHT = 2, TP_BUTTON_MIDDLE = 4 };

/* A later release may add types, so pass over those that you do not know. */
enum tp_event_type {
    TP_EVENT_KEY_DOWN = 1,    /* `code` is a tp_key. */
    TP_EVENT_KEY_REPEAT = 2,  /* The same, again and again while the key is held. */
    TP_EVENT_KEY_UP = 3,      /* Held keys and buttons also go up when the focus is lost. */
    TP_EVENT_TEXT = 4,        /* `code` is a Unicode character, as the user's layout gives it. */
    TP_EVENT_MOUSE_MOVE = 5,  /* By `dx` and `dy`. Moves that follow each other become one. */
    TP_EVENT_BUTTON_DOWN = 6, /* `code` is a tp_button. */
    TP_EVENT_BUTTON_UP = 7,
    TP_EVENT_WHEEL = 8, /* By `dy` notches away from the user, and `dx` to the left. */
    TP_EVENT_FOCUS = 9  /* `code` is 1 when the window gains the focus, and 0 when it loses it. */
};

struct tp_event {
    int type; /* A tp_event_type. */
    int code;
    unsigned modifiers; /* The tp_modifier bits of the keys that are held. */
    float x, y;         /* Where the mouse is, as in struct tp_input. */
    float dx, dy;
};

/* Takes the oldest event. False when there is none. The window keeps the last 256. A hot key that
 * has modifiers, such as Alt+Enter, gives no event. */
bool tp_window_next_event(struct tp_window *window, struct tp_event *event);

/* Whether a tp_key is held. A tap between two polls shows only in the events. */
bool tp_window_key_is_down(struct tp_window *window, int key);

struct tp_input {
    /* The mouse, in the program's pixels: from the top left of the picture that was last shown,
     * whatever its scale and fit. Beside the picture it is negative, or beyond the picture's size.
     * Before any picture it is in the window's pixels. */
    float x, y;
    unsigned buttons;   /* The tp_button bits of those that are held. */
    unsigned modifiers; /* The same for tp_modifier. */
    bool has_focus;
    bool mouse_is_captured;
};

struct tp_input tp_window_input(struct tp_window *window);

/* Hides the pointer and keeps it in the window, for looking around, or lets it go. While it is
 * captured, `x` and `y` stand still, and TP_EVENT_MOUSE_MOVE gives the mouse's own movement, with
 * no limit and no regard to the window's size. The user can free the pointer with the `mouse_key`
 * setting's key; that key or a click captures it again. */
void tp_window_capture_mouse(struct tp_window *window, bool capture);

/* Named as on an Xbox controller. */
enum tp_gamepad_button {
    TP_GAMEPAD_A = 1 << 0,
    TP_GAMEPAD_B = 1 << 1,
    TP_GAMEPAD_X = 1 << 2,
    TP_GAMEPAD_Y = 1 << 3,
    TP_GAMEPAD_LEFT_BUMPER = 1 << 4,
    TP_GAMEPAD_RIGHT_BUMPER = 1 << 5,
    TP_GAMEPAD_BACK = 1 << 6,
    TP_GAMEPAD_START = 1 << 7,
    TP_GAMEPAD_GUIDE = 1 << 8,
    TP_GAMEPAD_LEFT_STICK = 1 << 9,
    TP_GAMEPAD_RIGHT_STICK = 1 << 10,
    TP_GAMEPAD_UP = 1 << 11,
    TP_GAMEPAD_RIGHT = 1 << 12,
    TP_GAMEPAD_DOWN = 1 << 13,
    TP_GAMEPAD_LEFT = 1 << 14
};

struct tp_gamepad {
    unsigned buttons;                       /* The tp_gamepad_button bits of those that are held. */
    float left_x, left_y, right_x, right_y; /* From -1 to 1, to the right and downwards. */
    float left_trigger, right_trigger;      /* From 0 to 1. */
};

/* Reads a gamepad as it is now. `index` counts those that are plugged in, from 0. False, with zeros
 * in `gamepad`, if there is no such one. */
bool tp_window_gamepad(struct tp_window *window, int index, struct tp_gamepad *gamepad);

#ifdef __cplusplus
}
#endif

#endif
