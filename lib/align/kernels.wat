;; The aligner's two hottest loops, with SIMD. `npx tsx training/aligner/kernels.ts` compiles this file.
(module
  (memory (export "memory") 1)

  ;; c = a × b, for matrices of 32-bit floats in rows. `rows` is a multiple of 4, and `columns` of 8.
  ;; A block of 4 × 8 sums stays in registers.
  (func (export "multiply")
    (param $a i32) (param $b i32) (param $c i32) (param $rows i32) (param $inner i32) (param $columns i32)
    (local $aRow i32) (local $bRow i32) (local $column i32) (local $aAt i32) (local $aEnd i32) (local $at i32)
    (local $left v128) (local $right v128) (local $factor v128)
    (local $l0 v128) (local $l1 v128) (local $l2 v128) (local $l3 v128)
    (local $r0 v128) (local $r1 v128) (local $r2 v128) (local $r3 v128)
    (local.set $aRow (i32.shl (local.get $inner) (i32.const 2)))
    (local.set $bRow (i32.shl (local.get $columns) (i32.const 2)))
    (loop $eachRows
      (local.set $column (i32.const 0))
      (local.set $aEnd (i32.add (local.get $a) (local.get $aRow)))
      (loop $eachColumns
        (local.set $l0 (local.tee $l1 (local.tee $l2 (local.tee $l3 (v128.const i32x4 0 0 0 0)))))
        (local.set $r0 (local.tee $r1 (local.tee $r2 (local.tee $r3 (v128.const i32x4 0 0 0 0)))))
        (local.set $aAt (local.get $a))
        (local.set $at (i32.add (local.get $b) (local.get $column)))
        (loop $eachTerm
          (local.set $left (v128.load (local.get $at)))
          (local.set $right (v128.load offset=16 (local.get $at)))
          (local.set $factor (v128.load32_splat (local.get $aAt)))
          (local.set $l0 (f32x4.add (local.get $l0) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $r0 (f32x4.add (local.get $r0) (f32x4.mul (local.get $factor) (local.get $right))))
          (local.set $factor (v128.load32_splat (i32.add (local.get $aAt) (local.get $aRow))))
          (local.set $l1 (f32x4.add (local.get $l1) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $r1 (f32x4.add (local.get $r1) (f32x4.mul (local.get $factor) (local.get $right))))
          (local.set $factor (v128.load32_splat (i32.add (local.get $aAt) (i32.shl (local.get $aRow) (i32.const 1)))))
          (local.set $l2 (f32x4.add (local.get $l2) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $r2 (f32x4.add (local.get $r2) (f32x4.mul (local.get $factor) (local.get $right))))
          (local.set $factor (v128.load32_splat (i32.add (local.get $aAt) (i32.mul (local.get $aRow) (i32.const 3)))))
          (local.set $l3 (f32x4.add (local.get $l3) (f32x4.mul (local.get $factor) (local.get $left))))
          (local.set $r3 (f32x4.add (local.get $r3) (f32x4.mul (local.get $factor) (local.get $right))))
          (local.set $at (i32.add (local.get $at) (local.get $bRow)))
          (br_if $eachTerm (i32.lt_u (local.tee $aAt (i32.add (local.get $aAt) (i32.const 4))) (local.get $aEnd))))
        (v128.store (local.tee $at (i32.add (local.get $c) (local.get $column))) (local.get $l0))
        (v128.store offset=16 (local.get $at) (local.get $r0))
        (v128.store (local.tee $at (i32.add (local.get $at) (local.get $bRow))) (local.get $l1))
        (v128.store offset=16 (local.get $at) (local.get $r1))
        (v128.store (local.tee $at (i32.add (local.get $at) (local.get $bRow))) (local.get $l2))
        (v128.store offset=16 (local.get $at) (local.get $r2))
        (v128.store (local.tee $at (i32.add (local.get $at) (local.get $bRow))) (local.get $l3))
        (v128.store offset=16 (local.get $at) (local.get $r3))
        (br_if $eachColumns (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 32))) (local.get $bRow))))
      (local.set $a (i32.add (local.get $a) (i32.shl (local.get $aRow) (i32.const 2))))
      (local.set $c (i32.add (local.get $c) (i32.shl (local.get $bRow) (i32.const 2))))
      (br_if $eachRows (local.tee $rows (i32.sub (local.get $rows) (i32.const 4))))))

  ;; Raises 2 to each float from `at` up to `end`, within 0.01%. Exponents are held between -100 and 100.
  (func (export "powersOfTwo") (param $at i32) (param $end i32)
    (local $x v128) (local $whole v128)
    (loop $each
      (local.set $x (f32x4.pmin (f32x4.splat (f32.const 100))
        (f32x4.pmax (f32x4.splat (f32.const -100)) (v128.load (local.get $at)))))
      (local.set $whole (f32x4.floor (local.get $x)))
      (local.set $x (f32x4.sub (local.get $x) (local.get $whole)))
      ;; A cubic gives the power of the fraction, and the whole part is added to its exponent's bits.
      (v128.store (local.get $at)
        (i32x4.add
          (i32x4.shl (i32x4.trunc_sat_f32x4_s (local.get $whole)) (i32.const 23))
          (f32x4.add (f32x4.splat (f32.const 1)) (f32x4.mul (local.get $x)
            (f32x4.add (f32x4.splat (f32.const 0.695121)) (f32x4.mul (local.get $x)
              (f32x4.add (f32x4.splat (f32.const 0.227622)) (f32x4.mul (local.get $x)
                (f32x4.splat (f32.const 0.077088))))))))))
      (br_if $each (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))))
