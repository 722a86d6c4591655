// The helpers, and what they share: the copier, the counter of tickets, and the counts of a slice.
`default_nettype none

module team #(
    // Up to 31 in all.
    parameter integer SMALL_HELPERS = 1,  // 5 block RAMs each: 1024 nodes, 255 items, no colours
    parameter integer LARGE_HELPERS = 1   // 9 each: 2048 nodes, 511 items, 127 colours
) (
    input wire clk,
    input wire halt,

    // The leader's signals; see engine.v and dance.v
    input  wire [12:0] primaries,
    input  wire [ 5:0] cut,
    input  wire        rewind, run, pausing, stopping, dancing,
    input  wire        asked,    // for a slice: its counts start from 0
    input  wire        working,
    output wire        enlist,
    input  wire        held,
    output wire        grant,
    output reg  [28:0] granted,

    // See copier.v
    input  wire         copy,
    input  wire         compare,
    input  wire [ 12:0] nodes,
    output wire [ 12:0] copier_slot,
    input  wire [127:0] outer_rdata,

    output wire        team_reading,   // the arena, or drawing tickets
    output wire        team_dancing,
    output wire        team_over,
    output wire        team_damaged,
    output wire [31:0] team_status,    // the register TEAM
    output wire [95:0] team_counts     // the registers after it, in 24 bits each
);
    localparam integer HELPERS = SMALL_HELPERS + LARGE_HELPERS;
    localparam [15:0] MOST_NODES = LARGE_HELPERS > 0 ? 2048 : 1024;

    wire reading, copied, copy_write, copy_compare;
    wire [12:0] copy_slot, copy_prev, copy_next, copy_right, copy_item;
    wire [12:0] needs_slots, needs_items, needs_records;
    wire [15:0] copy_colour, copy_tally, needs_colours;
    copier copier (.*);

    // Engine HELPERS is the leader. Each is asked in turn whether it wants a ticket.
    wire [HELPERS:0] wanting;
    reg [HELPERS:0] grants;
    reg [4:0] polled;
    reg [2:0] after_copy, after_run;  // until the helpers can speak for themselves

    assign {wanting[HELPERS], grant, enlist} = {held, grants[HELPERS], copied};

    always @(posedge clk) begin
        polled <= polled + 1'b1;
        grants <= wanting & (HELPERS + 1)'(32'd1 << polled);
        if (grants != 0) granted <= granted + 1'b1;
        {after_copy, after_run} <= {after_copy[1:0], copied, after_run[1:0], run};
        if (copy) granted <= 0;
        if (copy || run || halt) polled <= 0;  // so that the same search takes the same cycles
        if (halt) {grants, after_copy, after_run} <= 0;
    end

    wire [HELPERS-1:0] joined, active, unfinished, damaged;
    wire [4*HELPERS-1:0] events;  // by kind, then by helper

    for (genvar i = 0; i < HELPERS; i++) begin : helpers
        localparam LARGE = i >= SMALL_HELPERS;
        helper #(LARGE ? 11 : 10, LARGE ? 9 : 8, LARGE ? 7 : 0) helper (
            .go        (run),
            .pause     (pausing),
            .stop      (stopping),
            .held      (wanting[i]),
            .grant     (grants[i]),
            .joined    (joined[i]),
            .active    (active[i]),
            .unfinished(unfinished[i]),
            .damaged   (damaged[i]),
            .events    ({events[3*HELPERS+i], events[2*HELPERS+i], events[HELPERS+i], events[i]}),
            .*
        );
    end

    function automatic [4:0] ones(input [HELPERS-1:0] bits);
        ones = 0;
        for (integer i = 0; i < HELPERS; i++) ones = ones + 5'(bits[i]);
    endfunction

    // The leader counts the other three kinds for itself.
    for (genvar kind = 0; kind < 4; kind++) begin : counters
        reg [ 4:0] now;
        reg [23:0] total;
        always @(posedge clk) begin
            now   <= ones(events[kind*HELPERS+:HELPERS]) + 5'(kind == 3 && working);
            total <= asked ? 0 : total + 24'(now);
        end
        assign team_counts[24*kind+:24] = total;
    end

    reg [4:0] members, searchers;
    always @(posedge clk) {members, searchers} <= {ones(joined), ones(unfinished)};

    assign team_reading = reading || after_copy != 0 || wanting != 0;
    assign team_dancing = after_run != 0 || active != 0;
    assign team_over = unfinished == 0;
    assign team_damaged = damaged != 0;
    assign team_status = {MOST_NODES, 1'b0, searchers, members, 5'(HELPERS)};
endmodule

`default_nettype wire
