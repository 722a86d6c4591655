// A terminal on a board's pins. It types each line of its standard input at a prompt, and prints what
// comes back. It follows a change of the baud rate.
`default_nettype none

module terminal;
    localparam integer CLOCK_HZ = 50_000_000, PATIENCE = 3_000_000, STDIN = 32'h8000_0000;

    reg clk_25mhz = 0, uart_rx = 1;  // the model of the PLL passes its clock on as it is
    wire uart_tx;

    // Each board has some of these.
    /* verilator lint_off UNUSEDSIGNAL */
    /* verilator lint_off UNDRIVEN */
    wire button = 0, button_n = 1, esp32_gpio0_v30 = 1, esp32_gpio0_v31 = 1, led, led_n;
    /* verilator lint_on UNDRIVEN */
    /* verilator lint_on UNUSEDSIGNAL */
    top board (.*);

    integer bit_time = 2 * CLOCK_HZ / 115200, baud, prompts = 0, lines = 0;
    string heard = "", typed;  // the line so far; a line to type
    reg [7:0] received;

    initial forever #1 clk_25mhz = !clk_25mhz;
    initial #(2 * PATIENCE) $fatal(1, "the board has not finished");

    initial forever begin
        @(negedge uart_tx) #(bit_time / 2);
        repeat (8) #(bit_time) received = {uart_tx, received[7:1]};
        #(bit_time) $write("%c", received);
        if (received == "\n" && $sscanf(heard, "ok baud=%d", baud) == 1) bit_time = 2 * CLOCK_HZ / baud;
        heard = received == "\n" ? "" : {heard, string'(received)};
        if (heard == "dlx> ") prompts++;
    end

    initial begin
        while ($fgets(typed, STDIN) > 0) begin
            lines++;
            wait (prompts == lines);
            for (integer i = 0; i < typed.len(); i++) begin
                reg [9:0] frame;
                frame = {1'b1, typed[i], 1'b0};
                for (integer at = 0; at < 10; at++) #(bit_time) uart_rx = frame[at];
            end
            wait (prompts > lines);
        end
        $finish;
    end
endmodule

`default_nettype wire
