/* Newell's algorithm. Facets wait in the order of their farthest corners. Before one takes its
 * turn, all that lie behind it take theirs; one that crosses it is cut in two first. */
#include "core/draw/order.h"

/* Comparing every pair would take quadratic time. So each facet earns some work, which a large one
 * may use after small ones have saved it. Without any left, the waiting order is taken as it is. */
enum { FIRST_WORK = 1 << 19, WORK_PER_FACET = 64, WORK_OF_RELATING = 8, WORK_OF_CUTTING = 64 };

enum { SPARE_FACETS = 4096 };

static const uint32_t NO_FACET = UINT32_MAX;

enum progress { WAITING, ON_STACK, DONE };

struct link {
    uint32_t next;
    enum progress progress;
};

/* A facet that looks for those behind it. Each on the stack lies behind the one below. */
struct search {
    uint32_t facet, candidate;
};

struct walk {
    struct facet *facets;
    struct link *links;
    struct search *stack;
    size_t count, room, height;
    uint32_t first; /* All before it are done. */
    int64_t work;
};

static size_t room_for(size_t facet_count)
{
    return facet_count + facet_count / 2 + SPARE_FACETS;
}

bool order_begin(struct order *order, size_t facet_count)
{
    size_t room = room_for(facet_count);
    order->count = 0;
    return buffer_reserve(&order->facets, room * sizeof(struct facet)) &&
           buffer_reserve(&order->links, room * sizeof(struct link)) &&
           buffer_reserve(&order->turns, 2 * room * sizeof(struct turn)) &&
           buffer_reserve(&order->stack, room * sizeof(struct search));
}

void order_free(struct order *order)
{
    buffer_free(&order->facets);
    buffer_free(&order->links);
    buffer_free(&order->turns);
    buffer_free(&order->stack);
    buffer_free(&order->runs);
}

/* One pass of a radix sort, which is stable and, unlike qsort, allocates nothing. */
static void sort_by_byte(const struct turn *from, struct turn *to, size_t count, int shift)
{
    uint32_t starts[256 + 1] = {0};
    for (size_t i = 0; i < count; i++)
        starts[(from[i].key >> shift & 0xFF) + 1]++;
    for (int value = 1; value < 256; value++)
        starts[value] += starts[value - 1];
    for (size_t i = 0; i < count; i++)
        to[starts[from[i].key >> shift & 0xFF]++] = from[i];
}

void order_sort_turns(struct turn *turns, size_t count)
{
    for (int shift = 0; shift < 32; shift += 16) {
        sort_by_byte(turns, turns + count, count, shift);
        sort_by_byte(turns + count, turns, count, shift + 8);
    }
}

/* The farther, the lower. A float's bits are its sign, then its size as an integer. */
static uint32_t key_of(float depth)
{
    uint32_t bits;
    memcpy(&bits, &depth, sizeof bits);
    return bits >> 31 ? bits : INT32_MAX - bits;
}

static void line_up(struct walk *walk, struct turn *turns)
{
    for (uint32_t i = 0; i < walk->count; i++)
        turns[i] = (struct turn){key_of(walk->facets[i].farthest), i};
    order_sort_turns(turns, walk->count);
    walk->first = NO_FACET;
    for (size_t i = walk->count; i--;) {
        walk->links[turns[i].facet] = (struct link){walk->first, WAITING};
        walk->first = turns[i].facet;
    }
}

static void push(struct walk *walk, uint32_t facet)
{
    walk->links[facet].progress = ON_STACK;
    walk->stack[walk->height++] = (struct search){facet, walk->first};
}

/* The part in front of `knife` waits next to the rest, with the same `farthest`. */
static bool cut(struct walk *walk, uint32_t facet, uint32_t knife)
{
    if (walk->count == walk->room ||
        !facet_cut(&walk->facets[facet], &walk->facets[knife], &walk->facets[walk->count]))
        return false;
    walk->links[walk->count] = (struct link){walk->links[facet].next, WAITING};
    walk->links[facet].next = (uint32_t)walk->count++;
    walk->work -= WORK_OF_CUTTING;
    return true;
}

/* The facets from `base` up cover each other in a ring. Only what lies behind its plane need come
 * before it, and none of that can have it behind. */
static void break_ring(struct walk *walk, uint32_t base)
{
    size_t level = walk->height;
    while (walk->stack[level - 1].facet != base)
        level--;
    for (; level < walk->height; level++) {
        uint32_t facet = walk->stack[level].facet;
        enum facet_relation side = facet_relate_to_plane(&walk->facets[facet], &walk->facets[base]);
        walk->work -= WORK_OF_RELATING;
        if (side == FACET_FREE)
            break;
        if (side == FACET_CROSSES)
            cut(walk, facet, base);
    }
    while (walk->height > level)
        walk->links[walk->stack[--walk->height].facet].progress = WAITING;
}

/* Goes on with the search on top of the stack. False if nothing more lies behind its facet. */
static bool search_behind(struct walk *walk)
{
    struct search *search = &walk->stack[walk->height - 1];
    const struct facet *facet = &walk->facets[search->facet];
    float nearest = facet->nearest - 2 * facet->tolerance;
    while (search->candidate != NO_FACET && walk->work > 0) {
        uint32_t number = search->candidate;
        const struct facet *candidate = &walk->facets[number];
        struct link link = walk->links[number];
        if (candidate->farthest < nearest)
            break;
        search->candidate = link.next;
        walk->work--;
        if (link.progress == DONE || !facet_boxes_meet(candidate->box, facet->box) ||
            candidate->triangle == facet->triangle)
            continue;

        walk->work -= WORK_OF_RELATING;
        enum facet_relation relation = facet_relate(candidate, facet);
        if (relation == FACET_FREE)
            continue;
        if (link.progress == ON_STACK)
            break_ring(walk, number);
        else if (relation == FACET_BEHIND || cut(walk, number, search->facet))
            push(walk, number);
        return true;
    }
    return false;
}

struct turn *order_by_depth(struct order *order)
{
    struct walk walk = {
        .facets = order->facets.data,
        .links = order->links.data,
        .stack = order->stack.data,
        .count = order->count,
        .room = room_for(order->count),
        .work = FIRST_WORK,
    };
    struct turn *turns = order->turns.data;
    line_up(&walk, turns);
    for (size_t done = 0; done < walk.count;) {
        if (walk.height == 0)
            push(&walk, walk.first);
        if (search_behind(&walk))
            continue;
        uint32_t facet = walk.stack[--walk.height].facet;
        walk.links[facet].progress = DONE;
        walk.work += WORK_PER_FACET;
        turns[done++] = (struct turn){0, facet};
        while (walk.first != NO_FACET && walk.links[walk.first].progress == DONE)
            walk.first = walk.links[walk.first].next;
    }
    order->count = walk.count;
    return turns;
}
