// The Verilated SoC, with a clock and a serial line on its pins.
#ifndef DLXSIM_MACHINE_H
#define DLXSIM_MACHINE_H

#include <cstring>
#include <vector>

#include "Vsoc.h"
#include "Vsoc___024root.h"
#include "serial_line.h"

class Machine
{
  public:
    static constexpr double CLOCK_HZ = 50e6;

    Vsoc soc;
    SerialLine line;
    bool flow_control = false;
    uint64_t cycles = 0, cycles_asleep = 0;

    // False if the image does not fit. The rest of SRAM holds rubbish, as it may after a reset.
    bool load(const std::vector<char> &image)
    {
        auto &sram = soc.rootp->soc__DOT__sram__DOT__word;
        if (image.empty() || image.size() > sizeof sram - IMAGE_AT * sizeof sram[0]) {
            return false;
        }
        std::memset(&sram[0], 0xA5, sizeof sram);
        std::memcpy(&sram[IMAGE_AT], image.data(), image.size());
        return true;
    }

    void power_on(uint32_t first_baud)
    {
        soc.first_baud = first_baud;
        soc.power_reset = 1;
        run(RESET_CYCLES);
        soc.power_reset = 0;
        run(RESET_CYCLES);
    }

    void run(unsigned count)
    {
        cycles += count;
        for (; count > 0; count--) {
            soc.uart_rx = line.drive(!flow_control || soc.uart_ready != 0) ? 1 : 0;
            soc.clk = 0;
            soc.eval();
            soc.clk = 1;
            soc.eval();
            line.listen(soc.uart_tx != 0);
            const bool asleep = soc.rootp->soc__DOT__core__DOT__CsrPlugin_inWfi != 0;
            const bool halted = soc.rootp->soc__DOT__core__DOT__CsrPlugin_running == 0;
            cycles_asleep += asleep ? 1 : 0;
            quiet_cycles = (asleep || halted) && line.is_quiet() ? quiet_cycles + 1 : 0;
        }
    }

    void drive_jtag(bool tck, bool tms, bool tdi)
    {
        soc.jtag_tck = tck ? 1 : 0;
        soc.jtag_tms = tms ? 1 : 0;
        soc.jtag_tdi = tdi ? 1 : 0;
        quiet_cycles = 0;
        run(CYCLES_PER_JTAG_LEVEL);
    }

    // Only input can change anything now.
    bool is_idle() const
    {
        return quiet_cycles > SETTLING_CYCLES;
    }

    uint32_t baud() const
    {
        return soc.rootp->soc__DOT__peripherals__DOT__uart__DOT__baud;
    }

    unsigned led_mode() const
    {
        return soc.rootp->soc__DOT__peripherals__DOT__led_mode;
    }

  private:
    static constexpr size_t IMAGE_AT = SOC_RESET_OFFSET / 4; // the reset vector's word in the SRAM
    static constexpr unsigned RESET_CYCLES = 32;
    static constexpr unsigned CYCLES_PER_JTAG_LEVEL = 5; // the fastest that ecp5_dtm.v allows
    static constexpr uint64_t SETTLING_CYCLES = 1000;    // over a bit's time at 115200 baud
    uint64_t quiet_cycles = 0;
};

#endif
