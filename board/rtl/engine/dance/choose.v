// The phase that picks an item: one with a single option, which is claimed, or else one to branch on,
// whose column is swept first.
`default_nettype none

module choose #(
    parameter integer W = 13
) (
    input wire clk,
    input wire halt,

    input  wire frame_to_choose,
    input  wire claim_to_choose,
    output reg  choose_to_claim,
    output reg  choose_to_option,
    output reg  choose_to_pop,
    output reg  choose_pauses,

    output reg s_choose,  // a header that the chooser asked for, if `probed`
    output reg s_decide,  // no node: the chooser has seen them all

    input  wire dead_end,
    input  wire stopping,
    input  wire pausing,
    input  wire forced,
    input  wire probed,
    input  wire settles,
    input  wire exhausted,
    output reg  choosing,

    input  wire [W-1:0] best_count,
    output wire [W-1:0] degree       // with choose_to_option: the options of the item
);
    reg to_choose, to_decide;

    assign degree = s_decide ? best_count : W'(2);

    always @* begin
        {to_choose, to_decide, choosing} = 0;
        {choose_to_claim, choose_to_option, choose_to_pop, choose_pauses} = 0;

        if (s_choose) begin
            if (!probed && (dead_end || stopping)) choose_to_pop = 1;
            else if (!probed && pausing) choose_pauses = 1;
            else begin
                choosing = 1;
                if (settles && forced) choose_to_claim = 1;
                else if (settles) choose_to_option = 1;
                else if (exhausted) to_decide = 1;
                else to_choose = 1;
            end
        end

        if (s_decide) choose_to_option = 1;
    end

    always @(posedge clk) begin
        s_choose <= to_choose || frame_to_choose || claim_to_choose;
        s_decide <= to_decide;
        if (halt) {s_choose, s_decide} <= 0;
    end

`ifndef SYNTHESIS
    always @(posedge clk) begin
        if (!halt && probed) assert (s_choose && !dead_end);
        if (!halt && s_decide) assert (!forced && best_count > 2);
    end
`endif
endmodule

`default_nettype wire
