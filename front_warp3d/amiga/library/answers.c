#include "front_warp3d/amiga/library/answers.h"

static bool is_question(const ULONG *kept, const struct question *question)
{
    if (kept[-1] != question->length)
        return false;
    for (const ULONG *word = question->words; word < question->words + question->length; word++) {
        if (*word != *kept++)
            return false;
    }
    return true;
}

/* The question's slot, or the free one that it would take. Half of them are always free. */
static UWORD *find_slot(struct answers *answers, const struct question *question)
{
    ULONG hash = question->hash;
    for (ULONG index = hash ^ hash >> 7 ^ hash >> 16;; index += 33) {
        UWORD *slot = &answers->slots[index % ANSWER_SLOTS];
        if (!*slot || is_question(&answers->words[*slot], question))
            return slot;
    }
}

const ULONG *find_answer(struct answers *answers, const struct question *question)
{
    UWORD start = *find_slot(answers, question);
    return start ? &answers->words[start + question->length] : NULL;
}

ULONG *add_answer(struct answers *answers, const struct question *question, ULONG length)
{
    if (answers->count == ANSWER_SLOTS / 2 ||
        answers->used + 1 + question->length + length > ANSWER_WORDS)
        forget_answers(answers);
    ULONG *word = &answers->words[answers->used];
    *word++ = question->length;
    for (ULONG i = 0; i < question->length; i++)
        *word++ = question->words[i];
    *find_slot(answers, question) = answers->used + 1;
    answers->used += 1 + question->length + length;
    answers->count++;
    return word;
}

void forget_answers(struct answers *answers)
{
    for (ULONG i = 0; answers->count && i < ANSWER_SLOTS; i++)
        answers->slots[i] = 0;
    answers->count = answers->used = 0;
}
