/* The checker: one sound trace, spoiled in each way that it must refuse. */
#include <stdlib.h>

#include "tests/support/harness.h"
#include "tests/trace/draft.h"
#include "tools/trace/player.h"

enum { SIDE = 8 };
enum surface { SCREEN = 1, DEPTH, OTHER };
enum array { TEXTURE = 1, PALETTE, CAPTURED };

static const struct rect all = {0, 0, SIDE, SIDE};
static const float corners[3][2] = {{0, 0}, {SIDE, 0}, {0, SIDE}};

/* The last command of each kind. */
static uint8_t *bodies[IR_OP_COUNT];

static void draft_objects(void)
{
    draft_surface(OTHER, SIDE / 2, SIDE / 2, 0);
    draft_surface(SCREEN, SIDE, SIDE, 0);
    DRAFT(IR_SURFACE_CREATE, ir_surface_create, DEPTH, IR_SURFACE_DEPTH16, SIDE, SIDE, {0}, 1, 1);
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, PALETTE, IR_TEXELS_RGBA, 256, 1, 1, 2, 1, false);
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, CAPTURED, IR_TEXELS_RGBA, SIDE, SIDE, 1, 1, 1, true);
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, TEXTURE, IR_TEXELS_INDEX, 4, 4, 3, 2, 1, false);
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, TEXTURE, IR_TEXELS_INDEX, 4, 4, 3, 3, 1, false);
    draft_command(IR_ARRAY_WRITE, &(struct ir_array_write){TEXTURE, 2, 1, {0, 0, 2, 2}},
                  sizeof(struct ir_array_write), 4);
    draft_command(IR_SURFACE_WRITE, &(struct ir_surface_write){SCREEN, {1, 1, 3, 2}},
                  sizeof(struct ir_surface_write), 10);
    DRAFT(IR_ARRAY_CAPTURE, ir_array_capture, CAPTURED, 0, SCREEN);
    DRAFT(IR_SURFACE_COPY, ir_surface_copy, DEPTH, DEPTH, {0, 0, 2, 2}, {2, 2, 4, 4}, IR_NEAREST);
}

static void draft_sound_chunk(void)
{
    draft_begin();
    draft_objects();
    struct ir_state *state = draft_state(SCREEN, SIDE, SIDE);
    state->pipeline.shading = (struct ir_shading){{{.color.a = IR_TEXTURE0}}, .stage_count = 1};
    state->depth_surface = DEPTH;
    state->units[0] = (struct ir_binding){TEXTURE, PALETTE};
    for (int i = 0; i < 2; i++)
        draft_triangle(corners, (struct color){0}, (struct ir_texcoord){.q = 1, .slot = 2 + 256});
    DRAFT(IR_SURFACE_READ, ir_surface_read, SCREEN, all, false);
    DRAFT(IR_END_FRAME, ir_object, SCREEN);
    DRAFT(IR_PRESENT, ir_present, 1, 100, 100, .panel_count = 1, .panels = {{SCREEN, all, all}});

    struct ir_chunk chunk = {draft.commands, draft.command_bytes, NULL, 0};
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(&chunk, &offset));)
        bodies[header->op] = draft.commands + offset - header->size;
}

static struct trace_survey survey_draft(void)
{
    FILE *file = draft_open();
    struct trace_survey survey = survey_trace(file);
    fclose(file);
    return survey;
}

static void assert_refused(const char *cause)
{
    struct trace_problem problem = survey_draft().problem;
    ck_assert_msg(trace_is_refused(&problem) && strstr(problem.text, cause),
                  "expected \"%s\", but got \"%s\"", cause, problem.text);
}

TEST(the_sound_trace_passes)
{
    draft_sound_chunk();
    draft_finish();
    struct trace_survey survey = survey_draft();
    ck_assert_str_eq(survey.problem.text, "");
    ck_assert(survey.frames == 1 && survey.draws == 2 && survey.frame_mark == IR_PRESENT);
    ck_assert_uint_eq(survey.texture_bytes, 256 * 4 * 2 + (16 + 4 + 1) * 3);
    ck_assert_uint_eq(survey.scaled_bytes, 4 * (3 * SIDE * SIDE + SIDE * SIDE / 4));
}

struct spoiler {
    enum ir_op op; /* 0 for the first vertex. */
    int offset, size;
    uint32_t value;
    const char *cause;
};

