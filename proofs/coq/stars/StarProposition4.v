(** * Proposition 4: larger separate cliques hold more edges *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges.

Set Implicit Arguments.
Unset Strict Implicit.

Section Packed.
Variables (G : graph) (S : {set G}).
Implicit Types (R : seq {set G}) (A : {set G}).
Local Notation share := (fun A : {set G} => #|S :&: A|).
Local Notation inner := (fun A : {set G} => choose2 #|S :&: A|).

Lemma packed_counts R : packed R S -> #|S| = sum R share /\ E S = sum R inner.
Proof.
case=> u cl apart /setIidPl cover _; rewrite -{1 3}cover {cover}.
elim: R u cl apart => [|A R IH] /=; first by rewrite big_nil setI0 cards0 E_set0.
case/andP=> AR u cl apart; have later := @mem_behead _ (A :: R).
rewrite !sum_cons big_cons setIUr; have [||<- <-] := IH u.
- by move=> B /later /cl.
- by move=> B B' x y /later BR /later; apply: apart.
have far x y : x \in S :&: A -> y \in S :&: \bigcup_(B <- R) B -> ~~ ((x == y) || adj x y).
  move=> /setIP[_ xA] /setIP[_]; rewrite in_union => /hasP[B BR yB]; apply: contra AR => xy.
  by rewrite (apart A B x y (mem_head _ _) (later _ BR)).
have none : (S :&: A) :&: (S :&: \bigcup_(B <- R) B) = set0.
  by apply/setP => x; rewrite in_set0; apply/setIP => -[/far H /H]; rewrite eqxx.
rewrite -cardsUI -E_clique; last exact/(clique_sub (subsetIr _ _))/cl/mem_head.
rewrite -E_glue ?none ?cards0 ?E_set0 ?addn0 // => x y /far H /H.
by rewrite negb_or => /andP[_ /negP].
Qed.

Lemma not_partly A : ~~ partly A S -> #|S :&: A| = 0 \/ #|S :&: A| = #|A|.
Proof. by rewrite partlyE; have := subset_leq_card (subsetIr S A); lia. Qed.

(** Induction over the cliques, with the partial one first. *)
Lemma packed_ind R (P : nat -> nat -> Prop) : packed R S -> P 0 0 ->
  (forall A n, A \in R -> n <= #|A| -> P n (choose2 n)) ->
  (forall A n e, A \in R -> P n e -> P (#|A| + n) (choose2 #|A| + e)) -> P #|S| (E S).
Proof.
move=> pk P0 part step; have [-> ->] := packed_counts pk; case: pk => _ _ _ _ one.
pose Q A := partly A S; have order : perm_eq (filter (predC Q) R ++ filter Q R) R.
  by rewrite perm_catC perm_filterC.
rewrite -(sum_perm share order) -(sum_perm inner order).
elim: (filter (predC Q) R) (filter_all (predC Q) R) (mem_subseq (filter_subseq (predC Q) R)).
  move: one (mem_subseq (filter_subseq Q R)); rewrite -size_filter -/Q.
  case: (filter Q R) => [|A []] // _ sub _ _; rewrite /= !sum_cons !addn0.
  by apply: (part A); rewrite ?sub ?mem_head ?subset_leq_card ?subsetIr.
move=> A l IH /andP[/not_partly e /IH{}IH] sub; rewrite cat_cons !sum_cons.
have {}IH := IH (fun B Bl => sub B (@mem_behead _ (A :: l) B Bl)).
by case: e => -> //; apply: step IH; rewrite sub ?mem_head.
Qed.

End Packed.

Lemma proposition4_holds : proposition4_statement.
Proof.
move=> G1 G2 R1 R2 S1 S2 L pk1 big pk2 same e.
have [L0|pos] := posnP L.
  apply: leq_trans (leq0n _); apply: (packed_ind (P := fun _ e => e <= 0) pk2) => //.
    by move=> A n /same ->; rewrite L0; case: n.
  by move=> A n v /same ->; rewrite L0.
have -> : E S2 = blocks L #|S2|.
  apply: (packed_ind (P := fun n e => e = blocks L n) pk2) => //.
    by move=> A n /same -> /blocks_small.
  by move=> A n v /same -> ->; rewrite blocksD.
rewrite -e; apply: (packed_ind (P := fun n e => blocks L n <= e) pk1) => //.
  by move=> A n _ _; apply: blocks_le.
by move=> A n v /big le IH; rewrite (leq_trans (blocks_large _ _)) ?pos ?leq_add2l.
Qed.
