/* Tests that register themselves, for Windows, where Check is not to be had. They share a process,
 * and one fails if it leaves an error in the log that it did not expect.
 *
 * Usage: PROGRAM [PART_OF_A_FILE_OR_TEST_NAME] */
#pragma once

#include <windows.h>

#include "front_cif/win32/imports.h"

void harness_add(const char *file, const char *name, void (*body)(void));

#define TEST(name)                                            \
    static void name(void);                                   \
    __attribute__((constructor)) static void name##_add(void) \
    {                                                         \
        harness_add(__FILE__, #name, name);                   \
    }                                                         \
    static void name(void)

/* Runs when the test ends, however it ends; the last one given runs first. */
void at_test_end(void (*clean_up)(void));

/* Sets a setting, by its name in the environment, until the test ends. */
void use_setting(const char *name, const char *value);

/* What has been logged since the last call. It lasts until the next. */
const char *take_log(void);

struct place {
    const char *file;
    int line;
};

#define HERE ((struct place){__FILE__, __LINE__})

PRINTF_LIKE(2, 3) _Noreturn void fail_at(struct place place, const char *format, ...);

static inline void expect_at(struct place place, const char *text, bool holds)
{
    if (!holds)
        fail_at(place, "%s", text);
}

static inline void expect_equal_at(struct place place, const char *text, uint32_t got,
                                   uint32_t expected)
{
    if (got != expected)
        fail_at(place, "%s is 0x%X, not 0x%X", text, got, expected);
}

void expect_refusal_at(struct place place, const char *text, uint32_t got, uint32_t expected);

#define EXPECT(condition) expect_at(HERE, #condition, condition)
#define EXPECT_EQUAL(got, expected) \
    expect_equal_at(HERE, #got, (uint32_t)(got), (uint32_t)(expected))
#define EXPECT_OK(call) expect_equal_at(HERE, #call, (uint32_t)(call), 0)

/* The call gives this code, and one line in the log. */
#define EXPECT_REFUSAL(call, code) \
    expect_refusal_at(HERE, #call, (uint32_t)(call), (uint32_t)(code))

/* Handles window messages for a moment. False once the wait that began at `start` has been long. */
bool keep_waiting(DWORD start);

#define WAIT_UNTIL(condition)                              \
    for (DWORD wait_start = GetTickCount(); !(condition);) \
    expect_at(HERE, "waited in vain for " #condition, keep_waiting(wait_start))

/* From 0 to `limit` - 1. Each test sees the same sequence. */
uint32_t random_below(uint32_t limit);

/* The path of a file beside the program. It lasts until the next call. */
const char *beside_program(const char *name);

/* Starts a program that is beside this one. */
HANDLE start_program(const char *file, const char *arguments);

/* Whether this process is one that a test started, to run that test's other half. */
bool is_child(void);

/* Waits for a program to end. */
DWORD exit_status(HANDLE process);

any_function real_function(const char *module, const char *name);

/* A function of a module that is loaded, bypassing the program's imports and its GetProcAddress. */
#define REAL(module, name) ((__typeof__(&(name)))real_function(module, #name))

/* Makes ati3dcif.dll call a stand-in for a function of Windows', until the test ends. */
void stand_in(struct redirection redirection);

#define STAND_IN(library, name, function) \
    stand_in((struct redirection)REDIRECT(library, name, function))

/* True in a child, which is to run the rest of the test. In the parent, starts that child, with any
 * settings that have been made, and expects it to pass. */
bool is_in_own_process(const char *test);
