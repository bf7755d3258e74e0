#include "host/window/input.h"

/* The program's pixels for each of the window's, across and down. */
static void zoom_of(const struct placement *placement, double *across, double *down)
{
    bool is_known = !rect_is_empty(placement->frame);
    *across = is_known ? (double)placement->width / rect_width(placement->frame) : 1;
    *down = is_known ? (double)placement->height / rect_height(placement->frame) : 1;
}

struct tp_input input_state(const struct input *input)
{
    double across;
    double down;
    zoom_of(&input->placement, &across, &down);
    return (struct tp_input){
        .x = (float)((input->x - input->placement.frame.left) * across),
        .y = (float)((input->y - input->placement.frame.top) * down),
        .buttons = input->buttons,
        .modifiers = input->modifiers,
        .has_focus = input->has_focus,
        .mouse_is_captured = input->is_captured,
    };
}

/* --- The queue --- */

static void push(struct input *input, enum tp_event_type type, int code, double dx, double dy)
{
    struct tp_input state = input_state(input);
    struct tp_event event = {type, code, state.modifiers, state.x, state.y, (float)dx, (float)dy};
    const struct tp_event *last = &input->events[(input->event_count - 1) % INPUT_EVENTS];
    if (type == TP_EVENT_MOUSE_MOVE && last->type == TP_EVENT_MOUSE_MOVE &&
        input->events_taken < input->event_count) {
        event.dx += last->dx;
        event.dy += last->dy;
        input->event_count--;
    }
    input->events[input->event_count++ % INPUT_EVENTS] = event;
}

static const struct tp_event *take(const struct input *input, uint64_t *taken)
{
    if (*taken >= input->event_count)
        return NULL;
    if (input->event_count - *taken > INPUT_EVENTS)
        *taken = input->event_count - INPUT_EVENTS;
    return &input->events[(*taken)++ % INPUT_EVENTS];
}

bool input_next_event(struct input *input, struct tp_event *event)
{
    const struct tp_event *next = take(input, &input->events_taken);
    if (next)
        *event = *next;
    return next != NULL;
}

int input_next_key(struct input *input)
{
    for (const struct tp_event *event; (event = take(input, &input->keys_taken));) {
        if (event->type == TP_EVENT_KEY_DOWN)
            return event->code;
    }
    return TP_KEY_NONE;
}

/* --- The keyboard --- */

/* X11 tells the modifiers as they were before the event, so a modifier's own key needs mending. */
static unsigned modifiers_after(const struct input *input, int key, unsigned modifiers)
{
    if (key < TP_KEY_LEFT_SHIFT || key > TP_KEY_RIGHT_SUPER)
        return modifiers;
    int position = (key - TP_KEY_LEFT_SHIFT) % (TP_KEY_RIGHT_SHIFT - TP_KEY_LEFT_SHIFT);
    bool is_held =
        input->held[TP_KEY_LEFT_SHIFT + position] || input->held[TP_KEY_RIGHT_SHIFT + position];
    return (modifiers & ~(1U << position)) | (unsigned)is_held << position;
}

void input_key(struct input *input, enum tp_event_type type, int key, unsigned modifiers)
{
    input->drops_text = false;
    if (key <= TP_KEY_NONE || key > TP_KEY_MENU)
        return;
    bool is_hidden = !input->held[key];
    if (type == TP_EVENT_KEY_DOWN)
        input->hot_keys[hot_key_find(key, modifiers, &is_hidden)] = true;
    if (is_hidden) {
        input->drops_text = type != TP_EVENT_KEY_UP;
        return;
    }
    input->held[key] = type != TP_EVENT_KEY_UP;
    input->modifiers = modifiers_after(input, key, modifiers);
    push(input, type, key, 0, 0);
}

void input_text(struct input *input, unsigned character)
{
    if (!input->drops_text)
        push(input, TP_EVENT_TEXT, (int)character, 0, 0);
}

bool input_take_hot_key(struct input *input, enum hot_key hot_key)
{
    bool was_pressed = input->hot_keys[hot_key];
    input->hot_keys[hot_key] = false;
    return was_pressed;
}

void input_focus(struct input *input, bool has_focus)
{
    if (has_focus == input->has_focus)
        return;
    input->has_focus = has_focus;
    input->modifiers = 0;
    push(input, TP_EVENT_FOCUS, has_focus, 0, 0);
}

/* --- The mouse --- */

void input_move(struct input *input, double x, double y)
{
    double across = 1;
    double down = 1;
    double dx = x - input->motion_x;
    double dy = y - input->motion_y;
    input->motion_x = x;
    input->motion_y = y;
    if (!input->is_captured) {
        zoom_of(&input->placement, &across, &down);
        input->x = x;
        input->y = y;
    }
    if (dx != 0 || dy != 0)
        push(input, TP_EVENT_MOUSE_MOVE, 0, dx * across, dy * down);
}

void input_button(struct input *input, unsigned button, bool is_down, unsigned modifiers)
{
    /* The click that captures the mouse again must not fire a gun as well. */
    if (is_down && input->wants_capture && input->is_freed) {
        input->is_freed = false;
        return;
    }
    if (is_down == ((input->buttons & button) != 0))
        return;
    input->buttons ^= button;
    input->modifiers = modifiers;
    push(input, is_down ? TP_EVENT_BUTTON_DOWN : TP_EVENT_BUTTON_UP, (int)button, 0, 0);
}

void input_wheel(struct input *input, double dx, double dy)
{
    push(input, TP_EVENT_WHEEL, 0, dx, dy);
}
