//go:build !purego

#include "textflag.h"

// STEP adds DX times one word of x to z. The upper half of the previous
// product comes in through the carry flag's chain, z through the overflow flag's.
#define STEP(off, in, out) \
	MULXQ off(SI), AX, out; \
	ADCXQ in, AX;           \
	ADOXQ off(DI), AX;      \
	MOVQ  AX, off(DI)

// func addProductADX(z, x, y []big.Word)
TEXT ·addProductADX(SB), NOSPLIT, $0-72
	MOVQ z_base+0(FP), R10
	MOVQ y_base+48(FP), R11
	MOVQ y_len+56(FP), R12
	XORL R13, R13           // minus the pending carry

row:
	MOVQ (R11), DX
	MOVQ R10, DI
	MOVQ x_base+24(FP), SI
	MOVQ x_len+32(FP), CX
	XORL BX, BX
	SUBQ $4, CX
	JLT  rest

four:
	XORL  R8, R8
	STEP(0, BX, R9)
	STEP(8, R9, BX)
	STEP(16, BX, R9)
	STEP(24, R9, BX)
	ADCXQ R8, BX
	ADOXQ R8, BX
	ADDQ  $32, SI
	ADDQ  $32, DI
	SUBQ  $4, CX
	JGE   four

rest:
	ADDQ $4, CX
	JZ   top

one:
	XORL  R8, R8
	STEP(0, BX, R9)
	MOVQ  R9, BX
	ADCXQ R8, BX
	ADOXQ R8, BX
	ADDQ  $8, SI
	ADDQ  $8, DI
	DECQ  CX
	JNZ   one

top:
	ADDQ R13, R13
	ADCQ BX, (DI)
	SBBQ R13, R13
	ADDQ $8, R10
	ADDQ $8, R11
	DECQ R12
	JNZ  row
	NEGQ R13

ripple:
	ADDQ $8, DI
	ADDQ R13, (DI)
	JCS  ripple
	RET
