/* The source of a library that only points to another's names. C forbids an empty file. */
typedef int nothing;
