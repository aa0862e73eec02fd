//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// A Cell is two registers of four lanes. The Moduli are at AX throughout.

// FOLD subtracts m from each 32-bit half of x that is at least m's half.
#define FOLD(m, x, t) \
	VPSUBD  m, x, t; \
	VPMINUD t, x, x

// RESIDUE is Moduli.Residue on the four lanes in x, which start at byte off of a Cell.
#define RESIDUE(off, x) \
	VMOVDQU  (Moduli_prime+off)(AX), Y5;         \
	VPSRLQ   $32, x, Y2;                         \
	VPMULUDQ (Moduli_wrapRatio+off)(AX), Y2, Y3; \
	VPMULUDQ (Moduli_unitRatio+off)(AX), x, Y4;  \
	VPMULUDQ (Moduli_wrap+off)(AX), Y2, Y2;      \
	VPSRLQ   $32, Y3, Y3;                        \
	VPSRLQ   $32, Y4, Y4;                        \
	VPMULUDQ Y5, Y3, Y3;                         \
	VPMULUDQ Y5, Y4, Y4;                         \
	VPSUBD   Y3, Y2, Y2;                         \
	VPSUBD   Y4, x, x;                           \
	FOLD(Y5, Y2, Y3);                            \
	FOLD(Y5, x, Y4);                             \
	VPADDD   Y2, x, x;                           \
	FOLD(Y5, x, Y4)

// FACTORS loads p - factor, from BX, into Y8 and Y9, and the bounds into Y10 and Y11.
#define FACTORS \
	VPMOVZXDQ (BX), Y0;                  \
	VPMOVZXDQ 16(BX), Y1;                \
	VMOVDQU   Moduli_prime(AX), Y8;      \
	VMOVDQU   (Moduli_prime+32)(AX), Y9; \
	VPSUBQ    Y0, Y8, Y8;                \
	VPSUBQ    Y1, Y9, Y9;                \
	VMOVDQU   Moduli_bound(AX), Y10;     \
	VMOVDQU   (Moduli_bound+32)(AX), Y11

// ACCUMULATE adds the factors times (a, b) to the cell whose index is in R8.
#define ACCUMULATE(a, b) \
	SHLQ     $6, R8;               \
	VPMULUDQ a, Y8, Y2;            \
	VPMULUDQ b, Y9, Y3;            \
	VPADDQ   (DI)(R8*1), Y2, Y2;   \
	VPADDQ   32(DI)(R8*1), Y3, Y3; \
	FOLD(Y10, Y2, Y4);             \
	FOLD(Y11, Y3, Y5);             \
	VMOVDQU  Y2, (DI)(R8*1);       \
	VMOVDQU  Y3, 32(DI)(R8*1)

// WHOLE_FACTORS and WHOLE_ACCUMULATE are the same with a Cell in one register.
#define WHOLE_FACTORS \
	VPMOVZXDQ (BX), Z0;             \
	VMOVDQU64 Moduli_prime(AX), Z8; \
	VPSUBQ    Z0, Z8, Z8;           \
	VMOVDQU64 Moduli_bound(AX), Z10

#define WHOLE_ACCUMULATE(a) \
	SHLQ      $6, R8;             \
	VPMULUDQ  a, Z8, Z2;          \
	VPADDQ    (DI)(R8*1), Z2, Z2; \
	FOLD(Z10, Z2, Z4);            \
	VMOVDQU64 Z2, (DI)(R8*1)

// func takeVector(q *Moduli, acc []Cell, out *Vector) int
TEXT ·takeVector(SB), NOSPLIT, $0-48
	MOVQ  q+0(FP), AX
	MOVQ  acc_base+8(FP), DI
	MOVQ  acc_len+16(FP), CX
	MOVQ  out+32(FP), BX
	XORQ  DX, DX
	VPXOR Y6, Y6, Y6
	JMP   test

next:
	ADDQ $64, DI
	INCQ DX

test:
	CMPQ    DX, CX
	JGE     done
	VMOVDQU (DI), Y0
	VMOVDQU 32(DI), Y1
	VPOR    Y0, Y1, Y2
	VPTEST  Y2, Y2
	JZ      next
	VMOVDQU Y6, (DI)
	VMOVDQU Y6, 32(DI)
	RESIDUE(0, Y0)
	RESIDUE(32, Y1)

	// Gather the lower halves; the upper ones are left over from the arithmetic.
	VSHUFPS $0x88, Y1, Y0, Y0
	VPTEST  Y0, Y0
	JZ      next
	VPERMQ  $0xD8, Y0, Y0
	VMOVDQU Y0, (BX)

done:
	MOVQ DX, ret+40(FP)
	VZEROUPPER
	RET

