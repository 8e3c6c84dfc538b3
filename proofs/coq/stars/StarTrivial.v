(** * The cases that assumptions (i) and (ii) set aside *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans.
From Dks Require Import StarBridge StarLemma2.

Set Implicit Arguments.
Unset Strict Implicit.

Lemma assumption_i_holds : assumption_i_statement.
Proof. by move=> G S i im sub; apply/clique_optimum/(clique_sub sub)/C_clique. Qed.

Lemma least_product top q u v : u <= top -> v <= top -> top + q <= u + v -> top * q <= u * v.
Proof.
move=> /subnKC <-; move: (top - u) => d vt le; have dq : d + q <= v by lia.
have qu : q <= u by lia.
by have := leq_mul (leqnn u) dq; have := leq_mul (leqnn d) qu; lia.
Qed.

Section TwoCliques.
Variable G : star.
Hypothesis two : m G = 2.
Implicit Type S : {set G}.
Local Notation s := (shape_of G).

Lemma one_exterior : exteriors s = [:: 1].
Proof. by rewrite -exteriorsE /exterior_indices two. Qed.

(** The pairs that are not edges join C0 \ C1 to C1 \ C0. *)
Lemma two_counts S :
  let u := #|S :&: (C G 0 :\: C G 1)| in let v := #|S :&: (C G 1 :\: C G 0)| in
  #|S| = #|S :&: (C G 1 :&: C G 0)| + u + v /\ E S + u * v = choose2 #|S|.
Proof.
rewrite /= E_star (card_star S) one_exterior !sum_cons !addn0 -(cardsID (C G 1) (S :&: C G 0)).
rewrite -setIDA -setIA (setIC (C G 0)) /own /=; split=> //.
by move: #|_| #|_| #|_| => p u v; rewrite !choose2D; lia.
Qed.

Lemma larger_first S i : i < 2 -> #|C G (1 - i)| <= #|C G i| -> C G i \subset S ->
  optimum #|S| S.
Proof.
move=> i2 le sub; split=> // S' same; have [nS eS] := two_counts S.
have [nS' eS'] := two_counts S'; rewrite same -eS in eS'.
rewrite -(leq_add2r (#|S' :&: (C G 0 :\: C G 1)| * #|S' :&: (C G 1 :\: C G 0)|)) eS' leq_add2l.
have part (A : {set G}) := subset_leq_card (subsetIr S' A).
have whole (A : {set G}) : A \subset C G i -> S :&: A = A.
  by move=> Ai; apply/setIidPr/(subset_trans Ai).
move: le (cardsID (C G 1) (C G 0)) (cardsID (C G 0) (C G 1)) (etrans (esym nS') (etrans same nS)).
move: (part (C G 1 :&: C G 0)) (part (C G 0 :\: C G 1)) (part (C G 1 :\: C G 0)).
rewrite (setIC (C G 0)); case: i i2 whole {sub} => [|[|]] // _ whole.
  rewrite subn0 (whole (_ :&: _)) ?subsetIr // (whole (C G 0 :\: _)) ?subsetDl //.
  by clear=> *; apply: least_product; lia.
rewrite subnn (whole (_ :&: _)) ?subsetIl // (whole (C G 1 :\: _)) ?subsetDl // mulnC.
by clear=> *; apply: least_product; lia.
Qed.

Lemma two_cliques k : #|C G 0| < k -> #|C G 1| < k -> k <= #|G| ->
  returns G k (if width s 1 <= centre s then Some (Plan (centre s) (fun=> k - centre s))
               else Some (Plan (k - b s 1) (fun=> b s 1))) (optimum k).
Proof.
have im : 0 < 1 < m G by rewrite two.
have := (shape_valid G).2; have := b_pos im; rewrite card_graph one_exterior !sum_cons !addn0.
rewrite -(widthE im) -[#|C G 0|]/(centre s) => pos fit ck wk kn.
have plan_ok x q : a s 1 <= x <= centre s -> 0 < q <= b s 1 -> x + q = k ->
    sound s k (Plan x (fun=> q)).
  rewrite /sound /feasible /needed /total one_exterior !sum_cons !addn0 /=.
  by move=> /andP[lo ->] /andP[-> ->] ->; rewrite lo eqxx.
case: leqP => [le|/ltnW le]; apply: returns_plan (erefl _) (plan_ok _ _ _ _ _) _;
  try by move: pos fit ck wk kn; rewrite /width; clear; lia.
  move=> S [whole _] <- _; apply: (@larger_first S 0) => //; first by rewrite -(widthE im).
  by rewrite full whole.
move=> S [_ /(_ 1 im)[whole /(_ pos) meet]] <- _; apply: (@larger_first S 1) => //.
  by rewrite -(widthE im).
by rewrite -(setID (C G 1) (C G 0)) subUset meet full whole (bE im) /=.
Qed.

End TwoCliques.

Lemma assumption_ii_holds : assumption_ii_statement.
Proof. by move=> G S i two; apply: larger_first. Qed.

(** [trivial_case] answers optimally, or both assumptions hold. *)
Lemma trivial_or_general (G : star) k : k <= #|G| ->
  returns G k (trivial_case (shape_of G) k) (optimum k) \/
  [/\ trivial_case (shape_of G) k = None, exceeds_cliques G k & 2 < m G].
Proof.
move=> kn; have [O opt] := optimum_exists kn; have := E_le O; rewrite opt.1 => top.
rewrite /trivial_case; set s := shape_of G; case: (leqP k) => [kc|ck].
  left; apply: returns_optimum opt _ _; last exact: leq_trans top (leq_addr _ _).
  rewrite /= /sound /feasible /needed /total [inside _]/= kc !sum0 // addn0 eqxx andbT.
  exact/allP.
case e: [seq j <- _ | _] => [|j l]; last first.
  have := mem_head j l; rewrite -e mem_filter => /andP[kj je]; set t := fun i => _.
  have only (F : nat -> nat) : F 0 = 0 -> sum (exteriors s) (fun i => F (t i)) = F k.
    by move=> F0; rewrite (sum_one (ext_uniq s) je) /t ?eqxx // => i _ /negPf ->.
  left; apply: returns_optimum opt _ _.
    rewrite -{1}(only id erefl); apply: select_sound (shape_valid G) _ => i _.
    by rewrite /t; case: eqP => // ->.
  by apply: leq_trans (select_value _ _ _); rewrite only // addn0.
have ex : exceeds_cliques G k.
  case=> // i im; have : i.+1 \notin [::] by [].
  by rewrite -e mem_filter in_exteriors widthE //= im andbT -ltnNge.
have := size_exterior G; rewrite -/s; case: eqP => [-> two|not1 mE].
  by left; apply: two_cliques; rewrite ?ex -?two.
right; split=> //; rewrite -mE; move: kn not1; rewrite card_graph /exteriors -/s.
by case: (size _) => [|[|n]] //; rewrite addn0 leqNgt ck.
Qed.

Lemma trivial_cases_holds : trivial_cases_statement.
Proof. by move=> G k /trivial_or_general[|[_ ex many] []] //; rewrite leqNgt many. Qed.
