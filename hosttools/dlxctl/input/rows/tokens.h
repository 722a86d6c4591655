/* The tokens of a list as JSON, Python, C, MATLAB and their like write it. */
#ifndef DLXCTL_TOKENS_H
#define DLXCTL_TOKENS_H

#include "format/span.h"

typedef enum {
    TOKEN_END,
    TOKEN_OPEN, /* any kind of bracket, with the name of a function or a type before it */
    TOKEN_CLOSE,
    TOKEN_WORD,
    TOKEN_STRING, /* with its quotes */
    TOKEN_KEY,    /* a word, a string or a tuple that has ':' or '=' after it */
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_NEW_LINE,
} token_kind;

typedef struct {
    token_kind kind;
    span text;
} token;

typedef struct {
    span rest;
    unsigned line;
    bool hash_is_comment;
} scanner;

/* Skips blanks and comments. With `tuples`, (1, 2) is one word. */
token token_take(scanner *s, bool tuples);

#endif