#define SET(op, type, member) op, offsetof(struct type, member), sizeof((struct type *)0)->member
#define STATE(member) SET(IR_SET_STATE, ir_state, member)
#define VERTEX(member) SET(0, ir_vertex, member)
#define OP_OF(op) op, -8, 4
#define SIZE_OF(op) op, -4, 4

static const struct spoiler spoilers[] = {
    {OP_OF(IR_DRAW), 0, "no command of kind 0"},
    {OP_OF(IR_DRAW), IR_OP_COUNT, "no command of kind 20"},
    {SIZE_OF(IR_DRAW), UINT32_MAX - 3, "runs past the end"},
    {SIZE_OF(IR_DRAW), 20, "draw: it cannot be 20 bytes long"},
    {SIZE_OF(IR_DRAW), 28, "draw: it cannot be 28 bytes long"},
    {SIZE_OF(IR_ARRAY_WRITE), 33, "cannot be 33 bytes long"},
    {SET(IR_SURFACE_CREATE, ir_surface_create, surface), IR_MAX_SURFACES, "surface is 4096"},
    {SET(IR_SURFACE_CREATE, ir_surface_create, kind), 4, "kind is 4, and may be 0 to 3"},
    {SET(IR_SURFACE_CREATE, ir_surface_create, width), UINT32_MAX, "width is -1"},
    {SET(IR_SURFACE_CREATE, ir_surface_create, channel_bits[2]), 31, "channel_bits[2] is 31"},
    {SET(IR_SURFACE_CREATE, ir_surface_create, scale), 2, "differ in scale or samples"},
    {SET(IR_SURFACE_CREATE, ir_surface_create, samples), 4, "differ in scale or samples"},
    {SET(IR_SURFACE_CLEAR, ir_surface_clear, surface), 9, "there is no surface 9"},
    {SET(IR_SURFACE_CLEAR, ir_surface_clear, area.left), 0x80000000, "area.left is -"},
    {SET(IR_SURFACE_CLEAR, ir_surface_clear, area.right), SIDE + 1, "(0, 0)-(9, 8) is empty or"},
    {SET(IR_SURFACE_WRITE, ir_surface_write, area.bottom), 3, "12 bytes of pixels where"},
    {SET(IR_SURFACE_WRITE, ir_surface_write, area.left), 5, "is empty"},
    {SET(IR_SURFACE_READ, ir_surface_read, area.bottom), SIDE + 1, "leaves (0, 0)-(8, 8)"},
    {SET(IR_SURFACE_COPY, ir_surface_copy, target), SCREEN, "different kinds"},
    {SET(IR_SURFACE_COPY, ir_surface_copy, to.right), 5, "depth cannot be stretched"},
    {SET(IR_SURFACE_COPY, ir_surface_copy, from.bottom), SIDE + 1, "leaves"},
    {SET(IR_ARRAY_DEFINE, ir_array_define, texels), IR_TEXELS_NONE, "texels is 0"},
    {SET(IR_ARRAY_DEFINE, ir_array_define, texels), IR_TEXELS_RGBA, "can only gain layers"},
    {SET(IR_ARRAY_DEFINE, ir_array_define, layers), 1, "can only gain layers"},
    {SET(IR_ARRAY_DEFINE, ir_array_define, levels), 4, "more levels than its size allows"},
    {SET(IR_ARRAY_DEFINE, ir_array_define, scale), 2, "only an array that captures"},
    {SET(IR_ARRAY_WRITE, ir_array_write, array), 9, "there is no array 9"},
    {SET(IR_ARRAY_WRITE, ir_array_write, layer), 3, "has no layer 3"},
    {SET(IR_ARRAY_WRITE, ir_array_write, level), 3, "with a level 3"},
    {SET(IR_ARRAY_WRITE, ir_array_write, level), 2, "leaves (0, 0)-(1, 1)"},
    {SET(IR_ARRAY_CAPTURE, ir_array_capture, surface), DEPTH, "does not suit"},
    {SET(IR_ARRAY_CAPTURE, ir_array_capture, surface), OTHER, "does not suit"},
    {STATE(pipeline.samplers[3].wrap_t), 3, "set_state: pipeline.samplers[3].wrap_t is 3"},
    {STATE(pipeline.shading.stage_count), IR_STAGES + 1, "stage_count is 9"},
    {STATE(pipeline.shading.stages[7].alpha.c), IR_SOURCE_COUNT, "stages[7].alpha.c is 10"},
    {STATE(pipeline.shading.stages[0].color.b), 0x40, "stages[0].color.b is 64"},
    {STATE(pipeline.shading.stages[0].color.shift), 40, "shift is 40"},
    {STATE(pipeline.shading.cut_out), 3, "cut_out is 3"},
    {STATE(pipeline.tests.reserved[0]), 1, "reserved[0] is 1"},
    {STATE(pipeline.shading.stages[0].alpha.a), IR_TINT, "needs the attributes 0x87"},
    {STATE(pipeline.shading.add_specular), 1, "needs the attributes 0x47"},
    {STATE(units[1].texture_array), TEXTURE, "needs the attributes 0x0f"},
    {STATE(units[0].palette_array), 9, "there is no array 9"},
    {STATE(attributes), 0x0B, "needs the attributes 0x07"},
    {STATE(color_surface), DEPTH, "surface 2 is of the wrong kind"},
    {STATE(depth_surface), OTHER, "surface 3 is of the wrong kind"},
    {STATE(color_surface), OTHER, "leaves (0, 0)-(4, 4)"},
    {OP_OF(IR_END_FRAME), IR_ARRAY_CAPTURE, "cannot be 4 bytes long"},
    {SET(IR_DRAW, ir_draw, vertex_count), 6, "not whole, unused triangles"},
    {SET(IR_DRAW, ir_draw, vertex_count), 0x7FFFFFFE, "not whole, unused triangles"},
    {SET(IR_DRAW, ir_draw, offset), 0, "not whole, unused triangles"},
    {SET(IR_DRAW, ir_draw, bounds.right), SIDE + 1, "leaves"},
    {VERTEX(x), 0x7FC00000, "triangle 0 has no finite position"},
    {VERTEX(y), 0xFF800000, "triangle 0 has no finite position"},
    {VERTEX(tex[0].slot), 0x40400000 /* 3 */, "vertex 0 names a layer that unit 0 lacks"},
    {VERTEX(tex[0].slot), 0x44000000 /* 512 */, "names a layer"},
    {VERTEX(tex[0].slot), 0x7FC00000, "names a layer"},
    {SET(IR_PRESENT, ir_present, panel_count), IR_MAX_PANELS + 1, "panel_count is 10"},
    {SET(IR_PRESENT, ir_present, panel_count), 2, "there is no surface 0"},
    {SET(IR_PRESENT, ir_present, width), 0, "width is 0"},
    {SET(IR_PRESENT, ir_present, panels[0].surface), DEPTH, "depth cannot be shown"},
    {SET(IR_PRESENT, ir_present, panels[0].to.left), SIDE + 1, "inside out"},
};

