(* What ModelExtraction.v puts in the place of Coq's numbers and tables. Every number is between 0
   and max_int: main.ml reads no others, and an operation that would pass max_int raises Overflow. *)

exception Overflow

(* A sum of two such numbers that wraps is negative. *)
let add (m : int) (n : int) : int =
  let sum = m + n in
  if sum < 0 then raise Overflow else sum

let succ (n : int) : int = add n 1
let sub (m : int) (n : int) : int = if m < n then 0 else m - n

(* Factors below 2^15 are safe on any machine, and spare the division. *)
let mul (m : int) (n : int) : int =
  if m lor n >= 0x8000 && n > 0 && m > max_int / n then raise Overflow else m * n

let min (m : int) (n : int) : int = if m < n then m else n
let equal (m : int) (n : int) : bool = m = n
let at_most (m : int) (n : int) : bool = m <= n

(* C(n, r) r = n C(n-1, r-1), so the division is exact. *)
let rec binomial (n : int) (r : int) : int =
  if r = 0 then 1 else if n = 0 then 0 else mul n (binomial (n - 1) (r - 1)) / r

type table = int option array array

let entry (t : table) (i : int) (j : int) : int option =
  if i < Array.length t && j < Array.length t.(i) then t.(i).(j) else None

let tabulate (rows : int) (columns : int -> int) (g : int -> int -> int option) : table =
  Array.init (succ rows) (fun i -> Array.init (succ (columns i)) (g i))

let last_row (t : table) : int = sub (Array.length t) 1

let max_upto (n : int) (g : int -> int option) : int option =
  let best = ref None in
  for x = 0 to n do
    match (g x, !best) with
    | None, _ -> ()
    | Some v, Some most when v <= most -> ()
    | better, _ -> best := better
  done;
  !best