// func drainVector(q *Moduli, acc []Cell, out []Vector)
TEXT ·drainVector(SB), NOSPLIT, $0-56
	MOVQ  q+0(FP), AX
	MOVQ  acc_base+8(FP), DI
	MOVQ  out_base+32(FP), BX
	MOVQ  out_len+40(FP), CX
	VPXOR Y6, Y6, Y6
	JMP   test

cell:
	VMOVDQU (DI), Y0
	VMOVDQU 32(DI), Y1
	VMOVDQU Y6, (DI)
	VMOVDQU Y6, 32(DI)
	RESIDUE(0, Y0)
	RESIDUE(32, Y1)
	VSHUFPS $0x88, Y1, Y0, Y0
	VPERMQ  $0xD8, Y0, Y0
	VMOVDQU Y0, (BX)
	ADDQ    $64, DI
	ADDQ    $32, BX

test:
	DECQ CX
	JGE  cell
	VZEROUPPER
	RET

// func subRowVector(q *Moduli, acc []Cell, cols []int32, coefs []uint32, factor *Vector)
TEXT ·subRowVector(SB), NOSPLIT, $0-88
	MOVQ q+0(FP), AX
	MOVQ acc_base+8(FP), DI
	MOVQ cols_base+32(FP), SI
	MOVQ cols_len+40(FP), CX
	MOVQ coefs_base+56(FP), R9
	MOVQ factor+80(FP), BX
	XORQ DX, DX
	CMPB ·whole(SB), $0
	JNE  start
	FACTORS
	JMP  test
	PCALIGN $32

term:
	MOVL         (SI)(DX*4), R8
	VPBROADCASTD (R9)(DX*4), Y0
	ACCUMULATE(Y0, Y0)
	INCQ         DX

test:
	CMPQ DX, CX
	JLT  term
	VZEROUPPER
	RET

start:
	WHOLE_FACTORS
	JMP check
	PCALIGN $32

cell:
	MOVL         (SI)(DX*4), R8
	VPBROADCASTD (R9)(DX*4), Z0
	WHOLE_ACCUMULATE(Z0)
	INCQ         DX

check:
	CMPQ DX, CX
	JLT  cell
	VZEROUPPER
	RET

// func subRowsVector(q *Moduli, acc []Cell, cols []int32, coefs []Vector, factor *Vector)
TEXT ·subRowsVector(SB), NOSPLIT, $0-88
	MOVQ q+0(FP), AX
	MOVQ acc_base+8(FP), DI
	MOVQ cols_base+32(FP), SI
	MOVQ cols_len+40(FP), CX
	MOVQ coefs_base+56(FP), R9
	MOVQ factor+80(FP), BX
	XORQ DX, DX
	CMPB ·whole(SB), $0
	JNE  start
	FACTORS
	JMP  test
	PCALIGN $32

term:
	MOVL      (SI)(DX*4), R8
	VPMOVZXDQ (R9), Y0
	VPMOVZXDQ 16(R9), Y1
	ACCUMULATE(Y0, Y1)
	ADDQ      $32, R9
	INCQ      DX

test:
	CMPQ DX, CX
	JLT  term
	VZEROUPPER
	RET

start:
	WHOLE_FACTORS
	JMP check
	PCALIGN $32

cell:
	MOVL      (SI)(DX*4), R8
	VPMOVZXDQ (R9), Z0
	WHOLE_ACCUMULATE(Z0)
	ADDQ      $32, R9
	INCQ      DX

check:
	CMPQ DX, CX
	JLT  cell
	VZEROUPPER
	RET

// func addDigitsVector(q *Moduli, acc *Cell, digits []uint32, powers []Cell)
TEXT ·addDigitsVector(SB), NOSPLIT, $0-64
	MOVQ    q+0(FP), AX
	MOVQ    acc+8(FP), DI
	MOVQ    digits_base+16(FP), SI
	MOVQ    digits_len+24(FP), CX
	MOVQ    powers_base+40(FP), R9
	VMOVDQU (DI), Y2
	VMOVDQU 32(DI), Y3
	JMP     test
	PCALIGN $32

digit:
	VPBROADCASTD (SI), Y0
	VPMULUDQ     (R9), Y0, Y4
	VPMULUDQ     32(R9), Y0, Y5
	VPADDQ       Y4, Y2, Y2
	VPADDQ       Y5, Y3, Y3
	ADDQ         $4, SI
	ADDQ         $64, R9

test:
	DECQ    CX
	JGE     digit
	VMOVDQU Moduli_bound(AX), Y10
	VMOVDQU (Moduli_bound+32)(AX), Y11
	FOLD(Y10, Y2, Y4)
	FOLD(Y11, Y3, Y5)
	VMOVDQU Y2, (DI)
	VMOVDQU Y3, 32(DI)
	VZEROUPPER
	RET
