// The ECP5's cells have a pin for each bit. These list a bus's, from the highest.
`define PINS3(p) p``2, p``1, p``0
`define PINS14(p) p``13, p``12, p``11, p``10, p``9, p``8, p``7, p``6, p``5, p``4, p``3, `PINS3(p)
`define PINS18(p) p``17, p``16, p``15, p``14, `PINS14(p)
`define PINS36(p) p``35, p``34, p``33, p``32, p``31, p``30, p``29, p``28, p``27, p``26, p``25, \
    p``24, p``23, p``22, p``21, p``20, p``19, p``18, `PINS18(p)
