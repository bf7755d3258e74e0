#include "tools/trace/survey.h"

static uint64_t max_bytes(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static void note_sizes(struct trace_survey *survey, const struct trace_stream *stream)
{
    const struct ir_surface_create *surface = (const void *)(stream->command + 1);
    const struct ir_array_define *array = (const void *)(stream->command + 1);
    if (stream->command->op == IR_SURFACE_CREATE) {
        survey->longest_side =
            max_int(survey->longest_side, max_int(surface->width, surface->height));
        survey->scale = max_int(survey->scale, surface->scale);
        survey->samples = max_int(survey->samples, surface->samples);
    } else if (stream->command->op == IR_ARRAY_DEFINE && array->captures) {
        survey->longest_side = max_int(survey->longest_side, max_int(array->width, array->height));
        survey->scale = max_int(survey->scale, array->scale);
    }
    survey->texture_bytes = max_bytes(survey->texture_bytes, stream->checker.device.texture_bytes);
    survey->scaled_bytes = max_bytes(survey->scaled_bytes, stream->checker.device.scaled_bytes);
}

static void choose_frames(struct trace_survey *survey, const uint64_t pictures[IR_OP_COUNT])
{
    static const enum ir_op marks[] = {IR_PRESENT, IR_END_FRAME, IR_SURFACE_READ};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (pictures[marks[i]]) {
            survey->frame_mark = marks[i];
            survey->frames = pictures[marks[i]];
            return;
        }
    }
    survey->frames = survey->last_change != 0;
}

struct trace_survey survey_trace(FILE *file)
{
    struct trace_survey survey = {.longest_side = 1, .scale = 1, .samples = 1};
    struct trace_stream *stream = stream_open(file);
    if (!stream) {
        trace_refuse(&survey.problem, "out of memory");
        return survey;
    }

    uint64_t pictures[IR_OP_COUNT] = {0};
    for (enum trace_event event; (event = stream_next(stream)) != EVENT_END;) {
        if (event != EVENT_COMMAND)
            continue;
        note_sizes(&survey, stream);
        if (stream_picture_surface(stream)) {
            pictures[stream->command->op]++;
            survey.last_change = stream->commands;
        }
    }
    choose_frames(&survey, pictures);
    survey.draws = stream->draws;
    survey.problem = stream->problem;
    stream_close(stream);
    return survey;
}

bool survey_ends_frame(const struct trace_survey *survey, const struct trace_stream *stream)
{
    if (!survey->frame_mark)
        return stream->commands == survey->last_change;
    return stream->command->op == survey->frame_mark && stream_picture_surface(stream);
}