TEST_EACH(one_wrong_number_is_refused_by_name, COUNT_OF(spoilers))
{
    const struct spoiler *spoiler = &spoilers[_i];
    draft_sound_chunk();
    memcpy((spoiler->op ? bodies[spoiler->op] : draft.vertices) + spoiler->offset, &spoiler->value,
           (size_t)spoiler->size);
    draft_finish();
    assert_refused(spoiler->cause);
}

TEST_EACH(a_state_is_checked_again_once_its_objects_change, 2)
{
    draft_sound_chunk();
    DRAFT(_i ? IR_SURFACE_DESTROY : IR_ARRAY_DESTROY, ir_object, 1);
    draft_triangle(corners, (struct color){0}, (struct ir_texcoord){0});
    draft_finish();
    assert_refused(_i ? "draw: there is no surface 1" : "draw: there is no array 1");
}

TEST(a_draw_needs_a_state_from_this_run_of_the_device)
{
    draft_sound_chunk();
    draft_finish();
    draft_start_device();
    draft_triangle(corners, (struct color){0}, (struct ir_texcoord){0});
    draft_finish();
    assert_refused("its state has no target");
}

TEST(only_the_first_read_of_a_chunk_may_be_at_scale)
{
    draft_sound_chunk();
    DRAFT(IR_SURFACE_READ, ir_surface_read, SCREEN, all, true);
    draft_finish();
    assert_refused("the second read");
}

