#include "tools/trace/player.h"

#include <stdlib.h>

#include "core/base/log.h"
#include "core/device.h"
#include "core/pixels/sheet.h"

struct player {
    const struct trace_survey *survey;
    struct player_options options;
    struct backend_info driver;
    int largest_scale; /* One for all, so that a colour surface and its depth stay a pair. */
    struct trace_stream *stream;

    struct ir_chunk pending; /* Commands that are checked and adapted, but have not run. */
    bool has_pending_read;
    struct ir_reply reply;
    bool has_surface[IR_MAX_SURFACES], has_array[IR_MAX_ARRAYS];
    uint32_t latest_surface;
    struct ir_present view;
};

/* --- Quality --- */

static int scale_for(const struct player *player, int recorded)
{
    return min_int(player->options.scale ? player->options.scale : recorded, player->largest_scale);
}

/* A surface with more samples than the setting gave has them because its program asked. */
static int samples_for(const struct player *player, int recorded)
{
    int wanted = player->options.samples;
    if (!wanted || recorded > player->stream->start.samples)
        wanted = max_int(wanted, recorded);
    /* A driver may round other counts differently for colour and for depth. */
    return 1 << log2_int((uint32_t)min_int(wanted, player->driver.max_samples));
}

static bool settle_quality(struct player *player)
{
    const struct trace_survey *survey = player->survey;
    int wanted_scale = player->options.scale ? player->options.scale : survey->scale;
    int wanted_samples = player->options.samples ? player->options.samples : survey->samples;
    player->largest_scale =
        clamp_int(player->driver.max_size / survey->longest_side, 1, wanted_scale);
    if (player->largest_scale < wanted_scale) {
        log_warning("scale is lowered from %d to %d, to fit the driver's limit", wanted_scale,
                    player->largest_scale);
    }
    if (player->driver.max_samples < wanted_samples) {
        log_warning("msaa is lowered from %d to %d, the most that the driver offers",
                    wanted_samples, player->driver.max_samples);
    }

    int samples = min_int(max_int(wanted_samples, survey->samples), player->driver.max_samples);
    int growth = player->largest_scale * player->largest_scale * samples;
    uint64_t bytes = survey->texture_bytes + survey->scaled_bytes * (uint64_t)growth;
    if (bytes > TRACE_MAX_IMAGE_BYTES) {
        log_error("the trace's images need %llu MiB at scale %d, and the limit is %llu MiB",
                  (unsigned long long)bytes >> 20, player->largest_scale,
                  (unsigned long long)TRACE_MAX_IMAGE_BYTES >> 20);
    }
    return bytes <= TRACE_MAX_IMAGE_BYTES;
}

struct player *player_open(FILE *file, const struct trace_survey *survey,
                           struct player_options options)
{
    struct player *player = calloc(1, sizeof *player);
    struct trace_stream *stream = player ? stream_open(file) : NULL;
    if (!stream)
        log_error("out of memory");
    struct backend_options backend_options = device_options();
    if (!stream || !options.backend->open(&backend_options, &player->driver)) {
        stream_close(stream);
        free(player);
        return NULL;
    }
    player->survey = survey;
    player->options = options;
    player->stream = stream;
    if (settle_quality(player))
        return player;
    player_close(player);
    return NULL;
}

void player_close(struct player *player)
{
    if (player) {
        player->options.backend->close();
        stream_close(player->stream);
    }
    free(player);
}

/* --- Running --- */

bool player_execute(struct player *player, enum ir_op op, const void *body, size_t size)
{
    struct {
        struct ir_header header;
        struct ir_look longest_body;
    } command = {.header = {op, (uint32_t)size}};
    memcpy(&command.longest_body, body, size);
    struct ir_chunk chunk = {(const uint8_t *)&command, sizeof command.header + size, NULL, 0};
    player->options.backend->execute(&chunk, &player->reply);
    return !player->reply.failed;
}

static bool run_pending(struct player *player)
{
    if (player->pending.command_bytes)
        player->options.backend->execute(&player->pending, &player->reply);
    player->pending = (struct ir_chunk){0};
    player->has_pending_read = false;
    return !player->reply.failed;
}

/* The back-end stays open from one run of the program's device to the next, and so its window. */
static void start_afresh(struct player *player)
{
    for (uint32_t number = 0; number < IR_MAX_SURFACES; number++) {
        if (player->has_surface[number])
            player_execute(player, IR_SURFACE_DESTROY, &number, sizeof number);
        player->has_surface[number] = false;
    }
    for (uint32_t number = 0; number < IR_MAX_ARRAYS; number++) {
        if (player->has_array[number])
            player_execute(player, IR_ARRAY_DESTROY, &number, sizeof number);
        player->has_array[number] = false;
    }
    player_execute(player, IR_SET_STIPPLE, &(struct ir_stipple){0}, sizeof(struct ir_stipple));
}

/* A chunk may be run in pieces, each with its own vertices only. */
static void take_vertices(struct player *player, struct ir_draw *draw)
{
    const struct trace_checker *checker = &player->stream->checker;
    if (!player->pending.vertices)
        player->pending.vertices = checker->vertices + draw->offset;
    size_t skipped = (size_t)(player->pending.vertices - checker->vertices);
    draw->offset -= (uint32_t)skipped;
    player->pending.vertex_bytes = checker->used_vertex_bytes - skipped;
}

