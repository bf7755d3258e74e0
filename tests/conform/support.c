#include "tests/conform/support.h"

#include <stdio.h>
#include <stdlib.h>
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
    trial_draw(target, of, CIF | RAVE | WARP3D);
    return target;
}

char *read_text(const char *path)
{
    FILE *file = fopen(path, "r");
    ck_assert_msg(file, "cannot read %s", path);
    char *text = NULL;
    if (getdelim(&text, &(size_t){0}, '\0', file) < 0) {
        free(text);
        text = strdup("");
    }
    fclose(file);
    return text;
}

void assert_search_at(const char *text, const char *part, bool wanted, const char *file, int line)
{
    ck_assert_msg((strstr(text, part) != NULL) == wanted, "%s:%d: \"%s\" is %s:\n%.1500s", file,
                  line, part, wanted ? "missing from" : "in", text);
}
