//go:build !purego

#include "textflag.h"

// A row of a rack has 32 bytes, and a group 512. MEET turns the group's four
// bits of DX into the offset of their row, and adds that row to acc.
#define MEET(group, acc) \
	RORXQ $((4*group+59)%64), DX, BX; \
	ANDL  $0x1e0, BX;                 \
	VPOR  (512*group)(SI)(BX*1), acc, acc

// func firstOpenVector(racks []rack, x uint64, met *[rackSize]uint64) int
TEXT ·firstOpenVector(SB), NOSPLIT, $0-48
	MOVQ     racks_base+0(FP), SI
	MOVQ     racks_len+8(FP), CX
	MOVQ     x+24(FP), DX
	MOVQ     met+32(FP), DI
	XORL     AX, AX
	VPCMPEQD Y2, Y2, Y2

next:
	CMPQ   AX, CX
	JAE    done
	VPXOR  Y0, Y0, Y0
	VPXOR  Y1, Y1, Y1
	MEET(0, Y0)
	MEET(1, Y1)
	MEET(2, Y0)
	MEET(3, Y1)
	MEET(4, Y0)
	MEET(5, Y1)
	MEET(6, Y0)
	MEET(7, Y1)
	MEET(8, Y0)
	MEET(9, Y1)
	MEET(10, Y0)
	MEET(11, Y1)
	MEET(12, Y0)
	MEET(13, Y1)
	MEET(14, Y0)
	MEET(15, Y1)
	VPOR   Y1, Y0, Y0
	VPTEST Y2, Y0
	JCC    open
	ADDQ   $8192, SI
	INCQ   AX
	JMP    next

open:
	VMOVDQU Y0, (DI)

done:
	VZEROUPPER
	MOVQ AX, ret+40(FP)
	RET
