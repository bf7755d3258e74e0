/* A trace that the user has named, for the commands that take one. They print why they fail. */
#pragma once

#include "tools/trace/player.h"

struct trace_input {
    const char *path;
    FILE *file;
    struct trace_survey survey;
};

/* False only if the file cannot be opened; what is wrong inside it is in the survey. */
bool input_open(struct trace_input *input, const char *path);
void input_close(struct trace_input *input);

/* False, with a message, if writing to `output` would change the trace at `input`. */
bool input_is_apart_from(const char *input, const char *output);

/* Prints the survey's problem, if any: as a warning if the trace is only cut short or the caller
 * can do without the rest, and otherwise as an error, which gives false. */
bool input_report(const struct trace_input *input, bool rest_is_needed);

/* False, with a message, if the frame or draw of this number lies past the survey's `count`. */
bool input_reaches(const struct trace_input *input, const char *unit, int number, uint64_t count);

bool input_has_picture(const struct trace_input *input);

/* For drawing at the `scale` and `msaa` settings where the user has given them. */
struct player_options input_player_options(void);
