/* Sorting as its definition has it: each sample keeps its transparent fragments, and blends them
 * from the farthest to the nearest. */
#include <stdlib.h>

#include "tools/conform/reference/stages.h"

/* Fragments of one plane differ by less. */
#define SAME_DEPTH 1e-6

static double middle_of(struct range range)
{
    return (range.low + range.high) / 2;
}

void layers_add(struct reference *reference, struct sample *sample, const struct layer *layer)
{
    struct layer *kept = scene_allocate(&reference->target, sizeof *kept);
    if (!kept)
        return;
    struct layer **link = &sample->layers;
    while (*link && middle_of((*link)->depth) > middle_of(layer->depth) - SAME_DEPTH)
        link = &(*link)->next;
    *kept = *layer;
    kept->next = *link;
    *link = kept;
    reference->has_layers = true;
}

void layers_resolve(struct reference *reference)
{
    const struct scene_target_desc *desc = &reference->target.desc;
    int scale = reference->options.scale;
    size_t count = reference->has_layers ? (size_t)desc->width * desc->height * scale * scale : 0;
    for (struct sample *sample = reference->samples; count--; sample++) {
        while (sample->layers) {
            struct layer *layer = sample->layers;
            sample->layers = layer->next;
            merge_layer(reference, sample, layer);
            free(layer);
        }
    }
    reference->has_layers = false;
}
