/* Reads, lists and plays one input. One that starts with the signature is a trace file. Any other
 * is a run of chunks, so that changes need not get past the checksums: for each, the sizes of its
 * commands and its vertices in two bytes each, then those. A size of 0 restarts the device.
 *
 * With FUZZ_ON_DRIVER set, small traces run on OpenGL, which is far slower. */
#include <stdlib.h>

#include "tests/support/inputs.h"
#include "tests/trace/draft.h"
#include "tools/trace/listing.h"
#include "tools/trace/player.h"

enum { MOST_INPUT_BYTES = 1 << 16, MOST_CHUNKS = 64, MOST_IMAGE_BYTES = 1 << 20 };

/* A back-end that touches whatever a driver would, for the sanitizers to see. */
static struct ir_surface_create surfaces[IR_MAX_SURFACES];
static volatile uint32_t checksum;
static void *pixels;

static bool probe_open(const struct backend_options *options, struct backend_info *info)
{
    return backend_null.open(options, info);
}

static void probe_execute(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    checksum = hash_bytes(chunk->commands, chunk->command_bytes) +
               hash_bytes(chunk->vertices, chunk->vertex_bytes);
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));) {
        const struct ir_surface_create *create = (const void *)(header + 1);
        const struct ir_surface_read *read = (const void *)(header + 1);
        const struct ir_draw *draw = (const void *)(header + 1);
        if (header->op == IR_SURFACE_CREATE)
            surfaces[create->surface] = *create;
        if (header->op == IR_DRAW &&
            draw->offset + draw->vertex_count * ir_vertex_stride(IR_ATTRIBUTES_ALWAYS) >
                chunk->vertex_bytes)
            abort();
        if (header->op == IR_SURFACE_READ) {
            int scale = read->at_scale ? surfaces[read->surface].scale : 1;
            free(pixels);
            reply->pixels = pixels =
                calloc(rect_area(rect_scale(read->area, scale)) + 1, sizeof(rgba8));
        }
    }
}

static void probe_close(void)
{
}

static const struct backend probe = {probe_open, probe_execute, probe_close};

static void draft_chunks(const uint8_t *data, size_t size)
{
    draft_begin();
    for (int chunks = 0; size >= 4 && chunks < MOST_CHUNKS; chunks++) {
        size_t commands = (size_t)min_int(data[0] | data[1] << 8, (int)size - 4);
        size_t vertices = (size_t)min_int(data[2] | data[3] << 8, (int)(size - 4 - commands));
        if (commands)
            draft_record(TRACE_CHUNK, data + 4, commands, data + 4 + commands, vertices);
        else
            draft_start_device();
        data += 4 + commands + vertices;
        size -= 4 + commands + vertices;
    }
}

/* Whatever the survey has counted must play. */
static void play(FILE *file, const struct trace_survey *survey)
{
    const struct backend *backend = getenv("FUZZ_ON_DRIVER") ? &backend_drawing : &probe;
    struct player *player =
        player_open(file, survey, (struct player_options){backend, .reads_back = true});
    for (uint64_t frame = 0; player && frame < survey->frames; frame++) {
        int width;
        int height;
        rgba8 *picture =
            player_run(player, 0) == PLAYER_FRAME ? player_picture(player, &width, &height) : NULL;
        if (!picture)
            abort();
        free(picture);
    }
    player_close(player);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size > MOST_INPUT_BYTES)
        return 0;
    if (size > 0 && data[0] == (uint8_t)TRACE_SIGNATURE[0])
        memcpy(draft.file, data, draft.file_bytes = size);
    else
        draft_chunks(data, size);

    FILE *file = draft_open();
    FILE *nowhere = fopen("/dev/null", "w");
    struct trace_survey survey = survey_trace(file);
    listing_print(nowhere, file, &survey, (struct listing_options){.vertices = size % 8 == 0});
    uint64_t growth = (uint64_t)survey.scale * (uint64_t)survey.scale;
    if (survey.frames && survey.texture_bytes + survey.scaled_bytes * growth <= MOST_IMAGE_BYTES)
        play(file, &survey);
    fclose(nowhere);
    fclose(file);
    return 0;
}
