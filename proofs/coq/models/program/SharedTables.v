(** * The tables of all cliques, each filled once

    [f_table] and [closed_table] give the table of one clique, and fill all those below it on the
    way. These functions keep them, and are proved to give the same values. *)

From mathcomp Require Import all_ssreflect.
From Dks Require Import TreeTables TreeRecurrence Merge.
Set Implicit Arguments.
Unset Strict Implicit.

Section Upwards.
Variable step : nat -> nat -> seq (tree nat) -> seq table -> table.

Definition gather (l : seq (seq table * table)) := flatten [seq rcons x.1 x.2 | x <- l].

(** The tables below a clique, and its own, which [step] makes from its children's. *)
Fixpoint upwards (i : tree nat) : seq table * table :=
  let: Node F D ts := i in
  let below := map upwards ts in (gather below, step F D ts (map snd below)).

Definition all_tables ts := gather (map upwards ts).

Lemma all_tablesE g : (forall F D ts, g (Node F D ts) = step F D ts (map g ts)) ->
  forall ts, all_tables ts = map g (nodes ts).
Proof.
move=> gE; pose both h := (map g (nodes (children h)), g h).
have gatherE ts : gather (map both ts) = map g (nodes ts).
  rewrite /gather /nodes map_flatten -!map_comp; congr flatten.
  by apply: eq_map => -[F D us] /=; rewrite map_rcons.
suff each : upwards =1 both by move=> ts; rewrite /all_tables (eq_map each).
rewrite /eqfun; fix IH 1 => -[F D ts] /=.
have -> : map upwards ts = map both ts by elim: ts => [|h ts rest]; [|rewrite /= (IH h) rest].
by rewrite gatherE -map_comp /both gE.
Qed.
End Upwards.

Definition f_tables k := all_tables (fun F D ts fs =>
  tabulate k (fun=> F) (fun j a =>
    if j < a then None
    else if nilp ts then leaf_rule D j a
    else inner_rule D (map (@Fof _) ts) fs j a)).

Lemma f_tablesE k ts : f_tables k ts = map (f_table k) (nodes ts).
Proof. exact: all_tablesE. Qed.

Definition connected_values k ts : nat -> score :=
  let step F D ts Ts := close k F D (sumQ ts) (foldl (join k) unit_table (map (attach true k) Ts)) in
  let flats := map (flat k) (all_tables step ts) in
  fun j => max_over flats (fun T => entry T 0 j).

Lemma connected_valuesE k ts : connected_values k ts = connected_value k ts.
Proof.
rewrite /connected_values (@all_tablesE _ (closed_table true k)) -?map_comp // => F D us.
by rewrite -map_comp.
Qed.
