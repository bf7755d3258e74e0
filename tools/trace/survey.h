/* A first pass over a trace, which checks all of it and finds out what its frames are. */
#pragma once

#include "tools/trace/stream.h"

struct trace_survey {
    struct trace_problem problem;

    /* What ends a frame: IR_PRESENT if the program showed any, or else IR_END_FRAME, or else
     * IR_SURFACE_READ. With none of them it is 0, and the last change to a picture makes a frame.
     */
    enum ir_op frame_mark;
    uint64_t last_change; /* The number of that command. */
    uint64_t frames, draws;

    /* The most that any moment has. */
    int longest_side, scale, samples;
    uint64_t texture_bytes, scaled_bytes;
};

struct trace_survey survey_trace(FILE *file);

/* Whether the stream's command is the last of a frame. */
bool survey_ends_frame(const struct trace_survey *survey, const struct trace_stream *stream);
