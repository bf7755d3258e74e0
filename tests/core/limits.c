/* Core's limits, and life after reaching one. */
#include <string.h>

#include "tests/support/stage.h"

static struct scene_target *open_tiny(void)
{
    return scene_open(SCENE_RAVE, &(struct scene_target_desc){.width = 1, .height = 1});
}

TEST(once_surfaces_have_run_out_all_the_room_comes_back)
{
    enum { MORE_THAN_FIT = 4096 };
    static struct scene_target *targets[MORE_THAN_FIT];
    int counts[2] = {0};
    tp_set_option("backend", "null");
    for (int round = 0; round < 2; round++) {
        int *count = &counts[round];
        while (*count < MORE_THAN_FIT && (targets[*count] = open_tiny()))
            ++*count;
        ck_assert_ptr_nonnull(strstr(messages_take(), "surface"));
        for (int i = 0; i < *count; i++)
            scene_close(targets[i]);
    }
    ck_assert_int_gt(counts[0], 1000);
    ck_assert_int_eq(counts[1], counts[0]);
}
