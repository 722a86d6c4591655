// The search engines, as the CPU sees them: the *leader*, which works on the arena, and any helpers.
// docs/engine.md has the registers.
//
// They work in slices, so that the CPU is never kept long from the arena or from its serial line.
`default_nettype none

module engine #(
    parameter integer SMALL_HELPERS = 0,  // see team.v
    parameter integer LARGE_HELPERS = 0
) (
    input wire clk,
    input wire reset,

    input  wire        io_access,  // for one cycle; io_rdata follows in the next, else is 0
    input  wire [ 2:0] io_index,
    input  wire        io_write,
    output reg  [31:0] io_rdata,
    output wire        linking,    // the CPU must not access the registers

    output wire        busy,          // nor the memory
    input  wire        cpu_in_trail,
    input  wire [14:0] cpu_adr,
    input  wire [ 3:0] cpu_write,
    input  wire [31:0] cpu_wdata,     // for the registers too
    output wire [31:0] cpu_rdata
);
    localparam integer W = 13;  // the bits of a slot
    localparam HAS_TEAM = SMALL_HELPERS + LARGE_HELPERS > 0;

    localparam [2:0] START = 0, RUN = 1, STOP = 2, SHARE = 3;  // to write
    localparam [2:0] FIRST = 4, UNIT = 5, CELL = 6, ITEMS = 7;
    localparam [2:0] STATUS = 0, COUNTS = 1, UPDATES = 2, TEAM = 3;  // to read; then the team's counts

    // A slice ends at the first step after 2^N cycles. That step, or the whole way back, takes a few
    // cycles a node, so only a damaged arena can reach the last of these.
    localparam integer BRIEF = 12, USUAL = 15, HUNG = 17;

    wire idle, over, solution, node, unlink, relink;
    wire team_reading, team_dancing, team_over, team_damaged;
    wire [31:0] team_status;
    wire [95:0] team_counts;
    wire [W-1:0] top;
    reg [W-1:0] primaries;
    reg [5:0] cut;
    reg [15:0] wanted, solutions, options;
    reg [HUNG:0] cycles, updates;
    reg dancing, copying, rewind, run, brief, pausing, stopping, sharing, lost;

    wire writing = io_access && io_write;
    wire starts = writing && io_index == START && !busy;
    wire copy = writing && io_index == SHARE && !busy && HAS_TEAM;
    wire asked = writing && io_index == RUN && !busy;
    wire stops = writing && io_index == STOP;

    wire all_over = over && team_over;
    wire winds_up = stopping && !busy && !rewind;
    wire runs = !all_over && (asked || winds_up);
    wire compare = all_over && winds_up && sharing;
    wire halt = reset || cycles[HUNG];
    wire at_work = busy || runs || compare;
    assign busy = dancing || copying || linking;

    always @(posedge clk) begin
        {rewind, run} <= {starts, runs};
        dancing <= runs || run || !idle || team_dancing;
        copying <= copy || compare || (copying && team_reading);
        if (dancing) cycles <= cycles + 1'b1;
        if (solution) solutions <= solutions + 1'b1;
        if (node) options <= options + 1'b1;
        if (unlink || relink) updates <= updates + 1'b1;
        if (brief ? cycles[BRIEF] : cycles[USUAL]) pausing <= 1'b1;
        if (solution && solutions + 1'b1 == wanted) pausing <= 1'b1;
        if (wanted != 0 && team_counts[23:0] >= 24'(wanted)) pausing <= 1'b1;
        if (cycles[HUNG]) {lost, cycles} <= {1'b1, (HUNG + 1)'(0)};
        if (asked) {brief, wanted} <= cpu_wdata[16:0];
        if (asked) {solutions, options, updates} <= 0;
        if (runs || reset) {cycles, pausing} <= 0;
        if (stops) stopping <= 1'b1;
        if (copy) {sharing, cut} <= {1'b1, cpu_wdata[21:16]};
        if (starts) primaries <= cpu_wdata[W-1:0];
        if (starts || reset) {stopping, lost} <= 0;
        if (starts || reset || compare) sharing <= 1'b0;
        if (reset) {rewind, run, copying} <= 0;

        io_rdata <= 0;
        if (io_access && !io_write)
            case (io_index)
                STATUS: io_rdata <= {16'(top), 13'd0, lost || team_damaged, all_over, at_work};
                COUNTS: io_rdata <= {options, solutions};
                UPDATES: io_rdata <= 32'(updates);
                TEAM: io_rdata <= team_status;
                default: io_rdata <= 32'(team_counts[24*io_index[1:0]+:24]);
            endcase
    end

    wire node_read_links, tally_read, tally_closed, tally_write, trail_read, trail_write;
    wire [W-1:0] node_slot, node_next, node_right, node_item, node_length, here;
    wire [W-1:0] turn_slot, turn_item, turn_right, tally_read_slot, tally_count, tally_write_slot;
    wire [W-1:0] trail_read_at, trail_write_at;
    wire [15:0] node_colour, turn_colour;
    wire [W:0] tally_wdata;
    wire [W+2:0] trail_rdata, trail_wdata;
    /* verilator lint_off UNUSEDSIGNAL */  // without a team
    wire working, held;
    /* verilator lint_on UNUSEDSIGNAL */
    wire enlist, grant;
    wire [28:0] granted;

    // Synthesis does not know that block RAM is slow, and would let the logic behind it grow as deep
    // as the CPU's. So each engine is mapped by itself.
    (* keep_hierarchy *) dance #(W, 1'b1, HAS_TEAM) dance (.*);

    wire [W-1:0] window_slot, linker_slot, copier_slot;
    wire [15:0] window_write, linker_write;
    wire [31:0] linker_wdata;
    wire [127:0] outer_rdata;
    window #(W) window (.*);

    linker #(W) linker (
        .set_items  (writing && io_index == ITEMS && !busy),
        .set_first  (writing && io_index == FIRST),
        .set_unit   (writing && io_index == UNIT),
        .set_cell   (writing && io_index == CELL && !busy),
        .outer_prev (outer_rdata[15:3]),
        .outer_lane0(outer_rdata[47:32]),
        .*
    );

    arena #(W) arena (
        .outer_slot (linking ? linker_slot : copying ? copier_slot : window_slot),
        .outer_write(linker_write | window_write),
        .outer_wdata(linking ? linker_wdata : cpu_wdata),
        .*
    );

    if (HAS_TEAM) begin : helped
        team #(SMALL_HELPERS, LARGE_HELPERS) team (
            .nodes(cpu_wdata[W-1:0]),
            .*
        );
    end else begin : alone
        assign {team_reading, team_dancing, team_damaged, team_status, team_counts} = 0;
        assign {team_over, enlist, grant, granted, copier_slot} = {1'b1, 44'd0};
    end
endmodule

`default_nettype wire
