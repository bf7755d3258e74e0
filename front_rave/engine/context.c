/* The list of live draw contexts. */
#include "front_rave/engine/context.h"

static struct rave_context *contexts;
const TQADrawContext *rave_last_started;

void rave_list_context(struct rave_context *context)
{
    context->next = contexts;
    contexts = context;
}

bool rave_unlist_context(const struct rave_context *context)
{
    struct rave_context **link = &contexts;
    while (*link && *link != context)
        link = &(*link)->next;
    if (!*link)
        return false;
    *link = context->next;
    if (rave_last_started == context->methods)
        rave_last_started = NULL;
    return true;
}

void rave_report_lost_context(void)
{
    log_warning("a method of a null or deleted draw context was called");
}

struct rave_context *rave_find_context(const TQADrawContext *methods)
{
    struct rave_context *context = contexts;
    while (context && context->methods != methods)
        context = context->next;
    return context;
}

void rave_draw_all_held(void)
{
    for (struct rave_context *context = contexts; context; context = context->next)
        rave_draw_held(context);
}

void rave_draw_held_users_of(texture_id texture)
{
    for (struct rave_context *context = contexts; context; context = context->next) {
        if (sorter_uses_texture(&context->sorter, texture))
            rave_draw_held(context);
    }
}

void rave_context_set_mask(TQADrawContext *methods, const uint8_t *mask, ptrdiff_t pitch)
{
    CORE_LOCK_SCOPE();
    const struct rave_context *context = rave_find_context(methods);
    if (context)
        surface_set_mask(context->front, context->place, mask, pitch);
}

struct rect rave_context_take_shown(TQADrawContext *methods)
{
    CORE_LOCK_SCOPE();
    struct rave_context *context = rave_find_context(methods);
    if (!context)
        return (struct rect){0};
    struct rect shown = context->shown;
    context->shown = (struct rect){0};
    return shown;
}

uint32_t rave_context_tag(TQADrawContext *methods, int layer, unsigned tag)
{
    CORE_LOCK_SCOPE();
    const struct rave_context *context = rave_find_context(methods);
    return context ? (uint32_t)rave_slot(&context->tags, layer, tag) : 0;
}
