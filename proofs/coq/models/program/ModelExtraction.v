(** * The models as OCaml

    Extracts the functions that the theorems are about, for main.ml to run. The directives below, and
    those of ExtrOcamlBasic for booleans, options, pairs and lists, are not proved. Each puts a few
    lines of native.ml in the place of a Coq definition. A test holds the result against every value
    that Coq itself computed for testdata. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From mathcomp Require Import all_ssreflect.
From Dks Require Import StarAlgorithms TreeTables Merge SharedTables.

(** Coq counts in unary. These are machine integers, which stop the program rather than overflow. *)
Extract Inductive nat => "int" ["0" "Native.succ"] "(fun zero succ n -> if n = 0 then zero () else succ (n - 1))".
Extract Inlined Constant addn => "Native.add".
Extract Inlined Constant subn => "Native.sub".
Extract Inlined Constant muln => "Native.mul".
Extract Inlined Constant minn => "Native.min".
Extract Inlined Constant eqn => "Native.equal".
Extract Inlined Constant leq => "Native.at_most".
Extract Inlined Constant binomial => "Native.binomial".

(** A table is a list of lists in Coq, so each look-up takes up to k steps. Here it is an array of
    arrays. These four are the only definitions that look inside one. *)
Extract Constant table => "int option array array".
Extract Inlined Constant entry => "Native.entry".
Extract Constant tabulate => "Native.tabulate".
Extract Constant marked => "Native.last_row".
Extract Constant unit_table => "[| [| Some 0 |] |]".

(** A loop, where Coq first builds the list 0 .. n. *)
Extract Inlined Constant max_upto => "Native.max_upto".

(** The optimiser moves a table under the function that reads it, to be filled again at every call. *)
Unset Extraction Optimize.

Set Warnings "-extraction-opaque-accessed,-extraction-reserved-identifier".
Extraction "models.ml"
  trivial_case with_centre search greedy scheme value column
  f_tables merge_value connected_values.
