/* The cache of compiled variants. */
#include "back_gl/variant.h"

#include <stdlib.h>

#include "back_gl/compile.h"
#include "back_gl/shader_list.h"
#include "core/base/budget.h"
#include "core/base/log.h"

/* A driver does not tell what a program costs it; this is about what llvmpipe takes. Compiling is
 * dear, so programs give way only to each other, beyond their share of the budget. */
enum { BUCKETS = 1024, PROGRAM_BYTES = 256 << 10, SHARE_OF_BUDGET = 4, FEWEST_PROGRAMS = 16 };

struct compiled {
    struct variant variant;
    GLuint program;
    int attempts;
    uint64_t last_use;
    struct compiled *next;
};

static struct cache {
    struct compiled *buckets[BUCKETS];
    uint64_t count, uses;
} cache;

/* OpenGL keeps a program, and its name, for as long as it is the current one. */
static void drop(struct compiled **link)
{
    struct compiled *entry = *link;
    *link = entry->next;
    glDeleteProgram(entry->program);
    free(entry);
    cache.count--;
    budget_add_cache(-PROGRAM_BYTES);
}

static void drop_oldest(void)
{
    struct compiled **oldest = NULL;
    for (int i = 0; i < BUCKETS; i++) {
        for (struct compiled **link = &cache.buckets[i]; *link; link = &(*link)->next) {
            if (!oldest || (*link)->last_use < (*oldest)->last_use)
                oldest = link;
        }
    }
    if (oldest)
        drop(oldest);
}

/* NULL when memory runs out. */
static struct compiled *entry_for(const struct variant *variant)
{
    struct compiled **bucket = &cache.buckets[hash_bytes(variant, sizeof *variant) % BUCKETS];
    for (struct compiled *known = *bucket; known; known = known->next) {
        if (memcmp(&known->variant, variant, sizeof *variant) == 0)
            return known;
    }
    while (cache.count >= FEWEST_PROGRAMS &&
           cache.count * PROGRAM_BYTES >= budget_bytes() / SHARE_OF_BUDGET)
        drop_oldest();
    struct compiled *fresh = malloc(sizeof *fresh);
    if (!fresh) {
        log_error("out of memory for a shader");
        return NULL;
    }
    *fresh = (struct compiled){*variant, .next = *bucket};
    cache.count++;
    budget_add_cache(PROGRAM_BYTES);
    return *bucket = fresh;
}

GLuint variant_program(const struct variant *variant)
{
    struct compiled *entry = entry_for(variant);
    if (!entry)
        return 0;
    entry->last_use = ++cache.uses;
    if (!entry->program && entry->attempts < COMPILE_ATTEMPTS) {
        entry->attempts++;
        entry->program = variant_compile(variant);
        if (entry->program)
            shader_list_add(&(struct shader_name){SHADER_VARIANT, .variant = *variant});
    }
    return entry->program;
}

void variants_close(void)
{
    for (int i = 0; i < BUCKETS; i++) {
        while (cache.buckets[i])
            drop(&cache.buckets[i]);
    }
    cache.uses = 0;
}
