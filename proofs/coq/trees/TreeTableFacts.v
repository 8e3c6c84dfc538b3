(** * Facts about trees, scores and tables *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import TreeTables.

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.

Lemma tree_ind_list A (P : tree A -> Prop) (Q : seq (tree A) -> Prop) :
  Q [::] -> (forall t ts, P t -> Q ts -> Q (t :: ts)) ->
  (forall F D ts, Q ts -> P (Node F D ts)) -> forall t, P t.
Proof.
move=> Q0 QS PN; fix IH 1 => -[F D ts]; apply: PN.
by elim: ts => [|t ts Qts]; [exact: Q0 | exact: QS (IH t) Qts].
Qed.

Section TreeEquality.
Variable A : eqType.
Implicit Types (t i h : tree A) (ts : seq (tree A)).

Fixpoint encode_tree t : GenTree.tree A :=
  let: Node F D ts := t in
  GenTree.Node 0 [:: GenTree.Leaf F, GenTree.Leaf D & map encode_tree ts].

Lemma encode_tree_inj : injective encode_tree.
Proof.
apply: (@tree_ind_list _ (fun t => forall u, encode_tree t = encode_tree u -> t = u)
  (fun ts => forall us, map encode_tree ts = map encode_tree us -> ts = us)).
- by case.
- by move=> t ts Ht Hts [|u us] //= [/Ht-> /Hts->].
- by move=> F D ts H [F' D' us] [-> -> /H->].
Qed.

Canonical rooted_eqType := EqType (tree A) (InjEqMixin encode_tree_inj).

Lemma children_ind (P : tree A -> Prop) :
  (forall t, (forall h, h \in children t -> P h) -> P t) -> forall t, P t.
Proof.
move=> H; apply: (@tree_ind_list _ P (fun ts => forall h, h \in ts -> P h)) => //.
- by move=> t ts Pt Pts h /predU1P[->|/Pts].
- by move=> F D ts Pts; apply: H.
Qed.

Lemma subtreesE t : subtrees t = rcons (nodes (children t)) t.
Proof. by case: t. Qed.

Lemma nodes_cons t ts : nodes (t :: ts) = subtrees t ++ nodes ts.
Proof. by []. Qed.

Lemma nodes1 t : nodes [:: t] = subtrees t.
Proof. exact: cats0. Qed.

Lemma nodesP i ts : reflect (exists2 t, t \in ts & i \in subtrees t) (i \in nodes ts).
Proof. exact: flatten_mapP. Qed.

Lemma in_subtrees i t : (i \in subtrees t) = (i == t) || (i \in nodes (children t)).
Proof. by rewrite subtreesE mem_rcons. Qed.

Lemma subtrees_self t : t \in subtrees t.
Proof. by rewrite in_subtrees eqxx. Qed.

Lemma nodes_root t ts : t \in ts -> t \in nodes ts.
Proof. by move=> H; apply/nodesP; exists t; rewrite ?subtrees_self. Qed.

Lemma subtrees_down i h t : h \in children t -> i \in subtrees h -> i \in subtrees t.
Proof.
by move=> Hh Hi; rewrite in_subtrees; apply/orP; right; apply/nodesP; exists h.
Qed.

Lemma subtrees_child t i h : i \in subtrees t -> h \in children i -> h \in subtrees t.
Proof.
elim/children_ind: t => t IH; rewrite in_subtrees => /predU1P[->|/nodesP[g Hg Hi]] Hh.
  exact: subtrees_down Hh (subtrees_self _).
exact: subtrees_down Hg (IH _ Hg Hi Hh).
Qed.

Lemma nodes_child ts i h : i \in nodes ts -> h \in children i -> h \in nodes ts.
Proof.
by case/nodesP=> t Ht Hi Hh; apply/nodesP; exists t; last exact: subtrees_child Hi Hh.
Qed.

(** Induction over the cliques of a forest, upwards and downwards. *)
Lemma nodes_up ts (P : tree A -> Prop) :
  (forall i, i \in nodes ts -> (forall h, h \in children i -> P h) -> P i) ->
  forall i, i \in nodes ts -> P i.
Proof.
move=> H; elim/children_ind=> i IH Hi; apply: H => // h Hh.
exact: IH Hh (nodes_child Hi Hh).
Qed.

Lemma nodes_down ts (P : tree A -> Prop) :
  (forall t, t \in ts -> P t) -> (forall i h, P i -> h \in children i -> P h) ->
  forall i, i \in nodes ts -> P i.
Proof.
move=> Hts H i /nodesP[t /Hts]; elim/children_ind: t => t IH Pt.
rewrite in_subtrees => /predU1P[->|/nodesP[g Hg]] //.
exact: IH Hg (H _ _ Pt Hg).
Qed.

Lemma nodes_parent ts h : h \in nodes ts ->
  h \in ts \/ exists2 i, i \in nodes ts & h \in children i.
Proof.
move=> Hh; pose P h := h \in ts \/ exists2 i, i \in nodes ts & h \in children i.
suff [] : h \in nodes ts /\ P h by [].
move: h Hh; apply: nodes_down => [t Ht|i h [Hi _] Hh].
  by split; [exact: nodes_root | left].
by split; [exact: nodes_child Hh | right; exists i].
Qed.

Lemma roots_subseq ts : subseq ts (nodes ts).
Proof.
elim: ts => // t ts IH; rewrite nodes_cons -cat1s cat_subseq //.
by rewrite sub1seq subtrees_self.
Qed.

Lemma subtrees_subseq ts i : i \in nodes ts -> subseq (subtrees i) (nodes ts).
Proof.
have root t l : t \in l -> subseq (subtrees t) (nodes l).
  elim: l => // u l IH /predU1P[->|/IH H]; rewrite nodes_cons ?prefix_subseq //.
  exact: subseq_trans H (suffix_subseq _ _).
move: i; apply: nodes_down => [t /root //|i h + /root H]; apply: subseq_trans.
by rewrite (subtreesE i); apply: subseq_trans H (subseq_rcons _ _).
Qed.

Lemma family_subseq ts l i : i \in nodes ts ->
  subseq l (nodes (children i)) -> subseq (rcons l i) (nodes ts).
Proof.
move/subtrees_subseq=> H Hl; apply: subseq_trans H.
by rewrite subtreesE -!cats1 cat_subseq.
Qed.

End TreeEquality.

Definition reaches (x : score) (n : nat) : bool := if x is Some m then n <= m else false.

Lemma reaches_le x m n : reaches x m -> n <= m -> reaches x n.
Proof. by case: x => //= e; lia. Qed.

Lemma reaches_plus x y m n : reaches x m -> reaches y n -> reaches (x +? y) (m + n).
Proof. by case: x y => [a|] [b|] //=; lia. Qed.

Lemma reaches_some n : reaches (Some n) n.
Proof. exact: leqnn. Qed.

Lemma plus_some x y e :
  x +? y = Some e -> exists m n, [/\ x = Some m, y = Some n & e = m + n].
Proof. by case: x y => [m|] [n|] // [<-]; exists m, n. Qed.

Lemma max_over_some (A : eqType) (xs : seq A) g e :
  max_over xs g = Some e -> exists2 x, x \in xs & g x = Some e.
Proof.
elim: xs => //= x xs IH.
have [->|->] : let m := max_score (g x) (max_over xs g) in m = g x \/ m = max_over xs g.
- by case: (g x) (max_over xs g) => [m|] [n|] /=; rewrite /maxn; try case: ifP; auto.
- by exists x; rewrite ?mem_head.
- by case/IH=> y Hy; exists y; rewrite // inE Hy orbT.
Qed.

Lemma max_over_reaches (A : eqType) (xs : seq A) g x n :
  x \in xs -> reaches (g x) n -> reaches (max_over xs g) n.
Proof.
move=> H Hx; elim: xs H => //= y xs IH /predU1P[<-|/IH {IH Hx}].
  by case: (g x) (max_over xs g) Hx => [a|] [b|] //=; lia.
by case: (g y) (max_over xs g) => [a|] [b|] //=; lia.
Qed.

Lemma max_upto_some n g e : max_upto n g = Some e -> exists2 x, x <= n & g x = Some e.
Proof. by case/max_over_some=> x; rewrite mem_iota; exists x. Qed.

Lemma max_upto_reaches x n g e : x <= n -> reaches (g x) e -> reaches (max_upto n g) e.
Proof. by move=> H; apply: max_over_reaches; rewrite mem_iota. Qed.

Lemma entry_tabulate r c g i j :
  entry (tabulate r c g) i j = if (i <= r) && (j <= c i) then g i j else None.
Proof.
rewrite /entry /tabulate; case: (leqP i r) => Hi; last first.
  by rewrite (nth_default [::]) ?size_mkseq ?nth_nil.
rewrite nth_mkseq //; case: (leqP j (c i)) => Hj; first by rewrite nth_mkseq.
by rewrite nth_default ?size_mkseq.
Qed.

Lemma bin2D m n : 'C(m + n, 2) = 'C(m, 2) + 'C(n, 2) + m * n.
Proof.
by elim: n => [|n IH]; rewrite ?addnS ?binS ?bin1 ?IH ?bin0n ?addn0 /=; lia.
Qed.
