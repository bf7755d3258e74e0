/* What the keyboard and the mouse have done in one window. It knows no window system. */
#pragma once

#include "core/show/hot_keys.h"
#include "core/show/present.h"

enum { INPUT_EVENTS = 256 };

/* Zeros make an empty one. */
struct input {
    struct tp_event events[INPUT_EVENTS];
    uint64_t event_count;
    uint64_t events_taken, keys_taken; /* Two readers go through the same events. */

    bool held[TP_KEY_MENU + 1];
    unsigned buttons, modifiers;
    bool has_focus;
    bool hot_keys[HOT_KEY_COUNT]; /* Pressed, and not yet answered. */
    bool drops_text;              /* That of a hot key. */

    double x, y;                  /* The pointer, in the window's pixels. */
    double motion_x, motion_y;    /* Where a captured mouse has travelled to. */
    struct placement placement;   /* Of the last picture. */
    bool wants_capture, is_freed; /* By the program, and by the user. */
    bool is_captured;
};

/* --- From the window system --- */

/* `type` is one of the three TP_EVENT_KEY_*. */
void input_key(struct input *input, enum tp_event_type type, int key, unsigned modifiers);
void input_text(struct input *input, unsigned character);
void input_move(struct input *input, double x, double y);
void input_button(struct input *input, unsigned button, bool is_down, unsigned modifiers);
void input_wheel(struct input *input, double dx, double dy);
void input_focus(struct input *input, bool has_focus);

/* --- To the program --- */

bool input_next_event(struct input *input, struct tp_event *event);

/* The oldest press, as an enum tp_key. */
int input_next_key(struct input *input);

struct tp_input input_state(const struct input *input);

/* Whether it has been pressed since this was last asked. */
bool input_take_hot_key(struct input *input, enum hot_key hot_key);
