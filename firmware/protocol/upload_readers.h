/* The readers of the two formats. Each gives the intake a line of a problem. */
#ifndef DLXFW_UPLOAD_READERS_H
#define DLXFW_UPLOAD_READERS_H

#include "format/span.h"

void upload_text_line(span line);
void upload_packed_line(span line);

#endif
