#include "scratch.h"

scratch_memory scratch;
