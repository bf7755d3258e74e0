#include "tools/trace/listing.h"

#include <inttypes.h>

#include "tools/trace/describe.h"

enum total { DRAWS, TRIANGLES, STATES, TEXTURE_BYTES, SURFACE_BYTES, READBACKS, TOTAL_COUNT };

struct listing {
    FILE *out;
    const struct trace_survey *survey;
    struct listing_options options;
    struct trace_stream *stream;
    uint64_t frame;
    uint64_t in_frame[TOTAL_COUNT], in_trace[TOTAL_COUNT];
};

static void print_totals(FILE *out, const uint64_t totals[TOTAL_COUNT])
{
    static const char *const names[TOTAL_COUNT] = {
        "draws", "triangles", "states", "texture_bytes", "surface_bytes", "readbacks",
    };
    for (int i = 0; i < TOTAL_COUNT; i++)
        fprintf(out, " %s=%" PRIu64, names[i], totals[i]);
    fputc('\n', out);
}

static void add(struct listing *listing, enum total total, uint64_t amount)
{
    listing->in_frame[total] += amount;
    listing->in_trace[total] += amount;
}

static void count(struct listing *listing, const struct ir_header *command)
{
    if (command->op == IR_DRAW) {
        add(listing, DRAWS, 1);
        add(listing, TRIANGLES, ((const struct ir_draw *)(command + 1))->vertex_count / 3);
    } else if (command->op == IR_ARRAY_WRITE) {
        add(listing, TEXTURE_BYTES, command->size - sizeof(struct ir_array_write));
    } else if (command->op == IR_SURFACE_WRITE) {
        add(listing, SURFACE_BYTES, command->size - sizeof(struct ir_surface_write));
    }
    add(listing, STATES, command->op == IR_SET_STATE);
    add(listing, READBACKS, command->op == IR_SURFACE_READ);
}

static bool is_chosen(const struct listing *listing)
{
    return !listing->options.frame || (uint64_t)listing->options.frame == listing->frame;
}

static void list_command(struct listing *listing)
{
    const struct trace_stream *stream = listing->stream;
    count(listing, stream->command);
    if (is_chosen(listing) && !listing->options.totals_only) {
        describe_command(listing->out, stream);
        if (listing->options.vertices && stream->command->op == IR_DRAW)
            describe_vertices(listing->out, stream);
    }
    if (!survey_ends_frame(listing->survey, stream))
        return;

    if (is_chosen(listing)) {
        fprintf(listing->out, "frame %" PRIu64 ":", listing->frame);
        print_totals(listing->out, listing->in_frame);
    }
    listing->frame++;
    memset(listing->in_frame, 0, sizeof listing->in_frame);
}

static void list_event(struct listing *listing, enum trace_event event)
{
    const struct trace_start *start = &listing->stream->start;
    if (event == EVENT_COMMAND) {
        list_command(listing);
    } else if (event == EVENT_START && is_chosen(listing)) {
        fprintf(listing->out,
                "start: version=%u release=\"%s\" program=\"%s\" driver=\"%s\" scale=%d "
                "samples=%d\n",
                listing->stream->reader.version, start->release, start->program, start->driver,
                start->scale, start->samples);
    } else if (is_chosen(listing)) {
        fputs("stop\n", listing->out);
    }
}

bool listing_print(FILE *out, FILE *trace, const struct trace_survey *survey,
                   struct listing_options options)
{
    struct listing listing = {out, survey, options, stream_open(trace), .frame = 1};
    if (!listing.stream)
        return false;
    for (enum trace_event event; (!options.frame || listing.frame <= (uint64_t)options.frame) &&
                                 (event = stream_next(listing.stream)) != EVENT_END;)
        list_event(&listing, event);

    if (!options.frame && listing.stream->commands) {
        fprintf(out, "total: frames=%" PRIu64, survey->frames);
        print_totals(out, listing.in_trace);
    }
    stream_close(listing.stream);
    return true;
}