TEST(a_chunk_has_room_for_so_many_reads)
{
    draft_sound_chunk();
    for (int i = 0; i < IR_MAX_READS; i++)
        DRAFT(IR_SURFACE_READ, ir_surface_read, SCREEN, all, false);
    draft_finish();
    assert_refused("reads too much");
}

TEST(records_out_of_place_are_refused)
{
    static const struct trace_record strays[] = {
        {.kind = TRACE_STOP},
        {TRACE_CHUNK, .body_bytes = 12},
        {TRACE_START, .body_bytes = 8},
        {.kind = TRACE_STOP + 1},
    };
    for (size_t i = 0; i < COUNT_OF(strays); i++) {
        draft_begin();
        draft_finish();
        draft_record(strays[i].kind, NULL, strays[i].body_bytes, NULL, 0);
        assert_refused("cannot come here");
    }
}

TEST(a_record_gets_no_more_memory_than_its_data_could_fill)
{
    static const struct {
        uint32_t body_bytes, vertex_bytes;
        const char *cause;
    } claims[] = {
        {TRACE_MAX_BODY_BYTES + 1, 0, "too large"},
        {4, UINT32_MAX, "too large"},
        {TRACE_MAX_BODY_BYTES, 0, "claims more than its data can hold"},
        {sizeof(struct trace_start) + 4, 0, "wrong length"},
        {sizeof(struct trace_start) - 4, 0, "wrong length"},
    };
    for (size_t i = 0; i < COUNT_OF(claims); i++) {
        struct trace_record record;
        draft_begin();
        memcpy(&record, draft.file + sizeof(struct trace_header), sizeof record);
        record.body_bytes = claims[i].body_bytes;
        record.vertex_bytes = claims[i].vertex_bytes;
        record.checksum = trace_record_checksum(&record);
        memcpy(draft.file + sizeof(struct trace_header), &record, sizeof record);
        assert_refused(claims[i].cause);
    }
}

TEST(a_small_file_cannot_ask_for_endless_filling)
{
    const float huge[3][2] = {{0, 0}, {1e30F, 0}, {0, 1e30F}};
    draft_begin();
    draft_surface(SCREEN, TRACE_MAX_SIDE, TRACE_MAX_SIDE, 0);
    draft_state(SCREEN, TRACE_MAX_SIDE, TRACE_MAX_SIDE);
    for (int i = 0; i < 10000; i++)
        draft_triangle(huge, (struct color){0}, (struct ir_texcoord){0});
    draft_finish();
    assert_refused("past the limit on pixels");
}

TEST(shaders_are_counted_up_to_their_limit)
{
    draft_begin();
    draft_surface(SCREEN, SIDE, SIDE, 0);
    for (int i = 0; i <= TRACE_MAX_SHADERS; i++) {
        struct ir_shading *shading = &draft_state(SCREEN, SIDE, SIDE)->pipeline.shading;
        shading->dither = (uint8_t)i;
        shading->overbright = (uint8_t)(i >> 8);
        draft_triangle(corners, (struct color){0}, (struct ir_texcoord){0});
    }
    draft_finish();
    assert_refused("past the limit of 4096 different shaders");
    ck_assert_uint_eq(survey_draft().draws, TRACE_MAX_SHADERS);
}

TEST(a_cut_anywhere_after_the_header_is_not_damage_and_keeps_the_frames_before_it)
{
    draft_sound_chunk();
    draft_end_chunk();
    size_t end_of_frame = draft.file_bytes;
    draft_finish();
    while (--draft.file_bytes > sizeof(struct trace_header)) {
        struct trace_survey survey = survey_draft();
        if (!survey.problem.is_cut || survey.frames != (draft.file_bytes >= end_of_frame))
            ck_abort_msg("cut to %zu bytes: %s", draft.file_bytes, survey.problem.text);
    }
    for (draft.file_bytes = 1; draft.file_bytes < sizeof(struct trace_header); draft.file_bytes++)
        assert_refused("cut short inside its header");
}

