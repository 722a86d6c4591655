#include "device/baud.h"

static const struct {
    unsigned baud;
    speed_t speed;
} rates[] = {
    {115200, B115200},   {230400, B230400},   {460800, B460800},   {500000, B500000},
    {576000, B576000},   {921600, B921600},   {1000000, B1000000}, {1152000, B1152000},
    {1500000, B1500000}, {2000000, B2000000}, {2500000, B2500000}, {3000000, B3000000},
};

#define RATES (sizeof rates / sizeof rates[0])

speed_t baud_to_speed(unsigned baud)
{
    for (unsigned i = 0; i < RATES; i++) {
        if (rates[i].baud == baud) {
            return rates[i].speed;
        }
    }
    return B0;
}

unsigned baud_at_most(unsigned most)
{
    unsigned i = RATES - 1;
    while (i > 0 && rates[i].baud > most) {
        i--;
    }
    return rates[i].baud;
}

unsigned baud_from_speed(speed_t speed)
{
    for (unsigned i = 0; i < RATES; i++) {
        if (rates[i].speed == speed) {
            return rates[i].baud;
        }
    }
    return BAUD_FIRST;
}
