/* A UF2 file of the flash's content, whose file is PAYLOAD: PAGES blocks, each with one page. */
#define FLASH 0x10000000
#define PAGE 256

    .data
    .set page, 0
    .rept PAGES
    .word 0x0A324655, 0x9E5D5157 /* a block starts */
    .word 0x2000                 /* it names a family */
    .word FLASH + PAGE * page, PAGE, page, PAGES
    .word 0xE48BFF5A             /* the RP2350's RISC-V images */
    .incbin PAYLOAD, PAGE * page, PAGE
    .fill 476 - PAGE
    .word 0x0AB16F30             /* it ends */
    .set page, page + 1
    .endr
