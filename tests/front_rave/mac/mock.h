/* A Mac with no processor: memory, the five services, and C functions for the guest's code. */
#pragma once

#include <ATIRave.h>
#include <RAVESystem.h>
#include <stdbool.h>
#include <stddef.h>
#include <triptych/mac.h>

/* The first half of memory is the test's, and the second the bridge's. */
enum { MOCK_SIZE = 1 << 20, WILD = 0x7F000000 };

struct mock {
    tp_mac *bridge;
    struct tp_mac_host host;
    uint32_t engine;
    double f1;

    int live_blocks;
    int allocations_left; /* Negative for no limit. */
    int dirty_count, dirty[4];
};

extern struct mock mock;

void mock_open(void);

/* Aborts if the bridge has not given all its memory back. */
void mock_close(void);

uint32_t peek(uint32_t address, unsigned bytes);
void poke(uint32_t address, unsigned bytes, uint32_t value);

/* These give an address in the test's half. */
uint32_t room(uint32_t size);
uint32_t put_numbers(const uint32_t *numbers, size_t count, unsigned bytes);
uint32_t put_floats(const float *floats, size_t count);

#define LIST(type, ...) (const type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__}) / sizeof(type)
#define WORDS(...) put_numbers(LIST(uint32_t, __VA_ARGS__), 4)
#define SHORTS(...) put_numbers(LIST(uint32_t, __VA_ARGS__), 2)
#define FLOATS(...) put_floats(LIST(float, __VA_ARGS__))

/* A GDHandle for a screen of packed rows. */
uint32_t put_gdevice(uint32_t pixels, uint32_t width, uint32_t height, uint32_t depth);

typedef uint32_t (*guest_function)(const uint32_t arguments[5]);

/* A transition vector that the mock's `call` service runs. */
uint32_t put_function(guest_function function);

uint32_t number_of(const char *name);

#define CALL(name, ...) \
    tp_mac_dispatch(mock.bridge, number_of(#name), (const uint32_t[8]){__VA_ARGS__}, &mock.f1)
