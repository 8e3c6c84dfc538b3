(** * The values that star_test.go compares with the Go code

    star_values.sh evaluates [rows]. Nothing here is part of a proof. *)

From Coq Require Import ZArith.
From mathcomp Require Import all_ssreflect.
From Dks Require Import StarAlgorithms.

(** |C'0| and each (a_i, b_i). *)
Definition notation := (nat * seq (nat * nat))%type.

Definition shape_from (x : notation) := Shape (x.1 + sum x.2 fst) x.2.
Definition order (x : notation) := centre (shape_from x) + sum x.2 snd.

Definition code (x : option nat) : Z := if x is Some v then Z.of_nat v else (-1)%Z.

(** The star; k, p and q; the five algorithms' edges; the columns of f. *)
Definition row (x : notation) (k : nat) (epsilon : nat * nat) : seq (seq Z) :=
  let s := shape_from x in
  let: (p, q) := epsilon in
  [:: map Z.of_nat (x.1 :: flatten [seq [:: e.1; e.2] | e <- x.2]),
      map Z.of_nat [:: k; p; q],
      [seq code (omap (value s) answer) | answer <-
         [:: trivial_case s k; with_centre s k; search s k; greedy s k; scheme s p q k]]
    & if k < centre s then [::]
      else [seq map code (column s (k - centre s) j) | j <- 0 :: exteriors s]].

(** Stars that break a printed algorithm or a statement without its hypothesis,
    and the smallest ones. Each is taken at every k. *)
Definition chosen : seq notation :=
  [:: (1, [::]); (4, [::]); (1, [:: (1, 1)]); (3, [:: (2, 1)]); (1, [:: (2, 4)]);
      (1, [:: (1, 2); (1, 1)]); (0, [:: (1, 3); (3, 1)]); (0, [:: (1, 10); (5, 1)]);
      (1, [:: (1, 3); (1, 1)]); (1, [:: (1, 5); (1, 3); (1, 1)]);
      (0, [:: (1, 3); (1, 1); (1, 1)]); (2, [:: (1, 1); (1, 1)]);
      (2, [:: (1, 3); (1, 3)]); (3, [:: (1, 1); (1, 5)]); (3, nseq 4 (1, 1));
      (4, (1, 9) :: nseq 3 (1, 1)); (14, [:: (1, 22), (1, 3) & nseq 5 (1, 2)])].

(** The d-th draw of instance i, below n: a multiplicative hash. *)
Definition draw (i d n : nat) : nat :=
  let mix x := Z.land (Z.lxor x (Z.shiftr x 15) * 2654435761)%Z 4294967295 in
  let x := mix (mix (Z.of_nat i * 1009 + Z.of_nat d * 7919 + 1)%Z) in
  Z.to_nat (Z.modulo (Z.shiftr x 8) (Z.of_nat n)).

(** Four families in turn: small cliques; several about as large as C0, with ties;
    large ones among tiny ones; and a small centre, which makes r large. *)
Definition drawn (i : nat) : notation :=
  let cliques n top size :=
    mkseq (fun j => let a := (draw i (10 + j) top).+1 in (a, size j a)) n in
  let n := 2 + draw i 1 3 in
  match i %% 4 with
  | 0 => (1 + draw i 0 3, cliques n.-1 3 (fun j _ => 1 + draw i (20 + j) 5))
  | 1 => (draw i 0 2, cliques n 3 (fun j a => 2 * n + 1 + draw i (20 + j) 3 - a))
  | 2 => (draw i 0 4, cliques n.+1 2 (fun j _ =>
            if draw i (30 + j) 2 == 0 then 6 + draw i (20 + j) 7 else 1 + draw i (20 + j) 2))
  | _ => (0, cliques n 2 (fun j _ => 2 + draw i (20 + j) 9))
  end.

(** From the size of the largest clique up to n, so that few cases are trivial. *)
Definition drawn_k (i : nat) : nat :=
  let s := shape_from (drawn i) in
  let largest := foldr maxn (centre s) (map (width s) (exteriors s)) in
  largest + draw i 2 (order (drawn i) - largest).+1.

(** delta is 9, 4, 3, 2, 3/2, 1, 1/3. *)
Definition epsilon (i : nat) :=
  nth (1, 3) [:: (1, 10); (1, 5); (1, 4); (1, 3); (2, 5); (1, 2); (3, 4)] i.

Definition rows (_ : unit) : seq (seq (seq Z)) :=
  [seq row x k (1, 3) | x <- chosen, k <- iota 0 (order x).+1] ++
  mkseq (fun i => row (drawn i) (drawn_k i) (epsilon (draw i 3 7))) 1000.
