#include "tests/support/shell.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

#include "tests/support/harness.h"

static char output[1 << 18];

int run(const char *format, ...)
{
    char command[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);

    char script[4096];
    snprintf(script, sizeof script, "exec 2>&1; cd '%s' && PATH=\"$(dirname '%s'):$PATH\" && %s",
             scratch_path(""), TRIPTYCH_COMMAND, command);
    FILE *pipe = popen(script, "r");
    ck_assert_ptr_nonnull(pipe);
    output[fread(output, 1, sizeof output - 1, pipe)] = '\0';
    int status = pclose(pipe);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

const char *run_output(void)
{
    return output;
}

void assert_ran(int actual, int expected, const char *text, const char *file, int line)
{
    ck_assert_msg(actual == expected && (text[0] ? strstr(output, text) != NULL : !output[0]),
                  "%s:%d: expected status %d and \"%s\", but got %d and \"%.1000s\"", file, line,
                  expected, text, actual, output);
}
