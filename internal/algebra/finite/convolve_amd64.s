//go:build !purego

#include "textflag.h"

// func convolveVector(a, b []uint64) uint64
TEXT ·convolveVector(SB), NOSPLIT, $0-56
	MOVQ  a_base+0(FP), SI
	MOVQ  a_len+8(FP), CX
	MOVQ  b_base+24(FP), DI
	LEAQ  (DI)(CX*8), DI
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	PCALIGN $32

eight:
	SUBQ     $64, DI
	VPERMQ   $0x1B, 32(DI), Y2
	VPERMQ   $0x1B, (DI), Y3
	VPMULUDQ (SI), Y2, Y2
	VPMULUDQ 32(SI), Y3, Y3
	VPADDQ   Y2, Y0, Y0
	VPADDQ   Y3, Y1, Y1
	ADDQ     $64, SI
	SUBQ     $8, CX
	JNZ      eight

	VPADDQ       Y1, Y0, Y0
	VEXTRACTI128 $1, Y0, X1
	VPADDQ       X1, X0, X0
	VPSRLDQ      $8, X0, X1
	VPADDQ       X1, X0, X0
	VMOVQ        X0, ret+48(FP)
	VZEROUPPER
	RET
