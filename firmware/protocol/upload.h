/* Receiving a problem: the lines from `problem` or `matrix` up to the one that holds only ".".
 *
 * The first fault is reported at once, as the command's one err, and the remaining lines are
 * skipped. The arena holds a problem only once the last line has been accepted.
 */
#ifndef DLXFW_UPLOAD_H
#define DLXFW_UPLOAD_H

#include "protocol/line.h"
#include "protocol/workspace.h"

typedef enum {
    UPLOAD_IDLE,
    UPLOAD_READING,
    UPLOAD_SKIPPING,
} upload_phase;

upload_phase upload_current_phase(void);
void upload_begin(workspace_content format);
void upload_accept(line_event event, span line);
void upload_abandon(void);

#endif
