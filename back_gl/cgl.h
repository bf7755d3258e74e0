/* CGL's functions. Apple's libraries are loaded by name and declared by us, so that Triptych builds
 * with no SDK. */
#pragma once

#include "back_gl/gl.h"

#define FRAMEWORK(name) "/System/Library/Frameworks/" name ".framework/" name

/* Those that give an int give 0 on success. */
extern struct cgl_functions {
    int (*ChoosePixelFormat)(const int *attributes, void **format, int *screens);
    int (*DestroyPixelFormat)(void *format);
    void *(*GetPixelFormat)(void *context);
    int (*CreateContext)(void *format, void *shared, void **context);
    int (*DestroyContext)(void *context);
    void *(*GetCurrentContext)(void);
    int (*SetCurrentContext)(void *context);
} cgl;

/* Fills `cgl`. */
bool cgl_load(void);

GLADapiproc cgl_find_function(const char *name);