TEST(a_changed_byte_anywhere_is_refused_at_its_record)
{
    draft_sound_chunk();
    size_t chunk = draft.file_bytes;
    draft_end_chunk();
    size_t stop = draft.file_bytes;
    draft_finish();
    for (size_t at = sizeof(struct trace_header); at < draft.file_bytes; at++) {
        draft.file[at] ^= 0xFF;
        struct trace_problem problem = survey_draft().problem;
        size_t record = at >= stop ? stop : at >= chunk ? chunk : sizeof(struct trace_header);
        if (!trace_is_refused(&problem) || problem.offset != record)
            ck_abort_msg("byte %zu: offset %d: %s", at, (int)problem.offset, problem.text);
        draft.file[at] ^= 0xFF;
    }
}

static int samples_asked;

static void note_samples(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    (void)reply;
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));) {
        if (header->op == IR_SURFACE_CREATE)
            samples_asked = ((const struct ir_surface_create *)(header + 1))->samples;
    }
}

/* As a running program's are. The first count is the user's, and the second the file's. */
TEST_EACH(a_replays_samples_are_rounded_down_to_a_power_of_two, 2)
{
    draft_begin();
    DRAFT(IR_SURFACE_CREATE, ir_surface_create, SCREEN, 0, SIDE, SIDE, {0}, 1, _i ? 3 : 1);
    DRAFT(IR_END_FRAME, ir_object, SCREEN);
    draft_finish();

    FILE *file = draft_open();
    struct trace_survey survey = survey_trace(file);
    struct backend backend = {backend_null.open, note_samples, backend_null.close};
    struct player *player =
        player_open(file, &survey, (struct player_options){&backend, .samples = _i ? 0 : 3});
    ck_assert_int_eq(player_run(player, 0), PLAYER_FRAME);
    ck_assert_int_eq(samples_asked, 2);
    player_close(player);
    fclose(file);
}

static uint64_t frames_played_on_the_driver(void)
{
    FILE *file = draft_open();
    struct trace_survey survey = survey_trace(file);
    struct player *player =
        player_open(file, &survey, (struct player_options){&backend_drawing, .reads_back = true});
    ck_assert_ptr_nonnull(player);
    uint64_t frames = 0;
    while (player_run(player, 0) == PLAYER_FRAME)
        frames++;
    player_close(player);
    fclose(file);
    return frames;
}

TEST(a_surface_may_go_after_a_read_of_it_in_the_same_chunk)
{
    draft_begin();
    draft_surface(SCREEN, SIDE, SIDE, 0);
    draft_surface(OTHER, SIDE, SIDE, 0);
    DRAFT(IR_SURFACE_READ, ir_surface_read, OTHER, all, false);
    DRAFT(IR_SURFACE_DESTROY, ir_object, OTHER);
    DRAFT(IR_END_FRAME, ir_object, SCREEN);
    draft_finish();
    ck_assert_uint_eq(frames_played_on_the_driver(), 1);
}

/* Each spoiled chunk that passes is one run of the device in a long trace. */
static uint64_t draft_spoiled_chunks_that_pass(unsigned seed, int tries)
{
    static const uint8_t values[] = {0, 1, 2, 3, 4, 7, 8, 0x7F, 0x80, 0xFF};
    static uint8_t passed[DRAFT_FILE_BYTES];
    size_t size = sizeof(struct trace_header);
    uint64_t frames = 0;
    for (int i = 0; i < tries; i++) {
        draft_sound_chunk();
        for (int changes = 0; changes < 2; changes++) {
            size_t at = (size_t)rand_r(&seed) % (draft.command_bytes + draft.vertex_bytes);
            *(at < draft.command_bytes ? &draft.commands[at]
                                       : &draft.vertices[at - draft.command_bytes]) =
                values[(size_t)rand_r(&seed) % COUNT_OF(values)];
        }
        draft_finish();
        struct trace_survey survey = survey_draft();
        if (survey.problem.text[0] || survey.frame_mark != IR_PRESENT)
            continue;
        size_t records = draft.file_bytes - sizeof(struct trace_header);
        memcpy(passed + size, draft.file + sizeof(struct trace_header), records);
        size += records;
        frames += survey.frames;
    }
    memcpy(passed, draft.file, sizeof(struct trace_header));
    memcpy(draft.file, passed, draft.file_bytes = size);
    return frames;
}

TEST(what_passes_the_checker_runs_on_the_driver_without_an_error)
{
    uint64_t frames = draft_spoiled_chunks_that_pass(1, 300);
    ck_assert(frames > 50 && frames < 250);
    ck_assert_uint_eq(frames_played_on_the_driver(), frames);
    assert_nothing_logged();
}
