(** * Theorem 1: the scheme is within 1 - epsilon on every star *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import StarAlgorithms MoreStatements StarEdges StarPlans StarBridge.
From Dks Require Import StarLemma1 StarLemma2 StarLemma3 StarTrivial.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma theorem1_holds : theorem1_statement.
Proof.
move=> G k O p q opt /andP[_ pq]; have kn : k <= #|G| by rewrite -opt.1 max_card.
have exact e : E O <= e -> (q - p) * E O <= q * e by apply/leq_mul/leq_subr.
rewrite /scheme; have [[x -> [some every]]|[-> ex _]] := trivial_or_general kn.
  exists x => //; split=> // S /every[Sk ES [_ top]]; split=> //; exact/exact/top/opt.1.
have [|x [ex1 ok _ top]] := @with_centre_best G k; first by rewrite kn ltnW ?ex ?m_pos.
set s := shape_of G; set other := if _ then _ else _.
have : sound_if_any s k (better s (with_centre s k) other).
  apply: better_sound; rewrite ?ex1 // /other; case: ifP => _; last exact: greedy_sound.
  exact/search_sound/shape_valid.
have [v good] : exists2 v, (q - p) * E O <= q * v & reaches s v (better s (with_centre s k) other).
  have [whole|lacks] := boolP (C G 0 \subset O).
    by exists (E O); rewrite ?exact // better_reaches ex1 /= top ?opt.1.
  rewrite /other; case: ltnP => [_|delta].
    by exists (E O); rewrite ?exact // better_reaches search_optimal ?orbT.
  have [g [-> _ lower upper]] := greedy_bounds ex opt lacks; exists (value s g).
    exact: within_epsilon lower upper.
  by rewrite better_reaches /= leqnn orbT.
case: (better _ _ _) => // y le oky; apply: returns_plan (erefl _) oky _ => S _ _ ->.
exact: leq_trans good (leq_mul (leqnn _) le).
Qed.
