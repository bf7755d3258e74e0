#include "tests/conform/support.h"

#include <string.h>

const struct conform_case *case_named(const char *name)
{
    size_t n = 0;
    while (case_at(n) && strcmp(case_at(n)->name, name) != 0)
        n++;
    ck_assert_msg(case_at(n), "no scene is named %s", name);
    return case_at(n);
}

struct scene_target *reference_picture(const struct conform_case *of, unsigned rules)
{
    struct scene_target_desc desc = trial_target(of);
    struct scene_target *target =
        reference_open(&desc, (struct reference_options){.rules = rules, .scale = 1});
    ck_assert_ptr_nonnull(target);
    trial_draw(target, of, EVERY_API);
    return target;
}
