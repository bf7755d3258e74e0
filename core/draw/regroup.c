/* Depth mixes the states of things that lie side by side, and each change of state costs a draw.
 * Facets that do not overlap may trade places, so each joins the earliest group that it can. */
#include "core/draw/order.h"

enum { OPEN_GROUPS = 32 /* The latest, which a facet may still join. */, RUN_LENGTH = 16 };

/* Work is counted in comparisons of boxes, and saved up as in order.c. */
enum { FIRST_WORK = 1 << 17, WORK_PER_FACET = 16, MOST_WORK_FOR_ONE = 512, WORK_OF_OVERLAP = 8 };

/* Facets that joined a group one after another. They tend to lie together, and their box rules all
 * of them out at once. */
struct run {
    vec4 box;
    uint32_t earlier, count;
    uint32_t facets[RUN_LENGTH];
};

struct group {
    vec4 box;
    uint32_t state, last_run;
};

struct groups {
    const struct order *order;
    struct run *runs;
    uint32_t count, run_count;
    int work;
    struct group open[OPEN_GROUPS];
};

static const uint32_t NO_RUN = UINT32_MAX;

static bool run_is_in_the_way(const struct order *order, const struct run *run,
                              const struct facet *facet, int *work)
{
    for (uint32_t i = run->count; i--; --*work) {
        const struct facet *other = order_facet(order, run->facets[i]);
        if (!facet_boxes_meet(other->box, facet->box))
            continue;
        *work -= WORK_OF_OVERLAP;
        if (facet_needs_order(facet, other))
            return true;
    }
    return false;
}

/* Also true when the work runs out. */
static bool is_in_the_way(const struct groups *groups, const struct group *group,
                          const struct facet *facet, int *work)
{
    if (!facet_boxes_meet(group->box, facet->box))
        return false;
    for (uint32_t at = group->last_run; at != NO_RUN; at = groups->runs[at].earlier) {
        const struct run *run = &groups->runs[at];
        if (--*work < 0 || (facet_boxes_meet(run->box, facet->box) &&
                            run_is_in_the_way(groups->order, run, facet, work)))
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

static void join(struct groups *groups, struct group *group, uint32_t facet)
{
    vec4 box = order_facet(groups->order, facet)->box;
    if (group->last_run == NO_RUN || groups->runs[group->last_run].count == RUN_LENGTH) {
        groups->runs[groups->run_count] = (struct run){.box = box, .earlier = group->last_run};
        group->last_run = groups->run_count++;
    }
    struct run *run = &groups->runs[group->last_run];
    run->facets[run->count++] = facet;
    run->box = vec4_min(run->box, box);
    group->box = vec4_min(group->box, box);
}

void order_regroup(struct order *order, struct turn *turns)
{
    struct groups groups = {
        .order = order,
        .runs = buffer_reserve(&order->runs, order->count * sizeof(struct run)),
        .work = FIRST_WORK,
    };
    for (struct turn *turn = turns; groups.runs && turn < turns + order->count; turn++) {
        const struct facet *facet = order_facet(order, turn->facet);
        uint32_t number = find_group(&groups, facet, turn->key);
        if (number == groups.count)
            groups.open[groups.count++ % OPEN_GROUPS] =
                (struct group){facet->box, turn->key, NO_RUN};
        join(&groups, &groups.open[number % OPEN_GROUPS], turn->facet);
        turn->key = number;
    }
    if (groups.count > 1)
        order_sort_turns(turns, order->count);
}
