/* The cache of compiled variants. */
#include "back_gl/variant.h"

#include <stdlib.h>

#include "back_gl/compile.h"
#include "core/base/log.h"

enum { BUCKETS = 1024 };

struct compiled {
    struct variant variant;
    GLuint program;
    int attempts;
    struct compiled *next;
};

static struct compiled *buckets[BUCKETS];

/* NULL when memory runs out. */
static struct compiled *entry_for(const struct variant *variant)
{
    struct compiled **bucket = &buckets[hash_bytes(variant, sizeof *variant) % BUCKETS];
    for (struct compiled *known = *bucket; known; known = known->next) {
        if (memcmp(&known->variant, variant, sizeof *variant) == 0)
            return known;
    }
    struct compiled *fresh = malloc(sizeof *fresh);
    if (!fresh) {
        log_error("out of memory for a shader");
        return NULL;
    }
    *fresh = (struct compiled){*variant, .next = *bucket};
    return *bucket = fresh;
}

GLuint variant_program(const struct variant *variant)
{
    struct compiled *entry = entry_for(variant);
    if (entry && !entry->program && entry->attempts < COMPILE_ATTEMPTS) {
        entry->attempts++;
        entry->program = variant_compile(variant);
    }
    return entry ? entry->program : 0;
}

void variants_close(void)
{
    for (int i = 0; i < BUCKETS; i++) {
        while (buckets[i]) {
            struct compiled *known = buckets[i];
            buckets[i] = known->next;
            glDeleteProgram(known->program);
            free(known);
        }
    }
}
