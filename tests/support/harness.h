/* Check tests that register themselves. Each file is one test case, named by its stem, so
 * `CK_RUN_CASE=fog program` runs fog.c alone.
 *
 * The tests of a program share one process, since starting a driver for each would cost more than
 * the tests; `CK_FORK=yes` gives each its own. Each must destroy what it makes. The harness
 * withdraws the options that a test set, and fails one that logs an error without looking at the
 * log. */
#pragma once

#include <check.h>
#include <triptych/triptych.h>

#include "core/base/util.h"
#include "tests/support/checks.h"
#include "tests/support/colors.h"
#include "tests/support/messages.h"
#include "tests/support/options.h"

void harness_add_test(const TTest *test, int count);
void harness_add_fixture(const char *file, SFun setup, SFun teardown);

/* Runs the body `count` times, with `_i` counting from 0. */
#define TEST_EACH(name, count)                                       \
    static void name(int _i);                                        \
    __attribute__((constructor)) static void name##_add(void)        \
    {                                                                \
        static const TTest test = {#name, name, __FILE__, __LINE__}; \
        harness_add_test(&test, (int)(count));                       \
    }                                                                \
    static void name(int _i CK_ATTRIBUTE_UNUSED)

#define TEST(name) TEST_EACH(name, 1)

/* Runs around each test of this file. Either may be NULL. */
#define FIXTURE(setup, teardown)                               \
    __attribute__((constructor)) static void fixture_add(void) \
    {                                                          \
        harness_add_fixture(__FILE__, setup, teardown);        \
    }

/* A path in a folder of this program's own, which is emptied at exit. It stays valid for the next
 * three calls. */
const char *scratch_path(const char *name);
