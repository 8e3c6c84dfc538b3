(** * Proofs of VerifierStatements.v *)

From mathcomp Require Import all_ssreflect zify.
From Dks Require Import Statements Dictionary DictionaryFacts Verifier VerifierStatements ListedEdges VerifierProof.
Set Implicit Arguments.
Unset Strict Implicit.

Lemma lengthE A (l : seq A) : total (fun _ => 1) l = size l.
Proof. by rewrite totalE sum1_size. Qed.

Lemma acceptedP memory n edge_list k solution moves best : verify memory n edge_list k solution moves = Accepted best ->
  [/\ n <= size moves, graph_fault n edge_list = None, solution_fault n k solution = None,
      play memory n k (start (neighbours_in edge_list)) moves = Accepted best & edges_among edge_list solution = best].
Proof.
rewrite /verify lengthE; case: ltnP => // le; case: graph_fault => //; case: solution_fault => //.
by case: play => // found; case: eqP => // -> [->].
Qed.

Lemma solutionP n k solution : solution_fault n k solution = None ->
  [/\ size solution = k, forall v, v \in solution -> v < n & uniq solution].
Proof.
rewrite /solution_fault lengthE; case: eqP => //= sized; case inside: first_with => //; case once: first_repeat => // _.
by split=> [//|v /(first_with_none inside)|]; [lia | apply: first_repeat_none].
Qed.

Lemma start_holds n edge_list (S : {set listed_graph n edge_list}) :
  graph_fault n edge_list = None ->
  holds n #|S| edge_list (E S) (start (neighbours_in edge_list)).
Proof.
move=> simple; apply: (@Holds _ _ _ _ _ (indicator S) 0 0) => //; last by rewrite (E_between simple).
  split=> [v|v /indicator_outside //|]; first exact: leq_b1.
  by rewrite add0n -sum1_card [RHS]big_mkcond; apply: eq_bigr => v _; rewrite indicatorE; case: ifP.
by rewrite /live; elim: iota.
Qed.

Theorem verifier_sound : verifier_sound_statement.
Proof.
move=> memory n edge_list k solution moves best /acceptedP[enough simple /solutionP[sized inside once] played found] S.
have ES : E S = best.
  rewrite -found /edges_among totalE (E_listed simple (fun v => v \in solution)).
  by apply: eq_bigr => e _; rewrite !get_set_of.
do 2!split=> //.
  rewrite -sized -sum1_size (@sum_listed n) // => [|v /inside]; last by lia.
  by rewrite -sum1_card; apply: eq_bigl => v; rewrite inE.
move=> S' sized'; rewrite ES; apply: (play_holds simple (l := iota 0 n) played); rewrite ?size_iota //.
  by move=> v /andP[lt _]; rewrite mem_iota.
by rewrite -sized'; apply: start_holds.
Qed.

Theorem verifier_counts : verifier_counts_statement.
Proof.
move=> memory n edge_list k solution moves best /acceptedP[_ simple /solutionP[sized _ _] _ _]; split=> //.
by rewrite -sum1_size -(E_listed simple predT); congr E; apply/setP => v; rewrite !inE.
Qed.

Theorem verifier_example : verifier_example_statement.
Proof. by split; vm_compute. Qed.
