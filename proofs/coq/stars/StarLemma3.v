(** * Lemma 3: the repaired greedy is within r/(r+1) of the optimum *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import StarAlgorithms MoreStatements StarSums StarEdges StarPlans.
From Dks Require Import StarBridge StarStructure.

Set Implicit Arguments.
Unset Strict Implicit.

(** Convexity: d more vertices add at least as much to a larger clique. *)
Lemma choose2_convex u v d : u <= v ->
  choose2 (u + d) + choose2 v <= choose2 u + choose2 (v + d).
Proof. by move=> uv; rewrite !choose2D; have := leq_mul uv (leqnn d); lia. Qed.

Section Order.
Variable s : shape.
Implicit Type l : seq nat.
Local Notation w := (width s).

(** The edges within the cliques, when k vertices are taken in the order l. *)
Fixpoint within l k := if l is j :: l' then choose2 (minn k (w j)) + within l' (k - w j) else 0.

Lemma within_le l k : within l k <= choose2 k.
Proof.
elim: l k => //= j l IH k; rewrite {3}(_ : k = minn k (w j) + (k - w j)); last lia.
by rewrite choose2D -addnA leq_add2l (leq_trans (IH _)) ?leq_addr.
Qed.

Lemma within0 l : within l 0 = 0.
Proof. by apply/eqP; rewrite -leqn0 (within_le l 0). Qed.

(** d more vertices add no more than the last d of a largest clique do. *)
Lemma within_step l u v d : all (fun j => w j <= v + d) l ->
  within l (u + d) + choose2 v <= within l u + choose2 (v + d).
Proof.
elim: l u => [|j l IH] u /=; first by rewrite leq_add2l choose2_le ?leq_addr.
case/andP=> wj /IH{}IH; have [le|lt] := leqP (w j) u.
  by rewrite (minn_idPr (leq_trans le (leq_addr _ _))) -addnBAC // -!addnA leq_add2l.
rewrite (eqP (ltnW lt)) within0 addn0; clear IH; have [over|fits] := leqP (w j) (u + d).
  move: (w j) wj lt over => h wj lt over; have := within_le l (u + d - h).
  have [d1 e1] : exists d1, h = u + d1 by exists (h - u); lia.
  have [e e2] : exists e, d = e + d1 by exists (d - d1); lia.
  rewrite (_ : u + d - h = e); last lia.
  have := @choose2_convex u (v + e) d1; have := choose2_convex e (leq0n v).
  by rewrite e1 e2 addnA add0n /=; lia.
by rewrite (eqP (ltnW fits)) within0 addn0 choose2_convex //; lia.
Qed.

(** Majorisation: no other shares of k vertices hold more edges. *)
Lemma within_best l (t : nat -> nat) k : pairwise (fun i j => w j <= w i) l ->
  {in l, forall i, t i <= w i} -> sum l t <= k -> sum l (fun i => choose2 (t i)) <= within l k.
Proof.
elim: l k => // j l IH k /andP[top order] le tk; rewrite [within _ _]/=.
have [short|long] := leqP k (w j).
  exact: leq_trans (sum_choose2 _ _) (leq_trans (choose2_le tk) (leq_addr _ _)).
have tj := le j (mem_head _ _); rewrite !sum_cons in tk *.
have := @within_step l (k - w j) (t j) (w j - t j); rewrite subnKC // => /(_ top).
have := IH (k - w j + (w j - t j)) order (fun i il => le i (@mem_behead _ (j :: l) i il)).
by move: tk tj long; clear; sum_lia.
Qed.

Lemma within_blocks l L k : 0 < L -> all (fun j => L <= w j) l ->
  blocks L k <= within l k + choose2 (k - sum l w).
Proof.
move=> pos; elim: l k => [|j l IH] k /=; first by rewrite subn0 blocks_le.
case/andP=> wj /IH{}IH; rewrite sum_cons subnDA -addnA; have [short|/ltnW long] := leqP k (w j).
  exact: leq_trans (blocks_le _ _) (leq_addr _ _).
by rewrite -{1}(subnKC long) (leq_trans (blocks_large _ _)) ?pos ?leq_add2l.
Qed.

Lemma in_order_le l k i : in_order s l k i <= w i.
Proof. by elim: l k => //= j l IH k; case: eqP => [->|]; rewrite ?geq_minr. Qed.

Lemma in_order_out l k i : i \notin l -> in_order s l k i = 0.
Proof. by elim: l k => //= j l IH k; rewrite inE => /norP[/negPf -> /IH]. Qed.

Lemma in_order_all l k i : sum l w <= k -> i \in l -> in_order s l k i = w i.
Proof.
elim: l k => //= j l IH k; rewrite sum_cons inE => le.
by case: eqP => [-> _|_]; [sum_lia | apply: IH; sum_lia].
Qed.

Lemma in_order_sums l k : uniq l ->
  sum l (in_order s l k) = minn k (sum l w) /\
  sum l (fun i => choose2 (in_order s l k i)) = within l k.
Proof.
elim: l k => [|j l IH] k; first by rewrite minn0.
case/andP=> jl /(IH (k - w j))[count edges]; rewrite !sum_cons.
have later : {in l, in_order s (j :: l) k =1 in_order s l (k - w j)}.
  by move=> i il /=; rewrite ifN //; apply: contraNneq jl => <-.
split; first by rewrite (sum_eq later) count /= eqxx; clear; lia.
rewrite [within _ _]/= -edges; congr (_ + _); first by rewrite /= eqxx.
by apply: sum_eq => i /later ->.
Qed.

End Order.

Section Greedy.
Variables (s : shape) (k : nat).
Local Notation ext := (exteriors s).
Local Notation w := (width s).
Let l := sort (fun i j => w j <= w i) (large s).
Let t := in_order s l k.
Let answer := select s t (k - sum ext t).

Lemma in_sorted i : (i \in l) = (centre s <= w i) && (i \in ext).
Proof. by rewrite mem_sort in_large. Qed.

Lemma sorted_uniq : uniq l.
Proof. by rewrite sort_uniq large_uniq. Qed.

Lemma sum_sorted (F : nat -> nat) :
  (forall i, i \in ext -> i \notin l -> F i = 0) -> sum ext F = sum l F.
Proof. by apply: sum_within sorted_uniq (ext_uniq s) _ => i; rewrite in_sorted => /andP[]. Qed.

Lemma taken : sum ext t = minn k (sum l w).
Proof.
by rewrite sum_sorted ?(in_order_sums s k sorted_uniq).1 // => i _; apply: in_order_out.
Qed.

Lemma answer_value : within s l k + choose2 (k - sum l w) <= value s answer.
Proof.
apply: leq_trans (select_value _ _ _); rewrite taken sum_sorted; last first.
  by move=> i _ out; rewrite /t in_order_out.
by rewrite (in_order_sums s k sorted_uniq).2 leq_add2l choose2_le //; lia.
Qed.

Lemma greedy_sound : sound_if_any s k (greedy s k).
Proof.
case e: (greedy s k) => [p|] //; apply: fill_sound e; last by rewrite taken geq_minl.
by move=> i _; apply: in_order_le.
Qed.

Lemma answer_lower : 0 < centre s -> k %/ centre s * choose2 (centre s) <= value s answer.
Proof.
move=> pos; apply: leq_trans (blocks_ratio _ _) (leq_trans _ answer_value).
by apply: within_blocks pos _; apply/allP => i; rewrite in_sorted => /andP[].
Qed.

Variable p : plan.
Hypothesis general : general_plan s k p.

Lemma small_unused i : i \in ext -> i \notin l -> outside p i = 0.
Proof.
have /andP[/feasibleP[_ _ qb] _] := general_sound general.
move=> ie; apply: contraNeq; rewrite -lt0n in_sorted ie andbT => pos.
by rewrite (leq_trans (general_large general ie pos)) // leq_add2l qb.
Qed.

Lemma greedy_returns : valid s -> greedy s k = Some answer.
Proof.
move=> [_ fit]; rewrite /greedy /fill -/l -/t -/answer ifT //= taken.
have /andP[/feasibleP[_ hi qb] /eqP sumk] := general_sound general.
have [long|/ltnW short] := leqP k (sum l w).
  by rewrite subnn addn0; apply: leq_trans fit; apply: sum_le => i _; apply: geq_minr.
rewrite sum_sorted => [|i _ out]; last by rewrite /t in_order_out ?min0n.
have le : sum l (fun i => minn (t i) (a s i)) + sum l (outside p) <= sum l w.
  rewrite -sumD; apply: sum_le => i; rewrite in_sorted => /andP[_ /qb].
  exact: leq_add (geq_minr _ _).
by move: sumk hi short le; rewrite /total (sum_sorted small_unused); clear; lia.
Qed.

Lemma answer_upper : value s p <= value s answer + choose2 (centre s).
Proof.
have /andP[/feasibleP[lo hi qb] /eqP sumk] := general_sound general.
rewrite {1}/value addnC leq_add ?choose2_le //.
apply: leq_trans (leq_trans (leq_addr _ _) answer_value).
pose share i := if 0 < outside p i then a s i + outside p i else 0.
apply: leq_trans (@within_best s l share k _ _ _).
- rewrite sum_sorted => [|i ie /(small_unused ie) ->] //; apply: sum_le => i _.
  by rewrite /share; case: posnP => [->|_] //; rewrite -gainE leq_addr.
- rewrite -sorted_pairwise; first by apply: sort_sorted => i j; apply: leq_total.
  by move=> i j h ji ih; apply: leq_trans ih ji.
- by move=> i; rewrite in_sorted /share => /andP[_ /qb]; case: ifP; rewrite ?leq_add2l.
rewrite -sum_sorted => [|i ie /(small_unused ie)]; last by rewrite /share => ->.
rewrite -sumk; apply: leq_trans (leq_add lo (leqnn _)); rewrite -sumD.
by apply: sum_le => i _; rewrite /share; case: ifP.
Qed.

End Greedy.

Lemma greedy_bounds (G : star) k O : exceeds_cliques G k -> optimum k O ->
  ~~ (C G 0 \subset O) ->
  exists p, [/\ greedy (shape_of G) k = Some p, sound (shape_of G) k p,
                ratio G k * E (C G 0) <= value (shape_of G) p
              & E O <= value (shape_of G) p + E (C G 0)].
Proof.
move=> ex opt /(optimum_general opt ex) general.
have e := greedy_returns general (shape_valid G); eexists; split; first exact: e.
- by have := greedy_sound (shape_of G) k; rewrite e.
- by rewrite E_centre; apply: (answer_lower k (general_centre general)).
by rewrite E_centre (optimum_value opt ex); apply: answer_upper.
Qed.

Lemma within_epsilon p q r x e o :
  p < q -> q - p <= r * p -> r * x <= e -> o <= e + x -> (q - p) * o <= q * e.
Proof.
move=> /ltnW pq delta lower upper; rewrite -{2}(subnK pq) mulnDl.
apply: leq_trans (leq_mul (leqnn _) upper) _; rewrite mulnDr leq_add2l.
by apply: leq_trans (leq_mul delta (leqnn _)) _; rewrite mulnAC mulnC leq_mul.
Qed.

Lemma lemma3_lower_holds : lemma3_lower_statement.
Proof.
move=> G k O ex opt /andP[_ /(greedy_bounds ex opt)[g [e ok lower _]]].
by apply: returns_plan e ok _ => S _ _ ->.
Qed.

Lemma lemma3_upper_holds : lemma3_upper_statement.
Proof.
move=> G k O ex opt /andP[_ /(greedy_bounds ex opt)[g [e ok _ upper]]].
by apply: returns_plan e ok _ => S _ _ ->.
Qed.

Lemma lemma3_holds : lemma3_statement.
Proof.
move=> G k O p q ex opt /andP[_ /(greedy_bounds ex opt)[g [e ok lower upper]]] /andP[_ pq] delta.
by apply: returns_plan e ok _ => S _ _ ->; apply: within_epsilon lower upper.
Qed.
