#include "tools/trace/problem.h"

#include <stdarg.h>
#include <stdio.h>

bool trace_refuse(struct trace_problem *problem, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    return false;
}

bool trace_explain(struct trace_problem *problem, const char *format, ...)
{
    struct trace_problem inner = *problem;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    size_t used = strlen(problem->text);
    snprintf(problem->text + used, sizeof problem->text - used, "%s", inner.text);
    return false;
}
