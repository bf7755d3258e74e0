#pragma once

#define GLFW_INCLUDE_NONE
#include <GLFW/glfw3.h>
#include <stddef.h>

static inline const char *glfw_last_error(void)
{
    const char *why = NULL;
    glfwGetError(&why);
    return why ? why : "GLFW has failed";
}
