/* Encoding a call by the table, and reading its reply. */
#pragma once

#include "front_rave/mac/engine/link.h"
#include "front_rave/mac/engine/loan.h"
#include "front_rave/mac/wire/calls.h"

/* The compiler reduces this to the stores that one call needs. */
__attribute__((always_inline)) static inline void encode_call(enum mac_call call,
                                                              const uintptr_t *arguments)
{
    uint32_t *at = link_message(WIRE_CALL, call, wire_call_words(call));
#pragma clang loop unroll(full)
    for (int i = 0; i < WIRE_MAX_ARGUMENTS; i++) {
        enum wire_argument kind = wire_calls[call][i];
        uint32_t words = wire_argument_words(kind);
        if (!words)
            continue;
        uintptr_t argument = *arguments++;
        if (kind == ARG_RECT_OR_NULL) {
            at[0] = argument != 0;
            *(TQARect *)(at + 1) = argument ? *(const TQARect *)argument : (TQARect){0};
        } else if (words > 1) {
            copy_word_pairs(at, (const void *)argument, words / 2);
        } else {
            *at = argument;
        }
        at += words;
    }
}

/* Both take the arguments that cross the wire: neither the engine nor an output. */
void post_call(enum mac_call call, const uintptr_t *arguments);
#define POST(name, ...) encode_call(MAC_##name, (const uintptr_t[]){__VA_ARGS__})

/* Waits for the last message's result, and meanwhile shows pictures and gives notices, which may
 * delete anything. `output` takes `output_size` bytes on success, and `loan` any pixels that are
 * lent. Both may be NULL. kQAError once the server is lost. */
TQAError await_result(void *output, uint32_t output_size, struct loan *loan);

#define ASK(name, ...) (POST(name, __VA_ARGS__), await_result(NULL, 0, NULL))
#define ASK_FOR(output, loan, name, ...) \
    (POST(name, __VA_ARGS__), await_result(output, sizeof *(output), loan))

/* How a pixel type lies in memory. */
struct pixel_block {
    uint32_t width, height, bytes;
};

/* Asks the host, once for each type. NULL for one that it does not know. */
const struct pixel_block *describe_pixels(TQAImagePixelType type);
