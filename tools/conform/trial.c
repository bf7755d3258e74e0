#include "tools/conform/trial.h"

#include <stdio.h>
#include <string.h>

#include "tools/conform/reference/reference.h"

/* The colours of a picture of differences. */
#define SAME 0xFF101418U
#define WITHIN_RANGE 0xFF2C4438U
#define LEFT_OUT 0xFF283C68U
#define WRONG 0xFFFF3030U

const char *outcome_name(enum outcome outcome)
{
    static const char *const names[OUTCOME_COUNT] = {"ok", "differs", "cannot", "FAIL"};
    return names[outcome];
}

struct scene_target_desc trial_target(const struct conform_case *of)
{
    struct scene_target_desc desc = of->target;
    desc.width = desc.width ? desc.width : CASE_SIZE;
    desc.height = desc.height ? desc.height : CASE_SIZE;
    return desc;
}

void trial_draw(struct scene_target *target, const struct conform_case *of, unsigned apis)
{
    struct stage stage = {.target = target, .state = of->state, .of = of, .apis = apis};
    stage.state.texture = art_create(target, &of->texture, &stage.palette);
    stage.state.layer.texture = art_create(target, &of->layer, NULL);
    scene_begin_cleared_frame(target, CASE_BACKGROUND);
    scene_set_state(target, &stage.state);
    of->draw(&stage);
    scene_end_frame(target);
}

static void capture(struct image *image, const struct scene_target_desc *desc,
                    struct scene_pixels pixels)
{
    for (int y = 0; y < desc->height; y++) {
        for (int x = 0; x < desc->width; x++)
            image->pixels[y * CASE_SIZE + x] =
                scene_load_pixel(desc->format, scene_pixel_at(pixels, desc->format, x, y)) |
                0xFF000000;
    }
}

/* Gives the pixel's colour in the picture of differences. */
static uint32_t compare_pixel(struct judgement *judgement, enum scene_format format,
                              const uint8_t *pixel, struct allowed allowed, int x, int y)
{
    if (!allowed.compared)
        return LEFT_OUT;
    uint32_t word = scene_load_word(format, pixel);
    unsigned got[3];
    bool right = true;
    for (int c = 0; c < 3; c++) {
        uint32_t mask = scene_format_info(format)->masks[c];
        got[c] = (word & mask) >> __builtin_ctz(mask);
        right = right && got[c] >= allowed.low[c] && got[c] <= allowed.high[c];
        judgement->mean_range += allowed.high[c] - allowed.low[c];
    }
    judgement->compared++;
    if (right) {
        int at = y * CASE_SIZE + x;
        return judgement->actual.pixels[at] == judgement->expected.pixels[at] ? SAME : WITHIN_RANGE;
    }
    if (judgement->wrong++ == 0)
        snprintf(judgement->note, sizeof judgement->note,
                 "(%d, %d) is %u %u %u, and may be %u-%u %u-%u %u-%u", x, y, got[0], got[1], got[2],
                 allowed.low[0], allowed.high[0], allowed.low[1], allowed.high[1], allowed.low[2],
                 allowed.high[2]);
    return WRONG;
}

static bool padding_is_untouched(const struct scene_target_desc *desc, struct scene_pixels pixels)
{
    for (int y = 0; y < desc->height; y++) {
        const uint8_t *end = scene_pixel_at(pixels, desc->format, 0, y + 1);
        for (const uint8_t *byte = scene_pixel_at(pixels, desc->format, desc->width, y); byte < end;
             byte++) {
            if (*byte)
                return false;
        }
    }
    return true;
}

static void conclude(struct judgement *judgement, enum outcome outcome, const char *note)
{
    judgement->outcome = outcome;
    snprintf(judgement->note, sizeof judgement->note, "%s", note);
}

void trial_compare(struct judgement *judgement, const struct scene_target_desc *desc,
                   struct scene_pixels pixels, const struct scene_target *reference)
{
    memset(judgement, 0, sizeof *judgement);
    judgement->drawn = true;
    capture(&judgement->actual, desc, pixels);
    capture(&judgement->expected, desc, scene_pixels(reference));
    for (int y = 0; y < desc->height; y++) {
        for (int x = 0; x < desc->width; x++)
            judgement->difference.pixels[y * CASE_SIZE + x] =
                compare_pixel(judgement, desc->format, scene_pixel_at(pixels, desc->format, x, y),
                              reference_allowed(reference, x, y), x, y);
    }
    judgement->mean_range /= judgement->compared ? 3 * judgement->compared : 1;
    if (judgement->wrong)
        judgement->outcome = OUTCOME_FAILS;
    else if (!padding_is_untouched(desc, pixels))
        conclude(judgement, OUTCOME_FAILS, "it wrote past the end of a row");
}

static struct scene_target *draw_reference(const struct conform_case *of, struct sampling sampling,
                                           unsigned rules, unsigned apis)
{
    struct scene_target_desc desc = trial_target(of);
    struct reference_options options = {
        .rules = rules,
        .scale = sampling.scale,
        .interior_only = sampling.scale > 1 || sampling.samples > 1,
    };
    struct scene_target *reference = reference_open(&desc, options);
    if (reference)
        trial_draw(reference, of, apis);
    if (reference && !scene_problem(reference))
        return reference;
    scene_close(reference);
    return NULL;
}

static void judge(struct judgement *judgement, const struct conform_case *of, enum scene_api api,
                  const struct scene_target *reference)
{
    struct scene_target_desc desc = trial_target(of);
    const char *lack = scene_lacks_target(api, &desc);
    struct scene_target *target = lack ? NULL : scene_open(api, &desc);
    if (target)
        trial_draw(target, of, 1U << api);
    const struct scene_problem *problem = target ? scene_problem(target) : NULL;
    if (problem && problem->inexpressible)
        lack = problem->text;

    bool excused = of->cannot >> api & 1;
    if (lack)
        conclude(judgement, excused ? OUTCOME_CANNOT : OUTCOME_FAILS, lack);
    else if (!target || problem)
        conclude(judgement, OUTCOME_FAILS, problem ? problem->text : "the target did not open");
    else if (excused)
        conclude(judgement, OUTCOME_FAILS, "it drew a scene that it is said to be unable to");
    else
        trial_compare(judgement, &desc, scene_pixels(target), reference);
    scene_close(target);
}

bool trial_run(struct trial *trial, const struct conform_case *of, struct sampling sampling)
{
    struct scene_target_desc desc = trial_target(of);
    memset(trial, 0, sizeof *trial);
    trial->of = of;
    trial->width = desc.width;
    trial->height = desc.height;
    struct scene_target *common = draw_reference(of, sampling, 0, EVERY_API);
    if (!common)
        return false;
    capture(&trial->reference, &desc, scene_pixels(common));

    int api = 0;
    for (; api < SCENE_API_COUNT; api++) {
        struct judgement *judgement = &trial->apis[api];
        unsigned rules = of->differs & rules_of(api);
        struct scene_target *own = rules ? draw_reference(of, sampling, rules, 1U << api) : NULL;
        if (rules && !own)
            break;
        judge(judgement, of, api, own ? own : common);
        judgement->has_own_reference = own != NULL;
        if (own && judgement->outcome == OUTCOME_MATCHES && !of->adapts) {
            judgement->outcome = OUTCOME_DIFFERS;
            rules_explain(rules, judgement->note, sizeof judgement->note);
        }
        scene_close(own);
    }
    scene_close(common);
    return api == SCENE_API_COUNT;
}

bool trial_failed(const struct trial *trial)
{
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        if (trial->apis[api].outcome == OUTCOME_FAILS)
            return true;
    }
    return false;
}
