/* The cache of compiled variants. */
#include "back_gl/variant.h"

#include <stdlib.h>

enum { BUCKETS = 1024 };

struct compiled {
    struct variant variant;
    GLuint program;
    struct compiled *next;
};

static struct compiled *buckets[BUCKETS];

GLuint variant_program(const struct variant *variant)
{
    struct compiled **bucket = &buckets[hash_bytes(variant, sizeof *variant) % BUCKETS];
    for (const struct compiled *known = *bucket; known; known = known->next) {
        if (memcmp(&known->variant, variant, sizeof *variant) == 0)
            return known->program;
    }

    struct compiled *fresh = malloc(sizeof *fresh);
    if (!fresh)
        return 0;
    *fresh = (struct compiled){*variant, variant_compile(variant), *bucket};
    *bucket = fresh;
    return fresh->program;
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