/* Fits a command to this replay. False for one that is not to run. */
static bool adapt(struct player *player, enum ir_op op, void *body)
{
    struct ir_surface_create *surface = body;
    struct ir_array_define *array = body;
    switch (op) {
    case IR_SURFACE_CREATE:
        surface->scale = scale_for(player, surface->scale);
        surface->samples = samples_for(player, surface->samples);
        player->has_surface[surface->surface] = true;
        return true;
    case IR_ARRAY_DEFINE:
        array->scale = array->captures ? scale_for(player, array->scale) : 1;
        player->has_array[array->array] = true;
        return true;
    case IR_DRAW:
        take_vertices(player, body);
        return true;
    case IR_SURFACE_READ:
        return player->options.reads_back;
    case IR_WINDOW_OPEN:
    case IR_WINDOW_CLOSE:
    case IR_PRESENT:
    case IR_SET_LOOK:
    case IR_SURFACE_SHARE:
        return false;
    default:
        return true;
    }
}

static bool take_command(struct player *player)
{
    struct ir_header *command = player->stream->command;
    /* A back-end reads at the end of a chunk, when the surface must still be the one checked. */
    bool replaces = command->op == IR_SURFACE_CREATE || command->op == IR_SURFACE_DESTROY;
    if (replaces && player->has_pending_read && !run_pending(player))
        return false;
    if (!adapt(player, command->op, command + 1))
        return run_pending(player);
    player->has_pending_read |= command->op == IR_SURFACE_READ;
    if (!player->pending.commands)
        player->pending.commands = (const uint8_t *)command;
    player->pending.command_bytes += sizeof *command + command->size;
    return !stream_is_at_chunk_end(player->stream) || run_pending(player);
}

static void choose_view(struct player *player)
{
    const struct ir_header *command = player->stream->command;
    const struct ir_surface_create *surface =
        stream_surface(player->stream, player->latest_surface);
    struct rect all = bounds_of_surface(surface);
    if (command->op == IR_PRESENT) {
        memcpy(&player->view, command + 1, sizeof player->view);
    } else {
        player->view = (struct ir_present){
            .width = surface->width,
            .height = surface->height,
            .panel_count = surface->width && !is_depth_surface(surface),
            .panels = {{surface->surface, all, all}},
        };
    }
}

enum player_stop player_run(struct player *player, uint64_t last_draw)
{
    struct trace_stream *stream = player->stream;
    for (enum trace_event event; (event = stream_next(stream)) != EVENT_END;) {
        if (event == EVENT_START)
            start_afresh(player);
        if (event != EVENT_COMMAND)
            continue;

        if (stream_picture_surface(stream))
            player->latest_surface = stream_picture_surface(stream);
        bool is_last_draw = stream->command->op == IR_DRAW && stream->draws == last_draw;
        bool stops = is_last_draw || survey_ends_frame(player->survey, stream);
        if (!take_command(player) || (stops && !run_pending(player)))
            return PLAYER_FAILED;
        if (stops) {
            choose_view(player);
            return is_last_draw ? PLAYER_DRAW : PLAYER_FRAME;
        }
    }
    player->pending = (struct ir_chunk){0};
    player->view.panel_count = 0;
    return PLAYER_END;
}

/* --- Looking --- */

const struct ir_present *player_view(const struct player *player)
{
    return &player->view;
}

bool player_wait(struct player *player)
{
    struct ir_surface_read read = {player->view.panels[0].surface, {0, 0, 1, 1}, .at_scale = true};
    return player_execute(player, IR_SURFACE_READ, &read, sizeof read);
}

static int scale_of_panel(const struct player *player, const struct ir_panel *panel)
{
    return scale_for(player, stream_surface(player->stream, panel->surface)->scale);
}

int player_scale(const struct player *player)
{
    return scale_of_panel(player, &player->view.panels[0]);
}

static struct rect image_of_panel(const struct player *player, const struct ir_panel *panel)
{
    return rect_scale(panel->from, scale_of_panel(player, panel));
}

/* The overlay comes after them, and lies on top. */
static uint32_t panels_side_by_side(const struct ir_present *view)
{
    uint32_t count = view->panel_count > 0;
    while (count < view->panel_count &&
           view->panels[count].to.left >= view->panels[count - 1].to.right)
        count++;
    return count;
}

static bool paste(struct player *player, const struct ir_panel *panel, struct sheet *sheet)
{
    struct ir_surface_read read = {panel->surface, panel->from, .at_scale = true};
    struct rect image = image_of_panel(player, panel);
    return player_execute(player, IR_SURFACE_READ, &read, sizeof read) && player->reply.pixels &&
           sheet_paste(sheet, player->reply.pixels, rect_width(image), rect_height(image));
}

rgba8 *player_picture(struct player *player, int *width, int *height)
{
    const struct ir_panel *panels = player->view.panels;
    uint32_t count = panels_side_by_side(&player->view);
    struct sheet sheet = {0};
    for (uint32_t i = 0; i < count; i++) {
        struct rect image = image_of_panel(player, &panels[i]);
        sheet_plan(&sheet, rect_width(image), rect_height(image));
    }
    *width = sheet.width;
    *height = sheet.height;

    size_t pixels = (size_t)sheet.width * (size_t)sheet.height;
    bool whole = pixels > 0 && pixels <= TRACE_MAX_PICTURE_PIXELS;
    for (uint32_t i = 0; whole && i < count; i++)
        whole = paste(player, &panels[i], &sheet);
    if (whole)
        return sheet.pixels;
    log_error("there is no picture here, or no room for one of %dx%d", *width, *height);
    free(sheet.pixels);
    return NULL;
}
