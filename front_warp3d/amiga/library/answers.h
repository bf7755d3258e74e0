/* What the host has answered, by question. Both are runs of numbers. */
#pragma once

#include "front_warp3d/amiga/library/library.h"

enum { LONGEST_QUESTION = 20, ANSWER_SLOTS = 2048, ANSWER_WORDS = 12288 };

struct question {
    ULONG length, hash;
    ULONG words[LONGEST_QUESTION];
};

/* All zeros is empty. */
struct answers {
    UWORD count, used;
    UWORD slots[ANSWER_SLOTS]; /* Each is 0, or where a question starts in `words`. */
    ULONG words[ANSWER_WORDS]; /* For each, the question's length, the question and the answer. */
};

static inline void begin_question(struct question *question, ULONG first)
{
    question->length = 1;
    question->hash = question->words[0] = first;
}

static inline void add_to_question(struct question *question, ULONG word)
{
    question->words[question->length++] = word;
    question->hash += (question->hash << 5) + (word ^ word >> 16);
}

/* Tells it from every other texture, even one that had its address. Any pointer is allowed. */
static inline void add_texture_to_question(struct question *question, const W3D_Texture *texture)
{
    bool is_readable = texture && is_memory(texture, TEXTURE_SIZE);
    add_to_question(question, (ULONG)texture);
    add_to_question(question, is_readable ? texture_serial(texture) : 0);
    add_to_question(question,
                    is_readable ? (ULONG)texture->resident << 8 ^ (UWORD)texture->dirty : 0);
}

/* NULL if there is none. */
const ULONG *find_answer(struct answers *answers, const struct question *question);

/* Gives room for the answer. When the table is full, it starts afresh. */
ULONG *add_answer(struct answers *answers, const struct question *question, ULONG length);

void forget_answers(struct answers *answers);
