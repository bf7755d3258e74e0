/* The scenes must be able to fail. */
#include <string.h>

#include "tests/conform/support.h"

static struct judgement judgement;

static void compare(const struct conform_case *of, const struct scene_target *picture,
                    const struct scene_target *reference)
{
    struct scene_target_desc desc = trial_target(of);
    trial_compare(&judgement, &desc, scene_pixels(picture), reference);
}

TEST(there_are_enough_and_each_has_its_own_name)
{
    size_t count = 0;
    for (const struct conform_case *of; (of = case_at(count)); count++) {
        if (case_named(of->name) != of || !strchr(of->name, '/') || !*of->about)
            ck_abort_msg("%s is named twice, or lacks its group or its description", of->name);
    }
    ck_assert_uint_ge(count, 150);
}

/* A wide range would let anything pass. OpenGL is loosest about the choice of mipmap. */
TEST(ranges_are_narrow)
{
    double sum = 0;
    size_t count = 0;
    for (const struct conform_case *of; (of = case_at(count)); count++) {
        struct scene_target *reference = reference_picture(of, 0);
        compare(of, reference, reference);
        scene_close(reference);
        if (judgement.wrong || judgement.mean_range > (of->texture.mipmapped ? 16 : 6))
            ck_abort_msg("%s allows %.1f steps; %s", of->name, judgement.mean_range,
                         judgement.note);
        sum += judgement.mean_range;
    }
    ck_assert_double_lt(sum / (double)count, 1.25);
}

static bool rule_shows(const struct conform_case *of, unsigned rule)
{
    int api = 0;
    while (!(rules_of(api) & rule))
        api++;
    struct scene_target *with = reference_picture(of, of->differs & rules_of(api));
    struct scene_target *without = reference_picture(of, of->differs & rules_of(api) & ~rule);
    compare(of, without, with);
    scene_close(with);
    scene_close(without);
    return judgement.wrong > 0;
}

TEST(each_rule_is_needed_wherever_it_is_claimed)
{
    unsigned claimed = 0;
    for (size_t n = 0; case_at(n); n++) {
        const struct conform_case *of = case_at(n);
        for (unsigned rules = of->differs; rules; rules &= rules - 1) {
            if (!rule_shows(of, rules & -rules))
                ck_abort_msg("%s is the same without rule %#x", of->name, rules & -rules);
        }
        claimed |= of->differs;
    }
    ck_assert_uint_eq(claimed, rules_of(SCENE_CIF) | rules_of(SCENE_RAVE) | rules_of(SCENE_WARP3D));
}

TEST(a_note_has_room_for_the_reasons_of_any_scene)
{
    for (size_t n = 0; case_at(n); n++) {
        rules_explain(case_at(n)->differs, judgement.note, sizeof judgement.note);
        if (strlen(judgement.note) + 1 == sizeof judgement.note)
            ck_abort_msg("the note of %s is cut short: %s", case_at(n)->name, judgement.note);
    }
}

TEST(one_step_in_one_pixel_fails)
{
    const struct conform_case *of = case_named("shade/every-byte");
    struct scene_target *reference = reference_picture(of, 0);
    struct scene_target *picture = reference_picture(of, 0);
    ((uint32_t *)scene_pixels(picture).address)[2 * CASE_SIZE + 9] ^= 0x100;
    compare(of, picture, reference);
    ck_assert_int_eq(judgement.outcome, OUTCOME_FAILS);
    ck_assert_int_eq(judgement.wrong, 1);
    assert_contains(judgement.note, "(9, 2) is 2 252 32, and may be 2-2 253-253 32-32");
    scene_close(picture);
    scene_close(reference);
}

TEST(a_write_past_a_row_fails)
{
    const struct conform_case *of = case_named("clip/odd-size");
    struct scene_target *picture = reference_picture(of, 0);
    ((uint32_t *)scene_pixels(picture).address)[61] = 1;
    compare(of, picture, picture);
    ck_assert_int_eq(judgement.outcome, OUTCOME_FAILS);
    scene_close(picture);
}

TEST(a_wrong_claim_about_an_api_fails)
{
    static struct trial trial;
    struct conform_case of = *case_named("primitive/fan");
    of.cannot = RAVE;
    ck_assert(trial_run(&trial, &of, (struct sampling){1, 1}));
    ck_assert_int_eq(trial.apis[SCENE_CIF].outcome, OUTCOME_FAILS);
    ck_assert_int_eq(trial.apis[SCENE_RAVE].outcome, OUTCOME_FAILS);
    ck_assert_int_eq(trial.apis[SCENE_WARP3D].outcome, OUTCOME_MATCHES);
}

TEST(a_seed_names_one_picture)
{
    char name[RANDOM_NAME_SIZE];
    struct conform_case first = random_case(5, name);
    struct conform_case second = random_case(6, name);
    struct scene_target *pictures[] = {reference_picture(&first, 0), reference_picture(&first, 0),
                                       reference_picture(&second, 0)};
    compare(&first, pictures[1], pictures[0]);
    ck_assert_int_eq(judgement.wrong, 0);
    compare(&first, pictures[2], pictures[0]);
    ck_assert_int_gt(judgement.wrong, 500);
    for (size_t i = 0; i < COUNT_OF(pictures); i++)
        scene_close(pictures[i]);
}
