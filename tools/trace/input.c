#include "tools/trace/input.h"

#include <errno.h>
#include <inttypes.h>

#include "core/base/os/folder.h"
#include "core/settings/settings.h"
#include "tools/cli/command.h"

bool input_is_apart_from(const char *input, const char *output)
{
    bool is_same = files_are_one(file_describe(input), file_describe(output));
    if (is_same)
        command_fail("%s is the trace itself, and is left alone", output);
    return !is_same;
}

bool input_open(struct trace_input *input, const char *path)
{
    /* Asked first, since opening a pipe would wait for its writer. */
    enum file_kind kind = file_describe(path).kind;
    if (kind == FILE_FOLDER || kind == FILE_SPECIAL) {
        command_fail("%s is not an ordinary file", path);
        return false;
    }
    if (!input_is_apart_from(path, setting_text(SETTING_LOG_FILE)) ||
        !input_is_apart_from(path, "/dev/stdout"))
        return false;
    *input = (struct trace_input){path, .file = fopen(path, "rb")};
    if (!input->file) {
        command_fail("cannot open %s: %s", path, strerror(errno));
        return false;
    }
    input->survey = survey_trace(input->file);
    return true;
}

void input_close(struct trace_input *input)
{
    fclose(input->file);
}

bool input_report(const struct trace_input *input, bool rest_is_needed)
{
    const struct trace_survey *survey = &input->survey;
    if (!survey->problem.text[0])
        return true;

    bool is_error = rest_is_needed && trace_is_refused(&survey->problem);
    char before[64] = "";
    if (survey->frame_mark)
        snprintf(before, sizeof before, "; the last whole frame is %" PRIu64, survey->frames);
    command_fail("%s%s: offset %" PRIu64 ": %s%s", is_error ? "" : "warning: ", input->path,
                 survey->problem.offset, survey->problem.text, before);
    return !is_error;
}

bool input_reaches(const struct trace_input *input, const char *unit, int number, uint64_t count)
{
    if ((uint64_t)number > count)
        command_fail("%s has no %s %d; it has %" PRIu64, input->path, unit, number, count);
    return (uint64_t)number <= count;
}

bool input_has_picture(const struct trace_input *input)
{
    if (input->survey.frames == 0)
        command_fail("%s holds no picture: its program drew nothing", input->path);
    return input->survey.frames > 0;
}

struct player_options input_player_options(void)
{
    return (struct player_options){
        &backend_drawing,
        .scale = setting_is_given(SETTING_SCALE) ? setting(SETTING_SCALE) : 0,
        .samples = setting_is_given(SETTING_MSAA) ? max_int(setting(SETTING_MSAA), 1) : 0,
    };
}
