/* Depth mixes the states of things that lie side by side, and each change of state costs a draw.
 * Facets that do not overlap may trade places, so each joins the earliest group that it can. */
#include "core/draw/order.h"

enum { OPEN_GROUPS = 32 /* The latest, which a facet may still join. */ };

/* Work is counted in comparisons of boxes, and saved up as in order.c. */
enum { FIRST_WORK = 1 << 17, WORK_PER_FACET = 16, MOST_WORK_FOR_ONE = 512, WORK_OF_OVERLAP = 8 };

struct group {
    vec4 box;
    uint32_t state;
    uint32_t last; /* A turn. Each names the one before it in its spare turn's key. */
};

struct groups {
    const struct order *order;
    struct turn *turns, *spare;
    uint32_t count;
    int work;
    struct group open[OPEN_GROUPS];
};

static const uint32_t NO_TURN = UINT32_MAX;

/* Also true when the work runs out. */
static bool is_in_the_way(const struct groups *groups, const struct group *group,
                          const struct facet *facet, int *work)
{
    if (!facet_boxes_meet(group->box, facet->box))
        return false;
    for (uint32_t at = group->last; at != NO_TURN; at = groups->spare[at].key) {
        const struct facet *other = order_facet(groups->order, groups->turns[at].facet);
        if (--*work < 0)
            return true;
        if (!facet_boxes_meet(other->box, facet->box))
            continue;
        *work -= WORK_OF_OVERLAP;
        if (facet_needs_order(facet, other))
            return true;
    }
    return false;
}

/* The count of groups if a new one is needed. */
static uint32_t find_group(struct groups *groups, const struct facet *facet, uint32_t state)
{
    uint32_t earliest = groups->count > OPEN_GROUPS ? groups->count - OPEN_GROUPS : 0;
    while (earliest < groups->count && groups->open[earliest % OPEN_GROUPS].state != state)
        earliest++;

    uint32_t found = groups->count;
    int work = min_int(groups->work, MOST_WORK_FOR_ONE);
    groups->work -= work;
    for (uint32_t number = groups->count; number-- > earliest;) {
        const struct group *group = &groups->open[number % OPEN_GROUPS];
        if (group->state == state)
            found = number;
        if (number == earliest || is_in_the_way(groups, group, facet, &work))
            break;
    }
    groups->work += work + WORK_PER_FACET;
    return found;
}

void order_regroup(const struct order *order, struct turn *turns)
{
    struct groups groups = {.order = order, .turns = turns, .spare = turns + order->count, .work = FIRST_WORK};
    for (uint32_t at = 0; at < order->count; at++) {
        const struct facet *facet = order_facet(order, turns[at].facet);
        uint32_t number = find_group(&groups, facet, turns[at].key);
        struct group *group = &groups.open[number % OPEN_GROUPS];
        if (number == groups.count) {
            *group = (struct group){facet->box, turns[at].key, NO_TURN};
            groups.count++;
        }
        group->box = vec4_min(group->box, facet->box);
        groups.spare[at].key = group->last;
        group->last = at;
        turns[at].key = number;
    }
    if (groups.count > 1)
        order_sort_turns(turns, order->count);
}
