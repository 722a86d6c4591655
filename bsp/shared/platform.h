/* Between the serial rings and the watchdog, which every platform shares, and each one's own code.
 */
#ifndef DLXFW_PLATFORM_H
#define DLXFW_PLATFORM_H

#include "bsp.h"

/* What a platform provides */

/* The UART's next byte, BSP_SERIAL_OVERRUN or BSP_SERIAL_EMPTY. */
int platform_uart_read(void);
bool platform_uart_write(uint8_t byte); /* false if it has no room */
void platform_uart_interrupts(bool enabled);

/* The watchdog's clock, which must not run while the CPU does not. */
uint32_t platform_watchdog_ms(void);

/* Leaves an interrupt or exception for firmware_recover. */
_Noreturn void trap_abandon(const char *cause, uint32_t address);

/* What it calls from its interrupt */

/* Moves the UART's bytes to the ring. True if one was a Ctrl-C, or if no Ctrl-C can now get in. */
bool serial_receive(void);

/* When the interrupt needs no more service: abandons the watched work if it is stuck. */
void watchdog_check(void);

#endif
